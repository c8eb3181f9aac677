package org.silverpep.internal.search.sweep;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Backend;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Solver;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** The options of a sweep. A copy is changed, and then never again. */
public final class SweepOptions {
  final BiFunction<Map<String, Double>, Setting, Schedule> schedules;
  public List<GridAxis> parameters = List.of();
  public Setting setting = Setting.DEFAULT;
  public Iterate iterate = Iterate.LAST;
  public boolean repeated;
  public Shard shard = Shard.WHOLE;
  public double tolerance = SolveOptions.DEFAULT_TOLERANCE;
  public @Nullable Duration timeLimit;
  public int threads = Runtime.getRuntime().availableProcessors();
  public Backend backend = Backend.AUTO;
  public Solver solver = Solver.IPM;

  public SweepOptions(BiFunction<Map<String, Double>, Setting, Schedule> schedules) {
    this.schedules = schedules;
  }

  public SweepOptions copy() {
    SweepOptions copy = new SweepOptions(schedules);
    copy.parameters = parameters;
    copy.setting = setting;
    copy.iterate = iterate;
    copy.repeated = repeated;
    copy.shard = shard;
    copy.tolerance = tolerance;
    copy.timeLimit = timeLimit;
    copy.threads = threads;
    copy.backend = backend;
    copy.solver = solver;
    return copy;
  }

  /** Returns the size of the whole grid. */
  public int gridPoints() {
    return parameters.stream().mapToInt(GridAxis::size).reduce(1, Math::multiplyExact);
  }

  /** Returns the size of the shard. */
  public int points() {
    return shard.size(gridPoints());
  }

  public Analysis analysis(Schedule schedule) {
    Analysis analysis =
        Analysis.of(schedule)
            .iterate(iterate)
            .tolerance(tolerance)
            .threads(threads)
            .backend(backend)
            .solver(solver);
    return timeLimit == null ? analysis : analysis.timeLimit(timeLimit);
  }
}
