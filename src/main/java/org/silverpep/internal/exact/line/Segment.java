package org.silverpep.internal.exact.line;

import org.silverpep.internal.exact.Surd;

/**
 * One step and the block after it, which may be empty. A proof cuts a schedule into such segments.
 *
 * @param step zero if there is none, which only plain GD's first segment may lack: h has no value
 *     at x0, so a block cannot start there
 * @param closed whether the block has the claim of one that ends a schedule
 */
public record Segment(Surd step, StepTree block, boolean closed) {
  /** Returns the sum of the steps. */
  public Surd sum() {
    return step.plus(block.sum());
  }

  /** Returns the number of steps. */
  public long length() {
    return (step.isZero() ? 0 : 1) + block.length();
  }
}
