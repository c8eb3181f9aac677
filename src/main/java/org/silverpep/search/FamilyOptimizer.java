package org.silverpep.search;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.search.optimizer.Box;
import org.silverpep.internal.search.optimizer.FamilySearch;
import org.silverpep.internal.search.optimizer.PeriodSearch;
import org.silverpep.internal.search.optimizer.SearchOptions;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;

/**
 * A search for the member of a family of schedules with the lowest worst case. Its result is a
 * local optimum. It is immutable, and without a time limit the same seed gives the same result on
 * any number of threads.
 *
 * <pre>{@code
 * FamilyOptimizer.Result best =
 *     FamilyOptimizer.of(p -> Schedules.constant(10, p.get("a"))).over("a", 1, 2).run();
 * }</pre>
 */
public final class FamilyOptimizer {
  private final BiFunction<Map<String, Double>, Setting, Schedule> family;
  private final List<Box.Range> ranges;
  private final SearchOptions plan;

  private FamilyOptimizer(
      BiFunction<Map<String, Double>, Setting, Schedule> family,
      List<Box.Range> ranges,
      SearchOptions plan) {
    this.family = family;
    this.ranges = ranges;
    this.plan = plan;
  }

  private FamilyOptimizer with(Consumer<SearchOptions> change) {
    SearchOptions copy = plan.copy();
    change.accept(copy);
    return new FamilyOptimizer(family, ranges, copy);
  }

  /**
   * Searches any function from parameters to a schedule, in {@link Setting#DEFAULT}. Several
   * threads call it at once. Where there is no member it throws {@link IllegalArgumentException}.
   */
  public static FamilyOptimizer of(Function<Map<String, Double>, Schedule> family) {
    return new FamilyOptimizer(
        (values, setting) -> family.apply(values), List.of(), new SearchOptions());
  }

  /**
   * Searches a schedule in text form.
   *
   * @param n the number of steps; empty if the text gives it
   */
  public static FamilyOptimizer of(ScheduleSpec spec, OptionalInt n) {
    return new FamilyOptimizer(
        (values, setting) -> spec.resolve(n, setting.relativeMu(), values),
        List.of(),
        new SearchOptions());
  }

  /** Adds a parameter, one of at most 32, with its ends. Equal ends hold it fixed. */
  public FamilyOptimizer over(String name, double low, double high) {
    return new FamilyOptimizer(family, new Box.Range(name, low, high).after(ranges), plan);
  }

  /** Descends from these values alone. A parameter that has none starts in its range's middle. */
  public FamilyOptimizer from(Map<String, Double> values) {
    return after(values).with(p -> p.startOnly = true);
  }

  /** Descends from the member whose steps are nearest to these, in the sum of the squares. */
  public FamilyOptimizer from(Schedule near) {
    return with(p -> p.from = List.of(near));
  }

  /** Adds these values to the samples, such as the best ones for n - 1. */
  public FamilyOptimizer after(Map<String, Double> values) {
    return with(p -> p.start = Map.copyOf(values));
  }

  /** As {@link Optimizer#anytime}. */
  public FamilyOptimizer anytime(int... stops) {
    return with(p -> p.anytime = Optimizer.stops(stops, Schedule.MAX_STEPS));
  }

  /** As {@link Optimizer#misjudged}. */
  public FamilyOptimizer misjudged(double low, double high) {
    return with(p -> p.misjudge(low, high));
  }

  /** As {@link Optimizer#whenFound}. */
  public FamilyOptimizer whenFound(Consumer<Schedule> taker) {
    return with(p -> p.found = Objects.requireNonNull(taker, "the taker"));
  }

  /** Sets where the error is measured: at the last iterate by default. */
  public FamilyOptimizer iterate(Iterate iterate) {
    return with(p -> p.iterate = Objects.requireNonNull(iterate, "the iterate"));
  }

  /** Sets the setting. */
  public FamilyOptimizer setting(Setting setting) {
    return with(p -> p.setting = Objects.requireNonNull(setting, "the setting"));
  }

  /** Sets the seed of the samples: 1 by default. */
  public FamilyOptimizer seed(long seed) {
    return with(p -> p.seed = seed);
  }

  /** Sets how many points are sampled for each parameter before the descents: 16 by default. */
  public FamilyOptimizer starts(int starts) {
    return with(p -> p.starts = Optimizer.within("starts", starts, 1, Optimizer.MOST_STARTS));
  }

  /** Ends the search after this long, with the best member so far. */
  public FamilyOptimizer timeLimit(Duration limit) {
    return with(p -> p.timeLimit = Optimizer.positive(limit));
  }

  /** Sets how many solves run at once: one for each core by default. */
  public FamilyOptimizer threads(int threads) {
    return with(p -> p.threads = Optimizer.within("threads", threads, 1, Optimizer.MOST_THREADS));
  }

  /**
   * Sets who follows the search and can cancel it, from any of its threads. Its progress has round
   * 1 for the samples and 2 for the descents, the parameters as rows, the solves as iterations, and
   * the best member's bracket.
   */
  public FamilyOptimizer monitor(Monitor monitor) {
    return with(p -> p.monitor = Objects.requireNonNull(monitor, "the monitor"));
  }

  /**
   * What a search found.
   *
   * @param parameters the best values, in the order in which the ranges were given
   * @param worstCase the schedule at those values, and its rate
   * @param finished false if the time limit or a cancellation cut the search short
   * @param cases the rates of an {@link #anytime} or {@link #misjudged} search; else none
   */
  public record Result(
      Map<String, Double> parameters,
      WorstCase worstCase,
      boolean finished,
      List<Optimizer.Case> cases) {
    /** Makes the result of an ordinary search. */
    public Result(Map<String, Double> parameters, WorstCase worstCase, boolean finished) {
      this(parameters, worstCase, finished, List.of());
    }

    /** Returns {@link Status#TIME_LIMIT} if the search stopped early, or else the rate's status. */
    public Status status() {
      return finished ? worstCase.status() : Status.TIME_LIMIT;
    }
  }

  /**
   * Runs the search.
   *
   * @throws IllegalArgumentException if there is no parameter, or no sample gives a schedule
   */
  public Result run() {
    FamilySearch.Found found = FamilySearch.ofMethods(plan, this::member, ranges);
    Optimizer.Result best = Optimizer.result(found.best(), plan);
    return new Result(found.parameters(), best.worstCase(), best.finished(), best.cases());
  }

  /** As {@link Optimizer#runRepeated}, with each member as a period. */
  public Optimizer.Repeated runRepeated() {
    FamilySearch.Found found = new PeriodSearch(plan, this::member, ranges).run();
    return Optimizer.repeated(found.parameters(), found.best());
  }

  private Schedule member(Map<String, Double> values) {
    try {
      return family.apply(values, plan.setting);
    } catch (IllegalArgumentException e) {
      throw new Box.NoMember(e);
    } catch (RuntimeException e) {
      e.addSuppressed(new BuildException(values, null));
      throw e;
    }
  }
}
