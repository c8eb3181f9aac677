package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.rate.MisjudgedRate;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.rate.RateSolver;
import org.silverpep.internal.rate.SolvedRate;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/**
 * The rates of a method whose largest a search minimises: one for each stop and each factor on the
 * steps, divided by the stop's reference. An ordinary search has one stop and the factor 1.
 *
 * @param anytime the stops, or none for the method's own end; see {@link SearchOptions#anytime}
 * @param references the best rate of a built-in schedule at each stop that has been asked for
 */
public record Cases(
    Setting setting,
    Iterate iterate,
    @Nullable List<Integer> anytime,
    List<Double> factors,
    Map<Integer, Double> references) {
  private static final int MOST_FACTORS = 12;

  /** A factor joins the cases if it is worse than they are by this share. */
  private static final double WORSE = 1e-6;

  /** One of the cases. */
  public record Case(int stop, double factor, double reference) {
    Schedule of(Schedule method) {
      Schedule head = stop == method.n() ? method : method.prefix(stop);
      return factor == 1 ? head : head.times(factor);
    }
  }

  /**
   * Returns the cases of a search. A range of factors begins with its ends.
   *
   * @throws IllegalArgumentException if no method has a finite rate
   */
  public static Cases of(SearchOptions plan) {
    Question.requireDefined(plan.setting, plan.iterate);
    new Question(Schedules.constant(1, 1), plan.setting, plan.iterate)
        .unbounded()
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(
                  "every schedule's rate is unbounded in this setting; give mu > 0");
            });
    return new Cases(
        plan.setting,
        plan.iterate,
        plan.anytime,
        Stream.of(plan.lowFactor, plan.highFactor).distinct().toList(),
        new ConcurrentHashMap<>());
  }

  /**
   * Scans the range of factors at each stop. If a factor is worse than all the cases of a rated
   * method, returns the cases with it.
   */
  Optional<Cases> widened(MethodCandidate.Rated rated, SolveOptions options) {
    double low = Collections.min(factors);
    double high = Collections.max(factors);
    Set<Double> more = new TreeSet<>(factors);
    for (Case each : rated.cases()) {
      if (each.factor == low
          && low < high
          && factors.size() < MOST_FACTORS
          && !options.listener().cancelled()) {
        Question exact = question(new Case(each.stop, 1, 1), rated.candidate().method());
        MisjudgedRate scan = MisjudgedRate.solve(exact, low, high, options);
        if (scan.lower() / each.reference > rated.upper() * (1 + WORSE)) {
          more.add(scan.factor());
        }
      }
    }
    return more.size() == factors.size() || options.listener().cancelled()
        ? Optional.empty()
        : Optional.of(new Cases(setting, iterate, anytime, List.copyOf(more), references));
  }

  Question question(Case each, Schedule method) {
    return new Question(each.of(method), setting, iterate);
  }

  /** Returns the cases of a method of n steps. The first call solves for the references. */
  List<Case> list(int n, SolveOptions options) {
    List<Integer> stops =
        anytime == null
            ? List.of(n)
            : anytime.isEmpty() ? IntStream.rangeClosed(1, n).boxed().toList() : anytime;
    List<Case> cases = new ArrayList<>();
    for (int stop : stops) {
      if (stop > n) {
        throw new IllegalArgumentException(
            "the stop " + stop + " lies past the last step, " + n + "; give stops from 1 to " + n);
      }
      double reference =
          anytime == null ? 1 : references.computeIfAbsent(stop, t -> bestBuiltIn(t, options));
      factors.forEach(factor -> cases.add(new Case(stop, factor, reference)));
    }
    return cases;
  }

  /** Returns NaN if the solves were stopped, as a better schedule may have been missed. */
  private double bestBuiltIn(int n, SolveOptions options) {
    SolveOptions sharp = options.withTolerance(SolveOptions.DEFAULT_TOLERANCE);
    double best = Double.POSITIVE_INFINITY;
    for (Schedule schedule : StartingSchedules.builtIn(n, setting.relativeMu())) {
      if (options.listener().cancelled()) {
        return Double.NaN;
      }
      SolvedRate solved = RateSolver.solve(new Question(schedule, setting, iterate), sharp);
      best = Math.min(best, solved.result().upper().value());
    }
    if (options.listener().cancelled()) {
      return Double.NaN;
    }
    if (!(best > 0 && best < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException(
          "the best built-in schedule has the rate "
              + best
              + " at the stop "
              + n
              + ", so no ratio to it exists; give other stops");
    }
    return best;
  }
}
