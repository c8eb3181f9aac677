package org.silverpep.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.lift.Lift;
import org.silverpep.internal.exact.audit.ExactPoint;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.precise.SparseProgram;
import org.silverpep.internal.sdp.program.Bracket;

/**
 * Closes the bracket on one problem, by the cheapest means that will do.
 *
 * <ol>
 *   <li>A problem that may have an interior is solved in doubles, on a working set.
 *   <li>A large one that seems to be unbounded is solved again for a ray.
 *   <li>What is still open goes to the presolve, and then to doubles or to double-double.
 * </ol>
 */
public final class Engine {
  private final Shifted problem;
  private final Hints hints;
  private final SolveContext context;
  private final Findings findings;
  private final Proposals proposals;
  private final List<DirectSolve> solves = new ArrayList<>();

  /** Prepares one solve. */
  public Engine(Shifted problem, Hints hints, SolveContext context) {
    this.problem = problem;
    this.hints = hints;
    this.context = context;
    findings = new Findings(problem.constant(), context);
    proposals = new Proposals(problem, findings, context);
    findings.offer(hints.lower());
  }

  /** Finds the worst case. */
  public Result solve() {
    try {
      if (context.options().algorithm() == SolveOptions.Algorithm.OJALGO) {
        solveByCuts();
      } else {
        tryEachMeans();
      }
    } catch (Deadline.Passed e) {
      // What has been found stands.
    }
    solves.forEach(DirectSolve::salvage);
    // Estimates that stay apart are not believed if the model may have no point at all, or if
    // double-double has run out of digits on its small numbers.
    if ((!Double.isFinite(findings.firmLower())
            || (!isLarge() && !context.wasStopped() && !proposals.isEven()))
        && findings.width() > Math.max(Bracket.NEAR_OPTIMAL, context.options().tolerance())
        && Double.isFinite(findings.bestUpper().value())) {
      findings.forgetEstimates();
    }
    Result result = findings.result();
    if (proposals.restsOnRounding(result)) {
      context.note(
          "some sums cancel to within the rounding of the model's numbers and were taken for 0, so the estimated ends are those of that model");
    }
    return result;
  }

  private void tryEachMeans() {
    if (!hints.lower().end().exists() && isLarge()) {
      RaySearch.tryFlat(problem, hints, proposals);
    }
    if (!findings.isSettled() && hints.regular()) {
      solveDirectly();
    }
    if (isOpen() && isLarge() && !findings.bestUpper().end().exists()) {
      RaySearch.run(problem, hints, proposals, context);
    }
    if (isOpen() && (!isLarge() || !findings.isClosed())) {
      new DegenerateSolve(problem, hints.likely(), findings, proposals, context).run();
    }
  }

  private boolean isOpen() {
    return !findings.isSettled() && !context.stop();
  }

  /** Returns whether double-double is too slow to be the first resort. */
  private boolean isLarge() {
    return SparseProgram.operations(problem.form().size(), problem.order())
        > Tolerances.FAIR_WIDE_ITERATION;
  }

  /** Takes the first means alone, for a caller that wants good multipliers soon. */
  public Result solveQuickly() {
    solveDirectly();
    return findings.result();
  }

  /** Bounds the worst case from above with some of the rows. */
  public Result bound(Selection selection) {
    direct(0).bound(selection);
    return findings.result();
  }

  /** Returns the best point that has passed the audit. */
  @Nullable ExactPoint feasiblePoint() {
    return proposals.feasiblePoint();
  }

  private DirectSolve direct(double offset) {
    DirectSolve solve = new DirectSolve(problem, hints, offset, findings, proposals, context);
    solves.add(0, solve);
    return solve;
  }

  private void solveByCuts() {
    requireNoEquation();
    if (hints.regular()) {
      direct(0).runCuts();
    } else {
      context.note("the ojalgo solver cannot take a degenerate problem; use the ipm solver");
    }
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

  private void solveDirectly() {
    Lift lift = RowGeneration.isLarge(problem.form().size(), context) ? Lift.of(problem) : null;
    if (!hints.lower().end().exists() && (lift != null || isLarge())) {
      seekLowerEnd(lift);
      // Only a metric that can be negative is 0 by a cancellation, and not just small.
      if (isLarge()
          && problem.objective().hasNegativeTerm()
          && Math.abs(findings.firmLower()) < Tolerances.ZERO_WIDTH * size()) {
        solveNearZero(lift);
      }
    }
    if (!findings.isClosed() && !context.wasStopped()) {
      direct(0).run(lift);
    }
  }

  /** A first round on the working set needs a lower end to compare with. */
  private void seekLowerEnd(@Nullable Lift lift) {
    DoubleDoublePoint affine = lift == null ? null : AffineInstance.of(problem, context);
    if (lift != null && affine != null) {
      proposals.offer(lift.withRoom(affine, context.deadline()), affine);
    }
    if (!findings.bestLower().end().exists()) {
      proposals.offer(DoubleDoublePoint.zero(problem.order(), problem.scalarSources().size()));
    }
  }

  /** Returns the size of the objective's terms at the solver's start. */
  private double size() {
    return problem.objective().size(hints.starts().get().get(0));
  }

  /** Nothing has gained on the zero point so far, and the worst case may be 0. */
  private void solveNearZero(@Nullable Lift lift) {
    double size = size();
    direct(Tolerances.OFFSET * size).run(lift);
    findings.vanishes(size);
  }
}
