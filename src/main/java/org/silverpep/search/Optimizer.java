package org.silverpep.search;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.search.optimizer.MultiStart;
import org.silverpep.internal.search.optimizer.SearchOptions;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/**
 * A search for the schedule with the lowest worst case. Its result is a local optimum. It is
 * immutable, and without a time limit the same seed gives the same result on any number of threads.
 */
public final class Optimizer {
  private static final int MOST_STEPS = 128;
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

  /** Sets the seed of the random starts and variations: 1 by default. */
  public Optimizer seed(long seed) {
    return with(p -> p.seed = seed);
  }

  /** Sets how many descents each round begins: 16 by default. */
  public Optimizer starts(int starts) {
    return with(p -> p.starts = within("starts", starts, 1, MOST_STARTS));
  }

  /** Sets how many rounds vary the best schedules after the first: 4 by default. */
  public Optimizer rounds(int rounds) {
    return with(p -> p.rounds = within("rounds", rounds, 0, MOST_STARTS));
  }

  /** Begins every descent at random steps, and uses nothing of the built-in schedules. */
  public Optimizer randomStartsOnly() {
    return with(p -> p.randomOnly = true);
  }

  /** Begins at this schedule, in place of the built-in ones and their joins. */
  public Optimizer from(Schedule start) {
    if (start.n() != plan.n) {
      throw new IllegalArgumentException(
          "the start has " + start.n() + " steps, but n is " + plan.n);
    }
    if (start.memory().isPresent()) {
      throw new IllegalArgumentException(
          "the search is among schedules, and "
              + start.name()
              + " has momentum; give another start");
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
   * What a search found.
   *
   * @param worstCase the best schedule, and the rate of exactly those steps
   * @param finished false if the time limit or a cancellation cut the search short
   */
  public record Result(WorstCase worstCase, boolean finished) {
    /** Returns {@link Status#TIME_LIMIT} if the search stopped early, or else the rate's status. */
    public Status status() {
      return finished ? worstCase.status() : Status.TIME_LIMIT;
    }
  }

  /** Runs the search. */
  public Result run() {
    MultiStart tournament = new MultiStart(plan);
    WorstCase best = tournament.run();
    return new Result(best, !tournament.stopped());
  }
}
