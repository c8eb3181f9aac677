package org.silverpep.internal.sdp.ipm;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.chordal.Segments;
import org.silverpep.internal.sdp.dense.MemoryBudget;
import org.silverpep.internal.sdp.program.Cost;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Tuning;

/** Whether a program is solved as one block or as a chain, and what that will cost. */
public final class LayoutChoice {
  private final Program program;
  private final @Nullable Segments segments;

  private LayoutChoice(Program program, @Nullable Segments segments) {
    this.program = program;
    this.segments = segments;
  }

  /**
   * Returns the form with fewer operations.
   *
   * @throws Deadline.Passed if the deadline is
   */
  public static LayoutChoice of(Program program, Deadline deadline) {
    double dense = dense(program).operations();
    if (dense < Tuning.CHAIN_FROM) {
      return dense(program);
    }
    LayoutChoice chain = chain(program, deadline);
    return chain.operations() < Tuning.CHAIN_GAIN * dense ? chain : dense(program);
  }

  /** Returns the program as one block. */
  public static LayoutChoice dense(Program program) {
    return new LayoutChoice(program, null);
  }

  /** Returns the cheapest chain, or one block if the rows follow no order in time. */
  public static LayoutChoice chain(Program program, Deadline deadline) {
    return new LayoutChoice(program, Segments.of(program, deadline));
  }

  /** Returns the program. */
  public Program program() {
    return program;
  }

  /** Returns whether there are several blocks. */
  public boolean isChain() {
    return segments != null;
  }

  /** Returns the cost of an iteration, in the unit of {@link Cost}. */
  public double operations() {
    return segments == null ? Cost.block(program.order, program.size(), 0) : segments.operations();
  }

  /** Returns the bytes that a solve takes. */
  public double bytes(Kernels kernels) {
    return segments == null
        ? MemoryBudget.estimate(program.size(), program.order, kernels)
        : segments.bytes();
  }

  @Nullable Segments segments() {
    return segments;
  }
}
