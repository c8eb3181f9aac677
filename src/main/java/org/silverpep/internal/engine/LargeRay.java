package org.silverpep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.ZeroRule;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/**
 * Looks in doubles for a ray of a problem that is too large for double-double, or too much reduced
 * for its ray to be carried back. A ray meets the rows without their constants and raises the
 * objective. Only one that does so strictly is found.
 */
final class LargeRay {
  private LargeRay() {}

  /** Returns the point of the problem's recession cone that raises the objective most, if any. */
  static @Nullable DoubleDoublePoint of(
      Shifted problem, Reduced whole, WorkingSet likely, SolveContext context) {
    Reduced reduced =
        Reduced.of(problem, whole.directions(), ZeroRule.ofRoundedRows(), context::stop);
    // Only the value's sign matters.
    ReducedSolve run =
        reduced == null
            ? null
            : ReducedSolve.of(reduced, likely, context.aside(SolveOptions.COARSEST));
    return run == null ? null : run.feasiblePoint();
  }
}
