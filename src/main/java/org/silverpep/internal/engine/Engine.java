package org.silverpep.internal.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.engine.lift.Lift;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Brake;
import org.silverpep.internal.presolve.Lines;
import org.silverpep.internal.presolve.PointCheck;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.sdp.Dual;
import org.silverpep.internal.sdp.Lifter;
import org.silverpep.internal.sdp.Primal;
import org.silverpep.internal.sdp.precise.SparseProgram;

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
  private final Watch watch;
  private final Findings findings;

  /** Prepares one solve. */
  public Engine(Shifted problem, Hints hints, Watch watch) {
    this.problem = problem;
    this.hints = hints;
    this.watch = watch;
    findings = new Findings(problem.constant(), watch);
    findings.offer(hints.lower());
    watch.bracket.raise(hints.lower().value());
  }

  /** Finds the worst case. */
  public Result solve() {
    if (hints.bounded() || problem.isRegular()) {
      solveAsStated();
    }
    if (!findings.isSettled()
        && !(hints.bounded() && findings.isClosed())
        && watch.controls.algorithm() != Controls.Algorithm.OJALGO
        && !watch.stop()) {
      solveReduced();
    }
    List<Primal> unfinished = watch.bracket.unfinished();
    for (int k = unfinished.size() - 1; k >= 0 && !findings.isClosed() && affordsTrial(); k--) {
      double reached = hints.trial().run(Valuation.of(unfinished.get(k)), findings.upper());
      findings.offer(new Lower(reached, Footing.CHECKED, null));
    }
    return findings.result();
  }

  /** A trial runs in all the dimensions of its point, and cannot be stopped. */
  private boolean affordsTrial() {
    return problem.order()
        <= (watch.stop() ? Tolerances.QUICK_TRIAL_ORDER : Tolerances.MOST_TRIAL_ORDER);
  }

  /** Takes the first means alone, for a caller that wants good multipliers soon. */
  public Result solveQuickly() {
    solveAsStated();
    return findings.result();
  }

  /** Bounds the worst case from above with some of the rows. */
  public Result bound(Selection selection) {
    Rounds rounds = rounds();
    rounds.bound(selection);
    collect(rounds);
    return findings.result();
  }

  private Rounds rounds() {
    return new Rounds(
        problem::compile,
        problem.form().size(),
        problem.order(),
        hints.likely(),
        hints.starts().get(),
        watch.bracket,
        watch);
  }

  private void solveAsStated() {
    Rounds rounds = rounds();
    Lift lift = rounds.isLarge() ? Lift.of(problem) : null;
    Lifter lifter = lift == null ? null : new Lifting(lift, hints.trial(), findings);
    try {
      if (watch.controls.algorithm() == Controls.Algorithm.OJALGO) {
        rounds.solveByCuts();
      } else if (!(hasLowerEnd(rounds) || lifter != null) || !rounds.tryWorkingSets(lifter)) {
        rounds.solve(lifter);
      }
    } catch (Brake.Applied e) {
      // The bracket stands as it is.
    }
    collect(rounds);
  }

  /** Looks for a cheap lower end, if there is none and a round on the working set could use one. */
  private boolean hasLowerEnd(Rounds rounds) {
    if (hints.lower().footing() == null && rounds.isLarge()) {
      Lower affine = AffineInstance.of(problem, watch);
      findings.offer(affine);
      watch.bracket.raise(affine.value());
    }
    return Double.isFinite(watch.bracket.lower());
  }

  private void collect(Rounds rounds) {
    boolean audited = problem.order() <= Tolerances.MOST_AUDITED_ORDER;
    Map<Selection, Lines> lines = new HashMap<>();
    Primal primal = watch.bracket.primal();
    if (primal != null) {
      findings.offer(
          audited && primal.value() > findings.firmLower()
              ? Audit.lower(lines.computeIfAbsent(Selection.ALL, problem::lines), primal)
              : new Lower(
                  primal.value(),
                  problem.hasEqualities() ? Footing.ESTIMATED : Footing.CHECKED,
                  Valuation.of(primal)));
    }
    if (primal == null || watch.bracket.lower() > primal.value()) {
      // A solver that raises the end without a point has checked it itself.
      findings.offer(new Lower(watch.bracket.lower(), Footing.CHECKED, null));
    }
    Rounds.Proof proof = rounds.proof();
    Dual dual = watch.bracket.dual();
    if (proof != null && dual != null) {
      double upper =
          problem.order() <= Tolerances.MOST_AUDITED_DUAL_ORDER
              ? Audit.upper(
                  lines.computeIfAbsent(proof.selection(), problem::lines), proof.multipliers())
              : dual.value();
      Map<Name, Double> multipliers = new LinkedHashMap<>();
      for (int r = 0; r < proof.names().size(); r++) {
        if (proof.multipliers()[r] != 0) {
          multipliers.merge(proof.names().get(r), proof.multipliers()[r], Double::sum);
        }
      }
      Primal held = dual.partner();
      Valuation partner = held == null ? null : Valuation.of(held);
      if (Double.isFinite(upper)) {
        findings.offer(new Upper(upper, Footing.CHECKED, multipliers, partner));
      } else if (hints.bounded()) {
        findings.offer(new Upper(dual.value(), Footing.ESTIMATED, multipliers, partner));
      }
    }
  }

  private void solveReduced() {
    if (hints.bounded()
        && SparseProgram.operations(problem.form().size(), problem.order()) > preciseBudget()) {
      return;
    }
    Reduced reduced = Reduced.of(problem, watch::stop);
    if (reduced == null) {
      if (!watch.stop() && !findings.isClosed()) {
        watch.note("the problem is degenerate, and too large for the presolve");
      }
      return;
    }
    if (reduced.isContradictory()) {
      findings.offerRay(Verdict.INFEASIBLE);
      return;
    }
    WidePoint zero = reduced.zero();
    if (zero != null) {
      findings.offer(
          new Lower(
              Findings.down(new PointCheck(zero).value(reduced.original().objective())),
              Footing.CHECKED,
              zero));
    }
    if (!hints.bounded()
        && !findings.isClosed()
        && reduced.operations() > Tolerances.CHEAP_WIDE_ITERATION) {
      new ReducedRun(reduced, hints.likely(), findings, watch).run();
    }
    boolean large = reduced.operations() > Tolerances.FAIR_WIDE_ITERATION;
    if (large) {
      seekRay(reduced);
    }
    if (!findings.isSettled() && reduced.operations() <= preciseBudget() && !watch.stop()) {
      new PreciseRun(reduced, hints.bounded(), findings, watch).run();
    }
    if (!large) {
      seekRay(reduced);
      seekContradiction(reduced);
    }
  }

  private void seekContradiction(Reduced reduced) {
    Reduced plain =
        findings.isSettled() || findings.hasLower() ? null : reduced.withFaces(watch::stop);
    if (plain != null
        && plain.operations() <= Tolerances.FAIR_WIDE_ITERATION
        && (plain.isContradictory() || new Rays(plain, plain.sparse(), watch).isInfeasible())) {
      findings.offerRay(Verdict.INFEASIBLE);
    }
  }

  private void seekRay(Reduced reduced) {
    boolean suspect =
        !hints.bounded()
            && !findings.isSettled()
            && Double.isFinite(findings.firmLower())
            && findings.upper() == Double.POSITIVE_INFINITY;
    if (suspect && LargeRay.exists(problem, reduced, hints.likely(), watch)) {
      findings.offerRay(Verdict.UNBOUNDED);
    }
  }

  /** The less there is to gain, the less an iteration in double-double may cost. */
  private double preciseBudget() {
    if (findings.isClosed() && Double.isFinite(findings.firmUpper())) {
      return Tolerances.CHEAP_WIDE_ITERATION;
    }
    return findings.width() <= Bracket.NEAR_OPTIMAL
        ? Tolerances.FAIR_WIDE_ITERATION
        : Tolerances.MOST_WIDE_ITERATION;
  }
}
