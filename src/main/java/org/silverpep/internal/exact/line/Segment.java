package org.silverpep.internal.exact.line;

import org.silverpep.internal.exact.Surd;

/**
 * One step and the block after it, which may be empty. A proof cuts a schedule into such segments.
 *
 * @param closed whether the block has the claim of one that ends a schedule
 */
public record Segment(Surd step, StepTree block, boolean closed) {
  /** Returns the sum of the steps. */
  public Surd sum() {
    return step.plus(block.sum());
  }
}
