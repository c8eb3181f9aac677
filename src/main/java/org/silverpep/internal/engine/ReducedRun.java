package org.silverpep.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Wide;
import org.silverpep.internal.presolve.Condition;
import org.silverpep.internal.presolve.Lines;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted.Compiled;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.sdp.Dual;
import org.silverpep.internal.sdp.Primal;
import org.silverpep.internal.sdp.Scale;

/** Solves a reduced problem in doubles, and carries its ends back. */
final class ReducedRun {
  private final Reduced reduced;
  private final WorkingSet likely;
  private final Findings findings;
  private final Watch watch;
  private final Lines lines;
  private final Compiled compiled;

  ReducedRun(Reduced reduced, WorkingSet likely, Findings findings, Watch watch) {
    this.reduced = reduced;
    this.likely = likely;
    this.findings = findings;
    this.watch = watch;
    lines = reduced.lines();
    compiled =
        new Compiled(lines.rounded(), lines.conditions().stream().map(Condition::name).toList());
  }

  void run() {
    if (runInside()
        && findings.width() > Math.max(Bracket.NEAR_OPTIMAL, watch.controls.tolerance())
        && reduced.operations() > Tolerances.FAIR_WIDE_ITERATION
        && !watch.stop()) {
      estimate();
    }
  }

  /** Looks for strictly feasible points. Returns false if doubles cannot take the problem. */
  boolean runInside() {
    if (lines.order() == 0 || reduced.isCone()) {
      return false;
    }
    Bracket inside = new Bracket();
    rounds(inside).solve(null);
    Primal primal = inside.primal();
    if (primal != null) {
      offer(Audit.lower(lines, primal));
    }
    Dual dual = inside.dual();
    if (dual != null) {
      offer(Audit.upper(lines, dual.multipliers()), Footing.CHECKED, dual);
    }
    return true;
  }

  /** The solver charges residuals at its own point. A solution may be larger, so widen the ends. */
  private void estimate() {
    Bracket bracket = new Bracket();
    rounds(bracket).solveWithoutInterior(watch.controls.tolerance() / Tolerances.DOUBLE_ALLOWANCE);
    Primal primal = bracket.primal();
    Dual dual = bracket.dual();
    if (primal != null && dual != null && bracket.width() <= Bracket.NEAR_OPTIMAL) {
      double margin = Tolerances.DOUBLE_ALLOWANCE / 3 * Math.abs(dual.value() - primal.value());
      if (!reduced.needsInterior()) {
        offer(new Lower(primal.value() - margin, Footing.ESTIMATED, Valuation.of(primal)));
      }
      offer(dual.value() + margin, Footing.ESTIMATED, dual);
    }
  }

  private Rounds rounds(Bracket bracket) {
    return new Rounds(
        selection -> compiled,
        lines.conditions().size(),
        lines.order(),
        likely,
        List.of(start(1, true), start(Hints.SECOND_START, false)),
        bracket,
        watch);
  }

  private Scale start(double length, boolean tentative) {
    double[] lengths = new double[lines.order()];
    double[] scalars = new double[lines.scalars()];
    Arrays.fill(lengths, length);
    Arrays.fill(scalars, length * length);
    return new Scale(lengths, scalars, tentative);
  }

  private WidePoint restore(Valuation point) {
    return reduced.point(WidePoint.of(point, lines.order(), lines.scalars()));
  }

  private void offer(Lower end) {
    WidePoint point = restore(Objects.requireNonNull(end.point()));
    if (reduced.violation(point)
        <= (end.footing() == Footing.CHECKED
            ? Tolerances.RESTORED
            : Tolerances.RESTORED_ESTIMATE)) {
      findings.offer(
          new Lower(Findings.down(reduced.value(DD.of(end.value()))), end.footing(), point));
    }
  }

  private void offer(double upper, Footing footing, Dual dual) {
    if (Double.isFinite(upper)) {
      findings.offer(
          new Upper(
              Findings.up(reduced.value(DD.of(upper))),
              footing,
              reduced.multipliers(Wide.of(dual.multipliers())),
              null));
    }
  }
}
