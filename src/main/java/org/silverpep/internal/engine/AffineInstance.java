package org.silverpep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.AffineRestriction;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.ZeroRule;
import org.silverpep.internal.run.SolveContext;

/** A cheap lower end for any form: the worst case among functions that are affine on the run. */
final class AffineInstance {
  /** How often a further height's sign is taken in before the search gives up. */
  private static final int MOST_ROUNDS = 6;

  private AffineInstance() {}

  /** Returns that worst case, at which the rows between samples hold only up to rounding. */
  static @Nullable DoubleDoublePoint of(Shifted problem, SolveContext context) {
    AffineRestriction restriction = AffineRestriction.of(problem, context.deadline());
    for (int round = 0; restriction != null && round < MOST_ROUNDS; round++) {
      SolveContext quiet = context.aside(context.options().tolerance() * Tolerances.SHARP);
      Reduced reduced = Reduced.of(restriction.lines(), ZeroRule.ofRoundedRows(), quiet::stop);
      DoubleDoublePoint point =
          reduced == null
              ? null
              : new DoubleDoubleSolve(reduced, new Findings(0, quiet), quiet).feasiblePoint();
      if (point == null) {
        break;
      }
      if (!restriction.tighten(point)) {
        return restriction.lift(point);
      }
    }
    return null;
  }
}
