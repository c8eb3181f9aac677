package org.silverpep.analysis;

import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.sdp.Memory;

/**
 * Internal: what searches and reports need beyond the analysis's API. It may change at any time.
 *
 * @hidden
 */
public final class Internals {
  private Internals() {}

  /** Returns how many solves of this length the memory holds, with half of it to spare. */
  public static int solvesThatFit(int n, Setting setting) {
    double one =
        Memory.estimate(
            Formulation.rows(n, setting), Formulation.order(n, setting), Kernels.plain());
    return (int) (Memory.limit() / 2 / one);
  }
}
