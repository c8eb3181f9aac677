package org.silverpep.internal.contraction;

import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.engine.SolveStatus;

/** The solve of some {@link LinkedCopies} at one factor. */
record Bound(double factor, SolvedModel solved) {
  /**
   * Returns whether the solve shows that the model is bounded. An estimate counts only if a lower
   * end has met it.
   */
  boolean holds() {
    SolveStatus status = solved.result().status();
    return Double.isFinite(solved.upper())
        && (solved.result().upper().end().isRigorous()
            || status == SolveStatus.OPTIMAL
            || status == SolveStatus.NEAR_OPTIMAL);
  }

  boolean isUnbounded() {
    return solved.result().status() == SolveStatus.UNBOUNDED;
  }

  /** Returns the upper end if it {@link #holds}, and otherwise infinity. */
  double value() {
    return holds() ? solved.upper() : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the least k from which value factor^k is at most a level; infinity if there is none.
   */
  double periods(double level) {
    return Math.ceil(Math.max(1, crossing(level)));
  }

  /** Returns the real k at which value factor^k falls to a level, with a margin for rounding. */
  double crossing(double level) {
    if (value() <= 0) {
      return 0;
    }
    return factor < 1
        ? (Math.log(level) - Math.log(value())) / Math.log(factor) * (1 + 1e-14)
        : Double.POSITIVE_INFINITY;
  }
}
