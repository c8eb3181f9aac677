package org.silverpep.search;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.silverpep.analysis.Backend;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Solver;
import org.silverpep.internal.run.Clocked;
import org.silverpep.internal.search.sweep.GridAxis;
import org.silverpep.internal.search.sweep.Shard;
import org.silverpep.internal.search.sweep.SweepMerge;
import org.silverpep.internal.search.sweep.SweepOptions;
import org.silverpep.internal.search.sweep.SweepRun;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.schedule.Schedules;

/**
 * The worst-case rates on a grid of parameters, solved on all cores. It is immutable.
 *
 * <pre>{@code
 * SweepSummary summary =
 *     Sweep.of(p -> Schedules.constant(10, p.get("a")))
 *         .over(Parameter.range("a", 1, 2, 0.01))
 *         .run(Path.of("constant.csv"), row -> {});
 * }</pre>
 *
 * <p>A parameter named {@code mu} or {@code kappa} also sets the strong convexity.
 */
public final class Sweep {
  /** Follows a sweep, and can stop it. */
  @FunctionalInterface
  public interface Listener {
    /**
     * Takes each row once, on the thread that runs the sweep: first those that its file held, then
     * the new ones in the order of the grid.
     */
    void row(SweepRow row);

    /** Called at the start and as each point finishes, by one thread at a time. */
    default void progress(int done, int points) {}

    /** Called, from any thread, with a one-line warning. By default it goes to standard error. */
    default void message(String line) {
      System.err.println(line);
    }

    /** Returns true, to any thread, to end the sweep. Unfinished points get no row. */
    default boolean cancelled() {
      return false;
    }
  }

  private final SweepOptions plan;

  private Sweep(SweepOptions plan) {
    this.plan = plan;
  }

  private Sweep with(Consumer<SweepOptions> change) {
    SweepOptions copy = plan.copy();
    change.accept(copy);
    copy.analysis(Schedules.of(1)); // Refuses a bad option now, and not at every point.
    return new Sweep(copy);
  }

  /**
   * Sweeps any function from parameters to a schedule. Several threads call it at once. It marks a
   * point as invalid by throwing {@link IllegalArgumentException}.
   */
  public static Sweep of(Function<Map<String, Double>, Schedule> schedules) {
    requireNonNull(schedules, "the function");
    return new Sweep(new SweepOptions((values, setting) -> schedules.apply(values)));
  }

  /**
   * Sweeps a schedule in text form.
   *
   * @param n the number of steps; empty if the text or a parameter named n gives it
   */
  public static Sweep of(ScheduleSpec spec, OptionalInt n) {
    requireNonNull(spec, "the schedule");
    requireNonNull(n, "n");
    return new Sweep(
        new SweepOptions(
            (values, setting) -> {
              Map<String, Double> own = new HashMap<>(values);
              own.keySet().removeAll(List.of("mu", "kappa"));
              Double length = own.remove("n");
              if (length != null && length.intValue() != length) {
                throw new IllegalArgumentException(
                    "n is " + length + ", but must be a whole number below 2^31");
              }
              return spec.resolve(
                  length == null ? n : OptionalInt.of(length.intValue()),
                  setting.relativeMu(),
                  own);
            }));
  }

  /** Adds an axis to the grid, which may have 100 million points. The last varies fastest. */
  public Sweep over(Parameter parameter) {
    List<GridAxis> all = new ArrayList<>(plan.parameters);
    all.add(parameter.axis);
    if (all.stream().map(each -> each.name().replaceAll("^kappa$", "mu")).distinct().count()
        < all.size()) {
      throw new IllegalArgumentException(
          "two parameters set " + parameter.name() + "; give only one");
    }
    if ((long) plan.gridPoints() * parameter.size() > GridAxis.MOST_POINTS) {
      throw Parameter.tooMany();
    }
    return with(p -> p.parameters = List.copyOf(all));
  }

  /** Sets the setting. */
  public Sweep setting(Setting setting) {
    return with(p -> p.setting = requireNonNull(setting, "the setting"));
  }

  /** Sets where the error is measured: at the last iterate by default. */
  public Sweep iterate(Iterate iterate) {
    return with(p -> p.iterate = requireNonNull(iterate, "the iterate"));
  }

  /**
   * Takes as each point's rate the factor per step of its schedule when that is repeated for ever:
   * see {@link org.silverpep.analysis.Analysis#contraction()}. The note says whether it converges.
   */
  public Sweep repeat() {
    return with(p -> p.repeated = true);
  }

  /** Keeps only the points whose number leaves this index when divided by the count. */
  public Sweep shard(int index, int count) {
    return with(p -> p.shard = new Shard(index, count));
  }

  /** Sets the relative width at which a bracket counts as closed: 1e-7 by default. */
  public Sweep tolerance(double tolerance) {
    return with(p -> p.tolerance = tolerance);
  }

  /** Limits the time of each point. */
  public Sweep timeLimit(Duration limit) {
    return with(p -> p.timeLimit = requireNonNull(limit, "the time limit"));
  }

  /** Sets how many points are solved at once: one for each core by default. */
  public Sweep threads(int threads) {
    return with(p -> p.threads = threads);
  }

  /** Sets the linear algebra. */
  public Sweep backend(Backend backend) {
    return with(p -> p.backend = requireNonNull(backend, "the back end"));
  }

  /** Sets the algorithm. */
  public Sweep solver(Solver solver) {
    return with(p -> p.solver = requireNonNull(solver, "the solver"));
  }

  /** Returns the number of points: those of the shard, if there is one. */
  public int points() {
    return plan.points();
  }

  /** Solves every point, and saves nothing. */
  public SweepSummary run(Listener listener) {
    return new SweepSummary(start(listener).run());
  }

  /**
   * Solves the points that a CSV file lacks, and appends each row as it finishes. Points that
   * failed, or were refused for lack of memory, are tried again. A finished file is in the order of
   * the grid.
   *
   * @throws IllegalArgumentException if the file holds anything but this sweep, or is in use
   * @throws java.io.UncheckedIOException if it cannot be written; its rows are kept
   */
  public SweepSummary run(Path file, Listener listener) {
    return new SweepSummary(start(listener).run(file));
  }

  private SweepRun start(Listener listener) {
    return new SweepRun(
        plan,
        new SweepRun.Listener(
            row -> listener.row(SweepRow.of(row)),
            listener::progress,
            listener::message,
            listener::cancelled,
            Clocked.clockOf(listener)));
  }

  /**
   * Joins the files of one sweep's shards. If rows are missing, running the sweep on the result
   * fills them in.
   *
   * @throws IllegalArgumentException if the files or two of their rows conflict; nothing is written
   */
  public static SweepSummary merge(List<Path> files, Path target) {
    return new SweepSummary(SweepMerge.run(files, target, true));
  }
}
