package org.silverpep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.AffineRestriction;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.presolve.ZeroRule;

/** A cheap lower end for any form: the worst case among functions that are affine on the run. */
final class AffineInstance {
  /** How often a further height's sign is taken in before the search gives up. */
  private static final int MOST_ROUNDS = 6;

  private AffineInstance() {}

  /** Returns that worst case, at which the rows between samples hold only up to rounding. */
  static @Nullable WidePoint of(Shifted problem, Watch watch) {
    AffineRestriction restriction = AffineRestriction.of(problem);
    for (int round = 0; restriction != null && round < MOST_ROUNDS; round++) {
      Watch quiet = watch.aside(watch.controls.tolerance() * Tolerances.SHARP);
      Reduced reduced = Reduced.of(restriction.lines(), ZeroRule.ofRoundedRows(), quiet::stop);
      WidePoint point =
          reduced == null
              ? null
              : new PreciseRun(reduced, new Findings(0, quiet), quiet).feasiblePoint();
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
