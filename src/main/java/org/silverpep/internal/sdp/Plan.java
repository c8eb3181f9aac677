package org.silverpep.internal.sdp;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Brake;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.sdp.chain.Segments;

/** Whether a program is solved as one block or as a chain, and what that will cost. */
public final class Plan {
  private final Program program;
  private final @Nullable Segments segments;

  private Plan(Program program, @Nullable Segments segments) {
    this.program = program;
    this.segments = segments;
  }

  /**
   * Returns the form with fewer operations.
   *
   * @throws Brake.Applied if the brake is
   */
  public static Plan of(Program program, Brake brake) {
    double dense = dense(program).operations();
    if (dense < Tuning.CHAIN_FROM) {
      return dense(program);
    }
    Plan chain = chain(program, brake);
    return chain.operations() < Tuning.CHAIN_GAIN * dense ? chain : dense(program);
  }

  /** Returns the program as one block. */
  public static Plan dense(Program program) {
    return new Plan(program, null);
  }

  /** Returns the cheapest chain, or one block if the rows follow no order in time. */
  public static Plan chain(Program program, Brake brake) {
    return new Plan(program, Segments.of(program, brake));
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
        ? Memory.estimate(program.size(), program.order, kernels)
        : segments.bytes();
  }

  @Nullable Segments segments() {
    return segments;
  }
}
