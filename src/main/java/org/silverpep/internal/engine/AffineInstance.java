package org.silverpep.internal.engine;

import java.util.List;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.AffineRestriction;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.WidePoint;

/** A cheap lower end for any form: the worst case among functions that are affine on the run. */
final class AffineInstance {
  /** How often a further height's sign is taken in before the search gives up. */
  private static final int MOST_ROUNDS = 6;

  private AffineInstance() {}

  static Lower of(Shifted problem, Watch watch) {
    AffineRestriction restriction = AffineRestriction.of(problem);
    for (int round = 0; restriction != null && round < MOST_ROUNDS; round++) {
      Watch quiet = watch.aside(watch.controls.tolerance() * Tolerances.SHARP);
      Reduced reduced = Reduced.of(restriction.lines(), List.of(), List.of(), quiet::stop);
      if (reduced == null) {
        break;
      }
      Findings findings = new Findings(0, quiet);
      new PreciseRun(reduced, true, findings, quiet).run();
      Lower found = findings.reached();
      if (!(found.point() instanceof WidePoint point)) {
        break;
      }
      if (!restriction.tighten(point)) {
        return new Lower(found.value(), Footing.CHECKED, restriction.lift(point));
      }
    }
    return Lower.NONE;
  }
}
