package org.silverpep.analysis;

import java.nio.file.Path;
import java.time.Duration;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.sdp.Sdpa;
import org.silverpep.model.Internals.Selection;
import org.silverpep.schedule.Schedule;

/**
 * A worst-case question about a schedule. It is immutable, so it can be reused and shared between
 * threads.
 *
 * <pre>{@code
 * WorstCase worst = Analysis.of(Schedules.silver(31)).method(Method.PROXIMAL).solve();
 * }</pre>
 */
public final class Analysis {
  private static final int MOST_EXPORTED = 300;

  private final Schedule schedule;
  private final Setting setting;
  private final Options options;

  private Analysis(Schedule schedule, Setting setting, Options options) {
    this.schedule = schedule;
    this.setting = setting;
    this.options = options;
  }

  /** Asks about a schedule in {@link Setting#DEFAULT}. */
  public static Analysis of(Schedule schedule) {
    return new Analysis(schedule, Setting.DEFAULT, Options.defaults());
  }

  /** Replaces the whole setting. */
  public Analysis setting(Setting value) {
    return new Analysis(schedule, value, options);
  }

  /** Sets the method. */
  public Analysis method(Method value) {
    return setting(setting.withMethod(value));
  }

  /** Sets what is measured at the end. */
  public Analysis metric(Metric value) {
    return setting(setting.withMetric(value));
  }

  /** Sets what is known at the start. */
  public Analysis initial(Initial value) {
    return setting(setting.withInitial(value));
  }

  /** Sets the strong convexity of f. */
  public Analysis mu(double value) {
    return setting(setting.withStrongConvexity(value));
  }

  /** Sets the relative width at which the bracket counts as closed: 1e-7 by default. */
  public Analysis tolerance(double value) {
    return new Analysis(
        schedule,
        setting,
        new Options(
            value,
            options.timeLimit(),
            options.threads(),
            options.backend(),
            options.solver(),
            options.monitor()));
  }

  /** Ends the solve after this long, with the best bracket so far. */
  public Analysis timeLimit(Duration value) {
    return new Analysis(
        schedule,
        setting,
        new Options(
            options.tolerance(),
            value,
            options.threads(),
            options.backend(),
            options.solver(),
            options.monitor()));
  }

  /** Sets the number of threads: all cores by default. */
  public Analysis threads(int value) {
    return new Analysis(
        schedule,
        setting,
        new Options(
            options.tolerance(),
            options.timeLimit(),
            value,
            options.backend(),
            options.solver(),
            options.monitor()));
  }

  /** Sets the linear algebra. */
  public Analysis backend(Backend value) {
    return new Analysis(
        schedule,
        setting,
        new Options(
            options.tolerance(),
            options.timeLimit(),
            options.threads(),
            value,
            options.solver(),
            options.monitor()));
  }

  /** Sets the algorithm. */
  public Analysis solver(Solver value) {
    return new Analysis(
        schedule,
        setting,
        new Options(
            options.tolerance(),
            options.timeLimit(),
            options.threads(),
            options.backend(),
            value,
            options.monitor()));
  }

  /** Sets who follows the solve and can cancel it. */
  public Analysis monitor(Monitor value) {
    return new Analysis(
        schedule,
        setting,
        new Options(
            options.tolerance(),
            options.timeLimit(),
            options.threads(),
            options.backend(),
            options.solver(),
            value));
  }

  /** Asks the same question of another schedule. */
  public Analysis schedule(Schedule value) {
    return new Analysis(value, setting, options);
  }

  Setting setting() {
    return setting;
  }

  Options options() {
    return options;
  }

  /**
   * Finds the worst case.
   *
   * @throws IllegalArgumentException if the problem is too large for the memory or the solver
   */
  public WorstCase solve() {
    return new RateSolver(schedule, setting, options).solve();
  }

  /**
   * Writes the program with all its rows in sparse SDPA format. Its optimal value is the rate.
   *
   * @throws IllegalArgumentException if the rate is unbounded, or the schedule has over 300 steps
   */
  public void export(Path file) {
    if (schedule.n() > MOST_EXPORTED) {
      throw new IllegalArgumentException(
          "an export grows as n^3 and takes at most "
              + MOST_EXPORTED
              + " steps, not "
              + schedule.n());
    }
    if (Formulation.isUnbounded(setting)) {
      throw new IllegalArgumentException(
          "the distance from a gap is unbounded at mu = 0, so there is no rate to export");
    }
    AtomicFile.requireWritable(file);
    Formulation formulation = new Formulation(schedule.steps(), setting);
    Sdpa.write(formulation.compile(Selection.ALL).program(), file);
  }
}
