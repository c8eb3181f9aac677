package org.silverpep.internal.search.optimizer;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** The options of a search. A copy is changed, and then never again. */
public final class SearchOptions {
  public int n;
  public Setting setting = Setting.DEFAULT;
  public Iterate iterate = Iterate.LAST;
  public long seed = 1;
  public int starts = 16;
  public int rounds = 4;
  public boolean randomOnly;
  public List<Schedule> from = List.of();
  public @Nullable Duration timeLimit;
  public int threads = Runtime.getRuntime().availableProcessors();
  public Monitor monitor = new Monitor() {};

  /** Returns a plan with the same options. */
  public SearchOptions copy() {
    SearchOptions copy = new SearchOptions();
    copy.n = n;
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
    return copy;
  }
}
