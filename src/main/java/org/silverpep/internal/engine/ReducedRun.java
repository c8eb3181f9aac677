package org.silverpep.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Wide;
import org.silverpep.internal.presolve.Condition;
import org.silverpep.internal.presolve.DualProposal;
import org.silverpep.internal.presolve.Lines;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted.Compiled;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.sdp.Dual;
import org.silverpep.internal.sdp.Primal;
import org.silverpep.internal.sdp.Scale;

/** Solves a reduced problem in doubles, and proposes what it finds. */
final class ReducedRun {
  private final Reduced reduced;
  private final WorkingSet likely;
  private final Watch watch;
  private final Lines lines;
  private final Compiled compiled;

  private ReducedRun(Reduced reduced, WorkingSet likely, Watch watch) {
    this.reduced = reduced;
    this.likely = likely;
    this.watch = watch;
    lines = reduced.lines();
    compiled =
        new Compiled(lines.rounded(), lines.conditions().stream().map(Condition::name).toList());
  }

  /** Prepares a solve, or returns null if doubles cannot take the problem. */
  static @Nullable ReducedRun of(Reduced reduced, WorkingSet likely, Watch watch) {
    return reduced.order() == 0 || reduced.isCone() ? null : new ReducedRun(reduced, likely, watch);
  }

  /** Returns a strictly feasible point that is about optimal, if one is found. */
  @Nullable WidePoint feasiblePoint() {
    Bracket inside = new Bracket();
    rounds(inside, 1).solve(null);
    Primal primal = inside.primal();
    return primal == null ? null : restore(primal);
  }

  /** Looks for points that are strictly feasible on both sides. */
  void runInside(Proposals proposals, Findings findings) {
    Bracket inside = new Bracket();
    rounds(inside, 1).solve(null);
    propose(inside, proposals, findings, false);
  }

  /** Looks for points that are feasible only in the limit. */
  void runWithoutInterior(Proposals proposals, Findings findings, boolean afar) {
    Bracket bracket = new Bracket();
    rounds(bracket, afar ? Math.sqrt(Tolerances.FAR_START) : 1)
        .solveWithoutInterior(watch.controls.tolerance() / Tolerances.DOUBLE_ALLOWANCE);
    propose(bracket, proposals, findings, afar);
  }

  private void propose(Bracket bracket, Proposals proposals, Findings findings, boolean afar) {
    Primal primal = bracket.primal();
    WidePoint point = primal == null ? null : restore(primal);
    if (point != null) {
      proposals.offer(point);
    }
    Dual dual = bracket.dual();
    if (dual != null) {
      Primal held = dual.partner();
      WidePoint partner = held == null ? point : restore(held);
      WidePoint scale =
          partner == null ? reduced.typical() : reduced.typical().plus(1, partner.projected());
      DualProposal proposal = reduced.bound(Wide.of(dual.multipliers()));
      boolean checked = proposals.offer(proposal, scale, null);
      if (!findings.isSettled() && partner != null) {
        proposals.estimate(point == null ? partner : point, proposal, scale, checked, afar);
      }
    }
  }

  private Rounds rounds(Bracket bracket, double length) {
    return new Rounds(
        selection -> compiled,
        lines.conditions().size(),
        lines.order(),
        likely,
        List.of(start(length, true), start(length * Hints.SECOND_START, false)),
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

  private WidePoint restore(Primal point) {
    return reduced.unscaled(
        reduced.point(WidePoint.of(Valuation.of(point), lines.order(), lines.scalars())));
  }
}
