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
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.DualProposal;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.ipm.Lifter;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;

/**
 * Closes the bracket on one problem, by the cheapest means that will do.
 *
 * <ol>
 *   <li>A problem that may have an interior as it stands is solved in doubles, on a working set.
 *   <li>Otherwise, or if that leaves the bracket open, the presolve reduces it. A large reduced
 *       problem is solved in doubles.
 *   <li>A small one is solved in double-double, which also finds rays and worst cases of 0.
 * </ol>
 */
public final class Engine {
  private final Shifted problem;
  private final Hints hints;
  private final SolveContext context;
  private final Findings findings;
  private final Proposals proposals;

  /** The bracket of the rounds on the problem as it is stated, which the listener sees. */
  private final Bracket bracket = new Bracket();

  /**
   * The multipliers of the solve in doubles, with which its last points can still give an estimate.
   */
  private @Nullable Consumer<Valuation> estimator;

  /** Prepares one solve. */
  public Engine(Shifted problem, Hints hints, SolveContext context) {
    this.problem = problem;
    this.hints = hints;
    this.context = context;
    findings = new Findings(problem.constant(), context);
    proposals = new Proposals(problem, findings, context);
    findings.offer(hints.lower());
    context.show(bracket::lower, bracket::upper);
    bracket.raise(findings.firmLower());
  }

  /** Finds the worst case. */
  public Result solve() {
    boolean cuts = context.options().algorithm() == SolveOptions.Algorithm.OJALGO;
    if (cuts) {
      requireNoEquation();
    }
    try {
      if (hints.bounded() || problem.isRegular()) {
        solveAsStated();
      }
      if (!findings.isSettled()
          && !(hints.bounded() && findings.isClosed())
          && !cuts
          && !context.stop()) {
        new DegenerateSolve(problem, hints, findings, proposals, context).run();
      }
    } catch (Deadline.Passed e) {
      // What has been found stands.
    }
    salvage();
    Result result = findings.result();
    if (proposals.restsOnRounding(result)) {
      context.note(
          "some sums cancel to within the rounding of the model's numbers and were taken for 0, so the estimated ends are those of that model");
    }
    return result;
  }

  private void requireNoEquation() {
    problem.forEach(
        (family, i, j) -> false,
        row -> {
          if (row.equality()) {
            throw new IllegalArgumentException(
                "the ojalgo solver takes only inequalities, and "
                    + Messages.quote(row.name().toString())
                    + " is an equality; use the ipm solver");
          }
        });
  }

  /** Takes the first means alone, for a caller that wants good multipliers soon. */
  public Result solveQuickly() {
    solveAsStated();
    return findings.result();
  }

  /** Bounds the worst case from above with some of the rows. */
  public Result bound(Selection selection) {
    RowGeneration rounds = rounds();
    rounds.bound(selection);
    propose(rounds);
    return findings.result();
  }

  private RowGeneration rounds() {
    return new RowGeneration(
        problem::compile,
        problem.form().size(),
        problem.order(),
        hints.likely(),
        hints.starts().get(),
        bracket,
        context);
  }

  private void solveAsStated() {
    RowGeneration rounds = rounds();
    Lift lift = rounds.isLarge() ? Lift.of(problem) : null;
    Lifter lifter =
        lift == null
            ? null
            : (point, lower, upper, deadline) -> {
              lift.from(point, lower - Tolerances.LIFT_LOSS * (upper - lower), proposals, deadline);
              return findings.firmLower();
            };
    try {
      if (lift != null && !hints.lower().end().exists()) {
        DoubleDoublePoint affine = AffineInstance.of(problem, context);
        if (affine != null && proposals.offer(lift.withRoom(affine, context.deadline()))) {
          bracket.raise(findings.firmLower());
        }
      }
      if (context.options().algorithm() == SolveOptions.Algorithm.OJALGO) {
        rounds.solveByCuts();
      } else if (!(Double.isFinite(bracket.lower()) || lifter != null)
          || !rounds.tryWorkingSets(lifter)) {
        rounds.solve(lifter);
      }
    } catch (Deadline.Passed e) {
      // The bracket stands as it is.
    }
    propose(rounds);
  }

  private void propose(RowGeneration rounds) {
    Primal primal = bracket.primal();
    Valuation point = primal == null ? null : Valuation.of(primal);
    if (primal != null && primal.value() > findings.firmLower()) {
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
    Primal held = dual.partner();
    Valuation partner = held == null ? point : Valuation.of(held);
    DoubleDoublePoint sizes = DoubleDoublePoint.typical(rounds.scale());
    boolean checked = proposals.offer(proposal, sizes, partner);
    estimator = near -> proposals.estimate(near, proposal, sizes, true, false);
    Valuation best = point == null ? partner : point;
    if (best != null && !findings.isSettled() && (point != null || !checked)) {
      proposals.estimate(best, proposal, sizes, checked, false);
    }
  }

  /** Makes what it can of the last points of the solves in doubles, which may be infeasible. */
  private void salvage() {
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
