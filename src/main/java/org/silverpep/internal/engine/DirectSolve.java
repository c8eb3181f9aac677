package org.silverpep.internal.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.lift.Lift;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.DualProposal;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.sdp.ipm.Lifter;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;

/** Solves a problem as the shift leaves it: in doubles, on a working set of its rows. */
final class DirectSolve {
  private final Shifted problem;
  private final Findings findings;
  private final Proposals proposals;
  private final SolveContext context;

  /** What is added to the objective, so that a value near 0 has a relative accuracy. */
  private final double offset;

  private final Bracket bracket = new Bracket();
  private final RowGeneration rounds;

  /** The multipliers that were found, with which the last points can still give an estimate. */
  private @Nullable Consumer<Valuation> estimator;

  DirectSolve(
      Shifted problem,
      Hints hints,
      double offset,
      Findings findings,
      Proposals proposals,
      SolveContext context) {
    this.problem = problem;
    this.offset = offset;
    this.findings = findings;
    this.proposals = proposals;
    this.context = context;
    bracket.raise(lower());
    context.show(() -> bracket.lower() - offset, () -> bracket.upper() - offset);
    rounds =
        new RowGeneration(
            selection -> problem.compile(selection, offset),
            problem.form().size(),
            problem.order(),
            hints.likely(),
            hints.starts().get(),
            bracket,
            context);
  }

  private double lower() {
    return findings.firmLower() + offset;
  }

  /** Solves by cutting planes. */
  void runCuts() {
    try {
      rounds.solveByCuts();
    } catch (Deadline.Passed e) {
      // The bracket stands as it is.
    }
    propose();
  }

  /** Solves by the interior-point method, with lower ends from a lift if there is one. */
  void run(@Nullable Lift lift) {
    Lifter lifter =
        lift == null
            ? null
            : (point, lower, upper, deadline) -> {
              double hoped = lower - Tolerances.LIFT_LOSS * (upper - lower) - offset;
              lift.from(point, hoped, proposals, deadline);
              return lower();
            };
    try {
      if (!(bracket.lower() > 0 || lifter != null) || !rounds.tryWorkingSets(lifter)) {
        rounds.solve(lifter);
      }
    } catch (Deadline.Passed e) {
      // The bracket stands as it is.
    }
    propose();
  }

  /** Bounds the worst case from above with some of the rows. */
  void bound(Selection selection) {
    rounds.bound(selection);
    propose();
  }

  private void propose() {
    Primal primal = bracket.primal();
    Valuation point = primal == null ? null : Valuation.of(primal);
    if (primal != null && primal.value() > lower()) {
      proposals.offer(Valuation.of(primal));
    }
    RowGeneration.Proof proof = rounds.proof();
    Dual dual = bracket.dual();
    if (proof == null || dual == null) {
      return;
    }
    Map<Name, DD> multipliers = new LinkedHashMap<>();
    for (int r = 0; r < proof.names().size(); r++) {
      if (proof.multipliers()[r] != 0) {
        multipliers.put(proof.names().get(r), DD.of(proof.multipliers()[r]));
      }
    }
    DualProposal proposal = DualProposal.of(multipliers);
    DoubleDoublePoint sizes = DoubleDoublePoint.typical(rounds.scale());
    if (rounds.diverged() && proposals.refute(proposal.asRefutation(), sizes)) {
      return;
    }
    Primal held = dual.partner();
    Valuation partner = held == null ? point : Valuation.of(held);
    boolean checked = proposals.offer(proposal, sizes, partner);
    estimator = near -> proposals.estimates().estimate(near, proposal, sizes, true, true);
    Valuation best = point == null ? partner : point;
    if (best != null && !findings.isSettled() && (point != null || !checked)) {
      proposals.estimates().estimate(best, proposal, sizes, checked, true);
    }
  }

  /** Makes what it can of the last points of the solves in doubles, which may be infeasible. */
  void salvage() {
    // A lift runs in all the dimensions of its point, and is made even after the time limit.
    int most = context.stop() ? Tolerances.QUICK_TRIAL_ORDER : Tolerances.MOST_TRIAL_ORDER;
    List<Primal> unfinished = bracket.unfinished();
    for (int k = unfinished.size() - 1;
        k >= 0 && !findings.isClosed() && problem.order() <= most;
        k--) {
      Lift lift = Lift.of(problem);
      if (lift != null) {
        lift.from(unfinished.get(k), Double.POSITIVE_INFINITY, proposals, Deadline.none());
      }
      if (estimator != null && !findings.isClosed()) {
        estimator.accept(Valuation.of(unfinished.get(k)));
      }
    }
  }
}
