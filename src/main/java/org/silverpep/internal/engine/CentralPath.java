package org.silverpep.internal.engine;

import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.sdp.precise.PrecisePoint;

/** The iterates of one run in double-double, up to where rounding or the context ends it. */
final class CentralPath {
  private final boolean embedded;
  private final SolveContext context;
  private PrecisePoint point;
  private double leastSolvability = Double.POSITIVE_INFINITY;
  private int iterations;

  CentralPath(PrecisePoint start, boolean embedded, SolveContext context) {
    point = start;
    this.embedded = embedded;
    this.context = context;
  }

  PrecisePoint point() {
    return point;
  }

  /** Takes a step, or returns false if there is none to take. */
  boolean advance() {
    if (iterations++
            >= (embedded ? Tolerances.MOST_WIDE_ITERATIONS : Tolerances.MOST_POLISHING_ITERATIONS)
        || (embedded && point.progress() < Tolerances.WIDE_FLOOR)) {
      return false;
    }
    PrecisePoint next =
        embedded ? point.next(context::stop) : point.nextTowardFeasible(context::stop);
    if (next == null) {
      return false;
    }
    leastSolvability = Math.min(leastSolvability, point.solvability());
    point = next;
    context.work().preciseIterations++;
    context.iterated(point.multipliers().length());
    return true;
  }

  /** Returns whether tau / kappa was still falling at the end. For a huge finite value it turns. */
  boolean isHeadingForRay() {
    return !context.wasStopped()
        && point.solvability() <= Math.min(Tolerances.HEADING, 2 * leastSolvability);
  }
}
