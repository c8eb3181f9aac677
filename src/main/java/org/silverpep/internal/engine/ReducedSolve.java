package org.silverpep.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.presolve.Condition;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.DualProposal;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted.Compiled;
import org.silverpep.internal.presolve.ShiftedProgram;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;
import org.silverpep.internal.sdp.program.Scale;

/** Solves a reduced problem in doubles, and proposes what it finds. */
final class ReducedSolve {
  private final Reduced reduced;
  private final WorkingSet likely;
  private final SolveContext context;
  private final ShiftedProgram lines;
  private final Compiled compiled;

  private ReducedSolve(Reduced reduced, WorkingSet likely, SolveContext context) {
    this.reduced = reduced;
    this.likely = likely;
    this.context = context;
    lines = reduced.lines();
    compiled =
        new Compiled(lines.rounded(), lines.conditions().stream().map(Condition::name).toList());
  }

  /** Prepares a solve, or returns null if doubles cannot take the problem. */
  static @Nullable ReducedSolve of(Reduced reduced, WorkingSet likely, SolveContext context) {
    return reduced.order() == 0 || reduced.isCone()
        ? null
        : new ReducedSolve(reduced, likely, context);
  }

  /** Returns a strictly feasible point that is about optimal, if one is found. */
  @Nullable DoubleDoublePoint feasiblePoint() {
    Bracket inside = new Bracket();
    rounds(inside, 1).solve(null);
    Primal primal = inside.primal();
    return primal == null ? null : restore(primal);
  }

  /** Looks for points that are strictly feasible on both sides. */
  void runInside(Proposals proposals, Findings findings) {
    Bracket inside = new Bracket();
    rounds(inside, 1).solve(null);
    propose(inside, proposals, findings);
  }

  /** Looks for points that are feasible only in the limit. */
  void runWithoutInterior(Proposals proposals, Findings findings) {
    Bracket bracket = new Bracket();
    rounds(bracket, 1)
        .solveWithoutInterior(context.options().tolerance() / Tolerances.DOUBLE_ALLOWANCE);
    propose(bracket, proposals, findings);
  }

  /** Tries to break an estimate, by a coarse solve from a far larger start. */
  void confirm(Proposals proposals) {
    Bracket bracket = new Bracket();
    rounds(bracket, Math.sqrt(Tolerances.FAR_START)).solveWithoutInterior(Tolerances.CONFIRMED);
    if (bracket.width() <= Tolerances.CONFIRMED) {
      proposals
          .estimates()
          .confirm(
              reduced.value(DD.of(bracket.lower())).hi(),
              reduced.value(DD.of(bracket.upper())).hi());
    }
  }

  private void propose(Bracket bracket, Proposals proposals, Findings findings) {
    Primal primal = bracket.primal();
    DoubleDoublePoint point = primal == null ? null : restore(primal);
    if (point != null) {
      proposals.offer(point);
    }
    Dual dual = bracket.dual();
    if (dual != null) {
      Primal held = dual.partner();
      DoubleDoublePoint partner = held == null ? point : restore(held);
      DoubleDoublePoint scale =
          partner == null ? reduced.typical() : reduced.typical().plus(1, partner.projected());
      DualProposal proposal = reduced.bound(DoubleDoubleArray.of(dual.multipliers()));
      boolean checked = proposals.offer(proposal, scale, null);
      if (!findings.isSettled() && partner != null) {
        proposals
            .estimates()
            .estimate(point == null ? partner : point, proposal, scale, checked, point != null);
      }
    }
  }

  private RowGeneration rounds(Bracket bracket, double length) {
    return new RowGeneration(
        selection -> compiled,
        lines.conditions().size(),
        lines.order(),
        likely,
        List.of(start(length, true), start(length * Hints.SECOND_START, false)),
        bracket,
        context);
  }

  private Scale start(double length, boolean tentative) {
    double[] lengths = new double[lines.order()];
    double[] scalars = new double[lines.scalars()];
    Arrays.fill(lengths, length);
    Arrays.fill(scalars, length * length);
    return new Scale(lengths, scalars, tentative);
  }

  private DoubleDoublePoint restore(Primal point) {
    return reduced.unscaled(
        reduced.point(DoubleDoublePoint.of(Valuation.of(point), lines.order(), lines.scalars())));
  }
}
