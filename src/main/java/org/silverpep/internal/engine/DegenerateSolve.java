package org.silverpep.internal.engine;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.lift.Lift;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.DualProposal;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Rescaling;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.presolve.ZeroRule;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.sdp.precise.SparseProgram;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Scale;

/**
 * Solves a problem that has no interior as it stands, or that is badly scaled. The presolve reduces
 * it, a large reduced problem is solved in doubles, and a small one in double-double. If the
 * bracket stays open, the same is done in other unknowns.
 */
final class DegenerateSolve {
  /**
   * How often the basis is changed. Each change gains about eight digits of the solution's size.
   */
  private static final int MOST_RESCALINGS = 3;

  /** An operation in doubles is about this many times faster than one in double-double. */
  private static final double SPEED_OF_DOUBLES = 100;

  private final Shifted problem;
  private final WorkingSet likely;
  private final Findings findings;
  private final Proposals proposals;
  private final SolveContext context;

  /** The latest solve in double-double, if the latest reduced problem had one. */
  private @Nullable DoubleDoubleSolve latest;

  DegenerateSolve(
      Shifted problem,
      WorkingSet likely,
      Findings findings,
      Proposals proposals,
      SolveContext context) {
    this.problem = problem;
    this.likely = likely;
    this.findings = findings;
    this.proposals = proposals;
    this.context = context;
  }

  void run() {
    double operations = SparseProgram.operations(problem.form().size(), problem.order());
    // With both ends checked there is an interior, and the presolve has nothing to remove.
    if (operations > preciseBudget()
        && Double.isFinite(findings.firmUpper() - findings.firmLower())) {
      return;
    }
    Rescaling plain =
        Reduced.affords(problem) ? Rescaling.none(problem.lines(Selection.ALL)) : null;
    ZeroRule rule = problem.zeroRule().forRows();
    Reduced first = plain == null ? null : Reduced.of(problem, plain, rule, context::stop);
    if (plain == null || first == null) {
      if (!isOver()) {
        context.note("the problem is degenerate, and too large for the presolve");
      }
      return;
    }
    proposals.offer(DoubleDoublePoint.zero(problem.order(), problem.scalarSources().size()));
    proposals.measureBy(first);
    solve(first);
    if (isOver() || first.operations() > Tolerances.FAIR_WIDE_ITERATION * MOST_RESCALINGS) {
      return;
    }
    DoubleDoubleSolve original = latest;
    if (problem.zeroRule().changedModel() && original != null && !Double.isNaN(original.value())) {
      proposals.refuseRays();
    }
    if (proposals.showsRounding() && original != null && !Double.isNaN(original.value())) {
      proposals.expect(Math.max(Math.abs(original.value()), first.scale()));
    }
    BitSet unused = proposals.addUnusedDirections(plain, first.typical());
    if (!unused.isEmpty()) {
      plain = plain.without(unused);
      solve(plain, ZeroRule.ofRoundedRows());
    }
    if (proposals.refusesRays() && findings.width() <= Bracket.NEAR_OPTIMAL) {
      return; // Exact steps could only find what the rounding adds.
    }
    if (!first.isExact() && !isOver()) {
      solve(plain, ZeroRule.exact());
    }
    Rescaling scaled = isOver() ? plain : plain.by(sizes(first));
    for (int round = 0; round <= MOST_RESCALINGS && !isOver(); round++) {
      Reduced reduced = solve(scaled, ZeroRule.exact());
      if (reduced == null || isOver() || operations > Tolerances.FAIR_WIDE_ITERATION) {
        break;
      }
      scaled =
          (latest == null ? new DoubleDoubleSolve(reduced, findings, context) : latest)
              .rescaled(scaled);
    }
  }

  private boolean isOver() {
    return findings.isClosed() || context.stop();
  }

  private @Nullable Reduced solve(Rescaling program, ZeroRule rule) {
    Reduced reduced = Reduced.of(problem, program, rule, context::stop);
    if (reduced != null) {
      solve(reduced);
    }
    return reduced;
  }

  /** Returns the sizes of the unknowns in the best point so far, or in a run that diverges. */
  private Scale sizes(Reduced reduced) {
    DoubleDoublePoint sizes = reduced.typical();
    Valuation best = findings.bestLower().point();
    if (best != null) {
      sizes = sizes.plus(1, proposals.widened(best));
    }
    Lift lift = Lift.of(problem);
    return (lift == null ? sizes : sizes.plus(1, lift.steepest(reduced.typical()))).sizes();
  }

  private void solve(Reduced reduced) {
    latest = null;
    findings.vanishes(0);
    if (isContradictory(reduced)) {
      seekContradiction(reduced);
      return;
    }
    if (reduced.isCone() && !findings.bestLower().end().exists()) {
      proposals.offer(reduced.unscaled(reduced.zero()));
    }
    boolean large = reduced.operations() > Tolerances.FAIR_WIDE_ITERATION;
    if (!findings.isClosed()
        && reduced.operations() > Tolerances.CHEAP_WIDE_ITERATION
        && reduced.operationsAsOneBlock() < SPEED_OF_DOUBLES * reduced.operations()) {
      solveInDoubles(reduced, large);
    }
    if (large) {
      seekRay(reduced);
    }
    if (!findings.isSettled() && reduced.operations() <= preciseBudget() && !context.stop()) {
      latest = new DoubleDoubleSolve(reduced, findings, context);
      latest.run(proposals);
      if (proposals.estimates().needsConfirmation()) {
        latest.confirm(proposals);
      }
      if (!isOver() && !Double.isNaN(latest.value())) {
        shorten(reduced, latest);
      }
      if (proposals.estimates().needsConfirmation()) {
        latest.confirm(proposals);
      }
    }
    if (!large) {
      seekRay(reduced);
      seekContradiction(reduced);
    }
  }

  /**
   * Where the worst cases are unbounded, a solve can end at one with huge vectors, which is of no
   * use to the auditor. A small charge on their lengths gives a short one.
   */
  private void shorten(Reduced reduced, DoubleDoubleSolve run) {
    double size = Math.min(Math.abs(run.value()), Math.abs(run.value() + findings.constant()));
    double room =
        Math.max(
            context.options().tolerance() * size,
            run.vanishes() ? Tolerances.ZERO_WIDTH * reduced.scale() : 0);
    double charge = Tolerances.SHARP * room / problem.order();
    Reduced charged =
        charge > 0 && !reduced.isCone()
            ? Reduced.of(problem, reduced.charged(charge), ZeroRule.exact(), context::stop)
            : null;
    if (charged != null && charged.operations() <= preciseBudget()) {
      DoubleDoublePoint point =
          new DoubleDoubleSolve(charged, new Findings(0, context), context).bestPoint();
      if (point != null) {
        proposals.offer(point);
        run.proposeWith(point, proposals);
      }
    }
  }

  private void solveInDoubles(Reduced reduced, boolean large) {
    ReducedSolve run = ReducedSolve.of(reduced, likely, context);
    if (run != null) {
      run.runInside(proposals, findings);
      if (large
          && findings.width() > Math.max(Bracket.NEAR_OPTIMAL, context.options().tolerance())
          && !context.stop()) {
        run.runWithoutInterior(proposals, findings);
        if (proposals.estimates().needsConfirmation()) {
          run.confirm(proposals);
        }
      }
    }
  }

  private boolean isContradictory(Reduced reduced) {
    DualProposal contradiction = reduced.contradiction();
    if (contradiction != null) {
      proposals.refute(contradiction, reduced.typical());
    }
    return contradiction != null;
  }

  private void seekContradiction(Reduced reduced) {
    Reduced plain =
        findings.isSettled() || findings.bestLower().end().exists()
            ? null
            : reduced.withFaces(context::stop);
    if (plain != null
        && plain.operations() <= Tolerances.FAIR_WIDE_ITERATION
        && !isContradictory(plain)) {
      new Rays(plain, plain.sparse(), proposals, context).isInfeasible();
    }
  }

  private void seekRay(Reduced reduced) {
    Valuation start = findings.bestLower().point();
    if (!findings.isSettled() && !findings.bestUpper().end().exists() && start != null) {
      DoubleDoublePoint ray = LargeRay.of(problem, reduced, likely, context);
      if (ray != null) {
        DoubleDoublePoint near = proposals.widened(start);
        proposals.offerRay(near, near.plus(Rays.FAR, ray), reduced.typical());
      }
    }
  }

  /** The less there is to gain, the less an iteration in double-double may cost. */
  private double preciseBudget() {
    if (findings.isClosed()) {
      return Tolerances.CHEAP_WIDE_ITERATION;
    }
    return findings.width() <= Bracket.NEAR_OPTIMAL
        ? Tolerances.FAIR_WIDE_ITERATION
        : Tolerances.MOST_WIDE_ITERATION;
  }
}
