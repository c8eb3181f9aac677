package org.silverpep.analysis;

import java.util.List;
import java.util.function.Supplier;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.sdp.Dual;
import org.silverpep.internal.sdp.Primal;
import org.silverpep.schedule.Schedule;

/**
 * Closes the bracket on one rate. Any subset of the rows bounds it from above and any real instance
 * from below, so the working set against a 1-D run comes first, and more rows only if those differ.
 */
final class RateSolver {

  private static final int MOST_STEPS_FOR_CUTS = 7;

  private final Schedule schedule;
  private final double[] steps;
  private final Setting setting;
  private final Watch watch;
  private final WitnessSearch witnesses;
  private Multipliers multipliers = Multipliers.NONE;
  private Supplier<double[]> sensitivity =
      () -> {
        throw new IllegalArgumentException(
            "a sensitivity needs a finite, positive rate from the ipm solver");
      };

  RateSolver(Schedule schedule, Setting setting, Options options) {
    this.schedule = schedule;
    this.setting = setting;
    steps = schedule.steps();
    watch = new Watch(options);
    witnesses = new WitnessSearch(schedule, setting);
  }

  WorstCase solve() {
    if (Formulation.isUnbounded(setting)) {
      watch.notes.add(
          "with mu = 0 a point can have a small gap and be any distance from the minimiser");
      return result(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Status.UNBOUNDED);
    }
    if (landsOnMinimiser()) {
      watch.notes.add(
          "with mu = L a step of 1 lands on the minimiser, so the rate is exactly 0 (proved)");
      return result(0, 0, Status.OPTIMAL);
    }
    if (setting.problemClass() == ProblemClass.QUADRATIC && setting.method() == Method.GD) {
      QuadraticRate rate = QuadraticRate.of(steps, setting);
      sensitivity = () -> rate.derivatives(steps);
      watch.notes.add(
          "plain GD on quadratics needs no SDP: the rate is the maximum of a polynomial");
      return result(rate.lower(), rate.upper());
    }
    solveProgram();
    return result(Math.max(0, watch.bracket.lower()), watch.bracket.upper());
  }

  private boolean landsOnMinimiser() {
    for (double step : steps) {
      if (setting.relativeMu() == 1 && step == 1) {
        return true;
      }
    }
    return false;
  }

  private void solveProgram() {
    boolean cuts = watch.options.solver() == Solver.OJALGO;
    if (cuts
        && (steps.length > MOST_STEPS_FOR_CUTS || setting.problemClass() != ProblemClass.SMOOTH)) {
      throw new IllegalArgumentException(
          "the ojalgo solver is a check for short schedules: it takes the smooth class and at most "
              + MOST_STEPS_FOR_CUTS
              + " steps; use the ipm solver");
    }
    Rounds rounds = new Rounds(steps, setting, watch);
    watch.bracket.raise(LineInstance.worst(steps, setting).ratio(steps, setting));
    if (cuts) {
      rounds.solveByCuts();
      if (watch.bracket.width() > 1e-3) {
        watch.notes.add(
            "the ojalgo solver's cuts stall past about 5 steps; the ipm solver closes this bracket");
      }
    } else if (!rounds.tryWorkingSet()) {
      rounds.solve();
    }
    Formulation formulation = rounds.formulation;
    Multipliers found = rounds.multipliers();
    multipliers = found;
    Dual dual = watch.bracket.dual();
    Primal partner = dual == null ? null : dual.partner();
    if (partner != null) {
      sensitivity = () -> new Derivatives(formulation, steps, setting, found).at(partner);
    }
    // The functions that interpolate a solution are not quadratic.
    if (setting.problemClass() == ProblemClass.SMOOTH) {
      runOnSolutions(formulation);
    }
  }

  private void runOnSolutions(Formulation formulation) {
    Bracket bracket = watch.bracket;
    Primal feasible = bracket.primal();
    if (feasible != null) {
      witnesses.accept(formulation.samples(feasible), feasible.value());
    }
    List<Primal> unfinished = bracket.unfinished();
    for (int k = unfinished.size() - 1; k >= 0 && !watch.closed(); k--) {
      bracket.raise(witnesses.attempt(formulation.samples(unfinished.get(k)), bracket.upper()));
    }
  }

  private WorstCase result(double lower, double upper) {
    return result(lower, upper, watch.status(lower, upper));
  }

  private WorstCase result(double lower, double upper, Status status) {
    return new WorstCase(
        schedule,
        setting,
        lower,
        upper,
        status,
        watch.notes,
        watch.effort(steps.length, setting),
        multipliers,
        witnesses,
        sensitivity);
  }
}
