package org.silverpep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.presolve.ZeroRule;

/**
 * Looks in doubles for a ray of a problem that is too large for double-double, or too much reduced
 * for its ray to be carried back. A ray meets the rows without their constants and raises the
 * objective. Only one that does so strictly is found.
 */
final class LargeRay {
  private LargeRay() {}

  /** Returns the point of the problem's recession cone that raises the objective most, if any. */
  static @Nullable WidePoint of(Shifted problem, Reduced whole, WorkingSet likely, Watch watch) {
    Reduced reduced =
        Reduced.of(problem, whole.directions(), ZeroRule.ofRoundedRows(), watch::stop);
    // Only the value's sign matters.
    ReducedRun run =
        reduced == null ? null : ReducedRun.of(reduced, likely, watch.aside(Tolerances.COARSEST));
    return run == null ? null : run.feasiblePoint();
  }
}
