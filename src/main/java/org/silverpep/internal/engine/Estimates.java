package org.silverpep.internal.engine;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.exact.audit.Estimator;
import org.silverpep.internal.exact.audit.ExactPoint;
import org.silverpep.internal.exact.audit.Multipliers;
import org.silverpep.internal.exact.audit.StatedModel;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.DualProposal;
import org.silverpep.internal.presolve.Postsolve;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.run.SolveContext;

/** Has the estimator judge the points and multipliers that have failed the auditor's check. */
final class Estimates {
  /** The largest residual of an estimate that a solve from a far larger start can confirm. */
  private static final double MOST_RESIDUAL = 1e-9;

  private final Proposals proposals;
  private final Shifted problem;
  private final Postsolve postsolve;
  private final StatedModel model;
  private final Findings findings;
  private final SolveContext context;

  /** An estimate whose residual is more than rounding, until a second solve agrees with it. */
  private Upper unconfirmed = Upper.NONE;

  /** The estimated lower end that goes with it. */
  private Lower waiting = Lower.NONE;

  Estimates(
      Proposals proposals,
      Shifted problem,
      Postsolve postsolve,
      Findings findings,
      SolveContext context) {
    this.proposals = proposals;
    this.problem = problem;
    this.postsolve = postsolve;
    this.findings = findings;
    this.context = context;
    model = postsolve.unshift().model();
  }

  /**
   * Takes a point and multipliers of which one or both have failed the check.
   *
   * @param checked whether the multipliers have passed it
   * @param reaches whether the solver takes the point to be nearly feasible. If not, it serves only
   *     to price the residual of the multipliers
   */
  void estimate(
      Valuation point,
      DualProposal dual,
      DoubleDoublePoint sizes,
      boolean checked,
      boolean reaches) {
    Proposals.attempt(
        () -> {
          ExactPoint exact = postsolve.point(point);
          ExactPoint typical = postsolve.point(sizes);
          Estimator estimator = new Estimator(model, typical);
          Map<Name, Double> prices = new HashMap<>();
          postsolve
              .multipliers(dual, dual.weights().of(1, 0), typical)
              .weights()
              .forEach((name, weight) -> prices.put(name, weight.rounded()));
          prices
              .keySet()
              .removeIf(name -> dual.equations().contains(name) || postsolve.isStiff(name));
          End lower =
              !reaches || findings.isSettled() || proposals.mayBeRounding(exact)
                  ? End.NO_LOWER
                  : estimator.lower(exact, prices);
          if (!checked) {
            End reached =
                lower.value() > findings.bestLower().value() ? lower : findings.bestLower().end();
            estimateUpper(estimator, exact, typical, point, dual, reached);
          }
          if (findings.nearlyMeet(lower, findings.bestUpper().end())) {
            findings.offer(new Lower(lower, point));
          } else if (findings.nearlyMeet(lower, unconfirmed.end())) {
            waiting = new Lower(lower, point);
          }
          return true;
        });
  }

  private void estimateUpper(
      Estimator estimator,
      ExactPoint exact,
      ExactPoint typical,
      Valuation point,
      DualProposal dual,
      End reached) {
    if (dual.cone() && proposals.doubtsCone()) {
      proposals.repair(dual, point);
      return;
    }
    Upper best = Upper.NONE;
    double residual = Double.POSITIVE_INFINITY;
    double whole = Double.NaN;
    Set<List<Double>> tried = new HashSet<>();
    for (double negligible : Proposals.NEGLIGIBLE) {
      for (double stiffness : Proposals.stiffnessesOfEstimate(dual)) {
        Map<Name, DD> weights = dual.weights().of(stiffness, negligible);
        if ((residual <= Estimator.ROUNDING && findings.closes(reached, best.end()))
            || (context.stop() && negligible > 0)) {
          break;
        }
        if (!tried.add(List.of(stiffness, (double) weights.size()))) {
          continue;
        }
        Multipliers proof = postsolve.multipliers(dual, weights, typical);
        Estimator.Bound bound =
            estimator.upper(
                proof,
                exact,
                Math.min(dual.cone() ? Tolerances.CONE_RESIDUAL : MOST_RESIDUAL, residual),
                dual.cone());
        // Once the rounding is removed such multipliers bound the model, so a ray would rest on it.
        if (proposals.showsRounding()
            && !proposals.refusesRays()
            && (bound.residual() <= Estimator.ROUNDING
                ? !(bound.reach() > stiffness * MOST_RESIDUAL)
                : estimator.mayBound(proof, exact, stiffness * MOST_RESIDUAL))) {
          proposals.refuseRays();
        }
        // At a worst case of 0 the point may be 0 too, where no residual is worth anything.
        boolean blind =
            findings.holdsZero(reached, bound.end())
                ? bound.reach() > stiffness * MOST_RESIDUAL
                : proposals.mayHide(bound.residual(), bound.claimed() - findings.constant());
        // Multipliers that made a part of the bound were not negligible, however small.
        whole = Double.isNaN(whole) ? bound.claimed() - findings.constant() : whole;
        double part = bound.claimed() - findings.constant();
        boolean maimed =
            !findings.holdsZero(reached, bound.end())
                && whole - part
                    > Tolerances.MOST_CHARGE * Math.abs(whole) + Math.ulp(findings.constant());
        if (bound.end().exists()
            && !blind
            && !maimed
            && reached.exists()
            && (bound.residual() < residual || bound.end().value() < best.value())
            && (findings.nearlyMeet(reached, bound.end()) || bound.residual() == 0)) {
          best = Proposals.upper(bound.end(), dual, weights, stiffness, point);
          residual = bound.residual();
        }
      }
    }
    boolean roundedInput = !dual.exact() || problem.zeroRule().changedModel();
    // The terms of a tight potential cancel, and the rounding of each adds up.
    boolean explained = residual <= (dual.cone() ? Tolerances.CONE_RESIDUAL : Estimator.ROUNDING);
    boolean wanted =
        !explained
            || !findings.closes(reached, best.end())
            || (problem.isRegular() && !roundedInput);
    if (wanted
        && proposals.repair(dual, point)
        && findings.closes(reached, findings.bestUpper().end())) {
      return;
    }
    if (explained) {
      findings.offer(best);
    } else if (best.value() < unconfirmed.value()) {
      unconfirmed = best;
    }
  }

  /** Takes multipliers that bound a model with no constants once its vectors are capped. */
  void estimateCone(DualProposal dual, DoubleDoublePoint zero, DoubleDoublePoint sizes) {
    Proposals.attempt(
        () -> {
          ExactPoint typical = postsolve.point(sizes);
          Map<Name, DD> weights = dual.weights().of(1, 0);
          End end =
              new Estimator(model, typical)
                  .upper(
                      postsolve.multipliers(dual, weights, typical),
                      postsolve.point(zero),
                      MOST_RESIDUAL,
                      true)
                  .end();
          findings.offer(Proposals.upper(end, dual, weights, 1, zero));
          return true;
        });
  }

  /** Returns whether an estimate waits for a solve from a far larger start. */
  boolean needsConfirmation() {
    return unconfirmed.end().exists() && !findings.isClosed();
  }

  /**
   * Takes about the least and the most that a solve from a far larger start has found the value to
   * be, without the objective's constant. The estimate that waits stands if it lies between them.
   */
  void confirm(double least, double most) {
    double value = unconfirmed.end().less(findings.constant());
    double slack = Tolerances.CONFIRMED * Math.abs(value);
    if (least <= value + slack && most >= value - slack && most - least <= 2 * slack) {
      findings.offer(unconfirmed);
      findings.offer(waiting);
    }
    unconfirmed = Upper.NONE;
    waiting = Lower.NONE;
  }
}
