package org.silverpep.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.contraction.Contraction;
import org.silverpep.internal.search.optimizer.Cases;
import org.silverpep.internal.search.optimizer.MethodCandidate;
import org.silverpep.internal.search.optimizer.MultiStart;
import org.silverpep.internal.search.optimizer.PeriodCandidate;
import org.silverpep.internal.search.optimizer.PeriodSearch;
import org.silverpep.internal.search.optimizer.Search;
import org.silverpep.internal.search.optimizer.SearchOptions;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/**
 * A search for the schedule, or the method with memory, with the lowest worst case. Its result is a
 * local optimum. It is immutable, and without a time limit the same seed gives the same result on
 * any number of threads.
 */
public final class Optimizer {
  private static final int MOST_STEPS = 128;
  private static final int MOST_STEPS_WITH_MEMORY = 32;
  static final int MOST_STARTS = 10_000;
  static final int MOST_THREADS = 1024;

  private final SearchOptions plan;

  private Optimizer(SearchOptions plan) {
    this.plan = plan;
  }

  private Optimizer with(Consumer<SearchOptions> change) {
    SearchOptions copy = plan.copy();
    change.accept(copy);
    return new Optimizer(copy);
  }

  static Duration positive(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    return limit;
  }

  static int within(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          name + " is " + value + ", but must lie between " + least + " and " + most);
    }
    return value;
  }

  /** Searches among schedules of n steps, at most 128, in {@link Setting#DEFAULT}. */
  public static Optimizer of(int n) {
    return new Optimizer(new SearchOptions()).with(p -> p.n = within("n", n, 1, MOST_STEPS));
  }

  /** Sets where the error is measured: at the last iterate by default. */
  public Optimizer iterate(Iterate iterate) {
    return with(p -> p.iterate = Objects.requireNonNull(iterate, "the iterate"));
  }

  /** Sets the setting. */
  public Optimizer setting(Setting setting) {
    return with(p -> p.setting = Objects.requireNonNull(setting, "the setting"));
  }

  /**
   * Searches among the methods whose steps combine all earlier gradients and subgradients, as in a
   * {@link org.silverpep.schedule.StepMatrix}, for n up to 32.
   */
  public Optimizer fullMemory() {
    return withMemory(SearchOptions.Space.FULL_MEMORY);
  }

  /**
   * Searches among the methods {@code x+ = x + b (x - x-) - a grad f(x + c (x - x-))}, with a, b
   * and c of their own at each step, for n up to 32.
   */
  public Optimizer oneMomentumTerm() {
    return withMemory(SearchOptions.Space.ONE_MOMENTUM_TERM);
  }

  private Optimizer withMemory(SearchOptions.Space space) {
    within("with memory, n", plan.n, 1, MOST_STEPS_WITH_MEMORY);
    return with(p -> p.space = space);
  }

  /**
   * Minimises the largest, over some stops t, of the rate after t steps divided by the best that a
   * built-in schedule reaches in t steps. With no stop given, every t from 1 to n is one.
   */
  public Optimizer anytime(int... stops) {
    return with(p -> p.anytime = stops(stops, plan.n));
  }

  static List<Integer> stops(int[] stops, int most) {
    return Arrays.stream(stops)
        .map(t -> within("a stop", t, 1, most))
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }

  /**
   * Minimises the worst rate of the method times c, over all c in a range. The result has that
   * rate, as {@link org.silverpep.analysis.Analysis#misjudged} gives it.
   */
  public Optimizer misjudged(double low, double high) {
    return with(p -> p.misjudge(low, high));
  }

  /** Adds starts that continue a shorter method, such as the result for n - 1. */
  public Optimizer after(Schedule shorter) {
    within("the length of the shorter method", shorter.n(), 1, plan.n - 1);
    return with(p -> p.shorter = shorter);
  }

  /** Sets who gets the best method as soon as the search has ended, before its last solve. */
  public Optimizer whenFound(Consumer<Schedule> taker) {
    return with(p -> p.found = Objects.requireNonNull(taker, "the taker"));
  }

  /** Sets the seed of the random starts and variations: 1 by default. */
  public Optimizer seed(long seed) {
    return with(p -> p.seed = seed);
  }

  /** Sets how many descents each round begins: 16 by default, and 4 with memory. */
  public Optimizer starts(int starts) {
    return with(p -> p.starts = within("starts", starts, 1, MOST_STARTS));
  }

  /**
   * Sets how many rounds vary the best schedules after the first: 4 by default, and 1 with memory.
   */
  public Optimizer rounds(int rounds) {
    return with(p -> p.rounds = within("rounds", rounds, 0, MOST_STARTS));
  }

  /** Begins every descent at random steps, and uses nothing of the built-in schedules. */
  public Optimizer randomStartsOnly() {
    return with(p -> p.randomOnly = true);
  }

  /**
   * Begins at this schedule, in place of the built-in ones and their joins. Once a memory has been
   * chosen, the start may have one.
   */
  public Optimizer from(Schedule start) {
    if (start.n() != plan.n) {
      throw new IllegalArgumentException(
          "the start has " + start.n() + " steps, but n is " + plan.n);
    }
    if (start.memory().isPresent() && plan.space == SearchOptions.Space.STEPS) {
      throw new IllegalArgumentException(
          "the search is among schedules, and "
              + start.name()
              + " has momentum; give another start, or --memory full");
    }
    if (!start.positive()) {
      throw new IllegalArgumentException(
          "the search is among positive steps; give a start with no step of zero or below");
    }
    return with(p -> p.from = List.of(start));
  }

  /** Ends the search after this long, with the best schedule so far. */
  public Optimizer timeLimit(Duration limit) {
    return with(p -> p.timeLimit = positive(limit));
  }

  /** Sets how many descents run at once: one for each core by default. */
  public Optimizer threads(int threads) {
    return with(p -> p.threads = within("threads", threads, 1, MOST_THREADS));
  }

  /**
   * Sets who follows the search and can cancel it, from any of its threads. Its progress has the
   * round, the steps as rows, the descents made as iterations, and the best schedule's bracket.
   */
  public Optimizer monitor(Monitor monitor) {
    return with(p -> p.monitor = Objects.requireNonNull(monitor, "the monitor"));
  }

  /**
   * One of the rates whose largest ratio a search has minimised.
   *
   * @param factor the c by which the method is multiplied
   * @param reference for {@link #anytime}, the best rate of a built-in schedule at this stop; else
   *     1
   * @param worstCase the rate of the method times c, cut at the stop
   */
  public record Case(double factor, double reference, WorstCase worstCase) {
    /** Returns the rate over the reference. */
    public double ratio() {
      return worstCase.rate() / reference;
    }
  }

  /**
   * What a search found.
   *
   * @param worstCase the best method, and the rate of exactly those coefficients
   * @param finished false if the time limit or a cancellation cut the search short
   * @param cases the rates of an {@link #anytime} or {@link #misjudged} search; else none
   */
  public record Result(WorstCase worstCase, boolean finished, List<Case> cases) {
    /** Makes the result of an ordinary search. */
    public Result(WorstCase worstCase, boolean finished) {
      this(worstCase, finished, List.of());
    }

    /** Returns {@link Status#TIME_LIMIT} if the search stopped early, or else the rate's status. */
    public Status status() {
      return finished ? worstCase.status() : Status.TIME_LIMIT;
    }
  }

  static Result result(Search.Found found, SearchOptions plan) {
    List<Case> cases = new ArrayList<>();
    if (found.rating() instanceof MethodCandidate.Rated rated && plan.hasCases()) {
      List<WorstCase> rates = rated.worstCases();
      for (int k = 0; k < rates.size(); k++) {
        Cases.Case each = rated.cases().get(k);
        cases.add(new Case(each.factor(), each.reference(), rates.get(k)));
      }
    }
    return new Result(Objects.requireNonNull(found.own()), found.finished(), List.copyOf(cases));
  }

  /**
   * What a search among repeated methods found.
   *
   * @param parameters a family's best values; none if every step was free
   * @param period the steps of one period
   * @param contraction its factor
   * @param finished false if the time limit or a cancellation cut the search short
   */
  public record Repeated(
      Map<String, Double> parameters, Schedule period, Contraction contraction, boolean finished) {}

  static Repeated repeated(Map<String, Double> parameters, Search.Found found) {
    PeriodCandidate.Rated best = (PeriodCandidate.Rated) found.rating();
    return new Repeated(
        parameters,
        best.candidate().period(),
        Objects.requireNonNull(best.solved()),
        found.finished());
  }

  /**
   * Searches for the period of n steps, at most 16, with the lowest factor per step when it is
   * repeated for ever. It needs mu > 0.
   */
  public Repeated runRepeated() {
    return repeated(Map.of(), PeriodSearch.ofFreeSteps(plan).best());
  }

  /** Runs the search. */
  public Result run() {
    return result(new MultiStart(plan).run(), plan);
  }
}
