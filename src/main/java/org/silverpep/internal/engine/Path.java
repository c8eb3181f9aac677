package org.silverpep.internal.engine;

import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.sdp.precise.PrecisePoint;

/** The iterates of one run in double-double, up to where rounding or the watch ends it. */
final class Path {
  private final boolean embedded;
  private final Watch watch;
  private PrecisePoint point;
  private double leastSolvability = Double.POSITIVE_INFINITY;
  private int iterations;

  Path(PrecisePoint start, boolean embedded, Watch watch) {
    point = start;
    this.embedded = embedded;
    this.watch = watch;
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
    PrecisePoint next = embedded ? point.next(watch::stop) : point.nextTowardFeasible(watch::stop);
    if (next == null) {
      return false;
    }
    leastSolvability = Math.min(leastSolvability, point.solvability());
    point = next;
    watch.preciseIterations++;
    watch.iterated(point.multipliers().length());
    return true;
  }

  /** Returns whether tau / kappa was still falling at the end. For a huge finite value it turns. */
  boolean isHeadingForRay() {
    return !watch.wasStopped()
        && point.solvability() <= Math.min(Tolerances.HEADING, 2 * leastSolvability);
  }
}
