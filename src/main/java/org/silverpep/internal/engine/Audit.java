package org.silverpep.internal.engine;

import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Wide;
import org.silverpep.internal.presolve.Lines;
import org.silverpep.internal.presolve.PointCheck;
import org.silverpep.internal.presolve.SumCheck;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.sdp.Primal;

/**
 * Turns what the solver in doubles found into ends of a bracket. The solver saw rounded rows, so
 * its points are recomputed from the unrounded ones in double-double.
 */
final class Audit {
  private Audit() {}

  /** Returns the lower end that a point gives: an estimate if it is a little outside a row. */
  static Lower lower(Lines program, Primal primal) {
    Valuation point = Valuation.of(primal);
    PointCheck check = new PointCheck(WidePoint.of(point, program.order(), program.scalars()));
    double violation = check.violation(program);
    if (violation <= -Tolerances.CHECK_MARGIN) {
      return new Lower(Findings.down(check.value(program.objective())), Footing.CHECKED, point);
    }
    return new Lower(primal.value(), Footing.ESTIMATED, point);
  }

  /** Returns the bound that multipliers prove, or infinity if they fail. */
  static double upper(Lines program, double[] multipliers) {
    SumCheck sum = new SumCheck(program, Wide.of(multipliers), DD.ONE);
    return sum.holds(Tolerances.CHECK_MARGIN) ? Findings.up(sum.bound()) : Double.POSITIVE_INFINITY;
  }
}
