package org.silverpep.internal.search.optimizer;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.rate.MisjudgedRate;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** The options of a search. A copy is changed, and then never again. */
public final class SearchOptions {
  /** Which methods are searched. */
  public enum Space {
    STEPS,
    ONE_MOMENTUM_TERM,
    FULL_MEMORY
  }

  public int n;
  public Space space = Space.STEPS;
  public Setting setting = Setting.DEFAULT;
  public Iterate iterate = Iterate.LAST;
  public long seed = 1;
  public @Nullable Integer starts;
  public @Nullable Integer rounds;
  public boolean randomOnly;
  public List<Schedule> from = List.of();
  public @Nullable Duration timeLimit;
  public int threads = Runtime.getRuntime().availableProcessors();
  public Monitor monitor = new Monitor() {};

  /** The stops of an anytime search, with none for all of them; null for an ordinary search. */
  public @Nullable List<Integer> anytime;

  /** The range of the factors by which the steps may be misjudged. */
  public double lowFactor = 1;

  public double highFactor = 1;

  /** The result for fewer steps, which the search continues besides its other starts. */
  public @Nullable Schedule shorter;

  /** A family's parameters at which a descent begins. */
  public Map<String, Double> start = Map.of();

  /** Whether that is the only descent. */
  public boolean startOnly;

  /** Takes the best method before its last solve. */
  public Consumer<Schedule> found = method -> {};

  /** Methods with memory have fewer local optima than schedules, and longer descents. */
  int starts() {
    return starts != null ? starts : space == Space.STEPS ? 16 : 4;
  }

  int rounds() {
    return rounds != null ? rounds : space == Space.STEPS ? 4 : 1;
  }

  /** Sets the range of the factors. */
  public void misjudge(double low, double high) {
    MisjudgedRate.requireRange(low, high);
    lowFactor = low;
    highFactor = high;
  }

  /** Tells whether the objective is more than the method's own rate. */
  public boolean hasCases() {
    return anytime != null || isMisjudged();
  }

  boolean isMisjudged() {
    return lowFactor != 1 || highFactor != 1;
  }

  /** Returns a plan with the same options. */
  public SearchOptions copy() {
    SearchOptions copy = new SearchOptions();
    copy.n = n;
    copy.space = space;
    copy.setting = setting;
    copy.iterate = iterate;
    copy.seed = seed;
    copy.starts = starts;
    copy.rounds = rounds;
    copy.randomOnly = randomOnly;
    copy.from = from;
    copy.timeLimit = timeLimit;
    copy.threads = threads;
    copy.monitor = monitor;
    copy.anytime = anytime;
    copy.lowFactor = lowFactor;
    copy.highFactor = highFactor;
    copy.shorter = shorter;
    copy.start = start;
    copy.startOnly = startOnly;
    copy.found = found;
    return copy;
  }
}
