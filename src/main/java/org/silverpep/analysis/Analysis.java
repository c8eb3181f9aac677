package org.silverpep.analysis;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.silverpep.contraction.Contraction;
import org.silverpep.internal.contraction.SolvedPeriod;
import org.silverpep.internal.rate.Linearisation;
import org.silverpep.internal.rate.MisjudgedRate;
import org.silverpep.internal.rate.Prefixes;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.rate.RateSolver;
import org.silverpep.internal.rate.RepeatedMethod;
import org.silverpep.internal.run.Clocked;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Iterate;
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
  private final Question question;
  private final SolveOptions options;

  private Analysis(Question question, SolveOptions options) {
    this.question = question;
    this.options = options;
  }

  /**
   * Asks about the last iterate in {@link Setting#DEFAULT}; with h = 0 if the method has no prox.
   */
  public static Analysis of(Schedule schedule) {
    boolean smooth = !schedule.hasProx();
    Setting setting = smooth ? Setting.DEFAULT.withMethod(Method.GD) : Setting.DEFAULT;
    return new Analysis(new Question(schedule, setting), SolveOptions.defaults());
  }

  /** Replaces the whole setting. */
  public Analysis setting(Setting value) {
    return new Analysis(question.with(Objects.requireNonNull(value, "the setting")), options);
  }

  /** Sets the method. */
  public Analysis method(Method value) {
    return setting(question.setting().withMethod(value));
  }

  /** Sets what is measured at the end. */
  public Analysis metric(Metric value) {
    return setting(question.setting().withMetric(value));
  }

  /** Sets where it is measured: at the last iterate by default. It is no part of the setting. */
  public Analysis iterate(Iterate value) {
    return new Analysis(
        new Question(
            question.schedule(), question.setting(), Objects.requireNonNull(value, "the iterate")),
        options);
  }

  /** Sets whether x0 competes for the best iterate: by default it does not. */
  public Analysis withStart(boolean value) {
    return setting(question.setting().withStart(value));
  }

  /** Sets what is known at the start. */
  public Analysis initial(Initial value) {
    return setting(question.setting().withInitial(value));
  }

  /** Sets the strong convexity of f, or below 0 its weak convexity. */
  public Analysis mu(double value) {
    return setting(question.setting().withStrongConvexity(value));
  }

  /** Sets the relative width at which the bracket counts as closed: 1e-7 by default. */
  public Analysis tolerance(double value) {
    return new Analysis(question, options.withTolerance(value));
  }

  /** Ends the solve after this long, with the best bracket so far. */
  public Analysis timeLimit(Duration value) {
    return new Analysis(question, options.withTimeLimit(value));
  }

  /** Sets the number of threads: all cores by default. */
  public Analysis threads(int value) {
    return new Analysis(question, options.withThreads(value));
  }

  /** Sets the linear algebra. */
  public Analysis backend(Backend value) {
    SolveOptions.Library library =
        switch (Objects.requireNonNull(value, "the back end")) {
          case AUTO -> SolveOptions.Library.AUTO;
          case OPENBLAS -> SolveOptions.Library.OPENBLAS;
          case OJALGO -> SolveOptions.Library.OJALGO;
        };
    return new Analysis(question, options.withLibrary(library));
  }

  /** Sets the algorithm. */
  public Analysis solver(Solver value) {
    SolveOptions.Algorithm algorithm =
        switch (Objects.requireNonNull(value, "the solver")) {
          case IPM -> SolveOptions.Algorithm.IPM;
          case FULL -> SolveOptions.Algorithm.FULL;
          case OJALGO -> SolveOptions.Algorithm.OJALGO;
        };
    return new Analysis(question, options.withAlgorithm(algorithm));
  }

  /** Sets who follows the solve and can cancel it. */
  public Analysis monitor(Monitor value) {
    Relay relay = new Relay(Objects.requireNonNull(value, "the monitor"));
    return new Analysis(question, options.withListener(relay).withClock(Clocked.clockOf(value)));
  }

  private record Relay(Monitor monitor) implements SolveOptions.Listener {
    @Override
    public void progress(int round, int rows, int iterations, double lower, double upper) {
      monitor.progress(new Monitor.Progress(round, rows, iterations, lower, upper));
    }

    @Override
    public void message(String line) {
      monitor.message(line);
    }

    @Override
    public boolean cancelled() {
      return monitor.cancelled();
    }
  }

  /** Asks the same question of another schedule. */
  public Analysis schedule(Schedule value) {
    return new Analysis(question.with(Objects.requireNonNull(value, "the schedule")), options);
  }

  /**
   * Finds the worst case.
   *
   * @throws IllegalArgumentException if the problem is not defined, or too large for the memory or
   *     the solver
   */
  public WorstCase solve() {
    return new WorstCase(RateSolver.solve(question, options));
  }

  /**
   * Finds the worst case when every step is multiplied by one factor in a range, as it is when L is
   * misjudged. The factors are scanned, and each peak is refined, so the result is numerical:
   * nothing is proved between them. The time limit holds for the whole scan.
   */
  public WorstCase misjudged(double low, double high) {
    MisjudgedRate scan = MisjudgedRate.solve(question, low, high, options);
    return new WorstCase(scan, question.schedule(), new Misjudgement(low, high, scan.factor()));
  }

  /**
   * Finds the worst case after each of the steps 1 to n, for up to 1,023. The time limit holds for
   * each, and the monitor is called from several threads, one at a time.
   */
  public List<WorstCase> prefixes() {
    return Prefixes.solve(question, options).stream().map(WorstCase::new).toList();
  }

  /**
   * Repeats the schedule for ever, and finds the least factor per period that a Lyapunov function
   * proves; at mu = 0, a bound on the sum of the metric. The time limit holds for the whole search.
   *
   * @throws IllegalArgumentException if the method has no period, or it is too long
   */
  public Contraction contraction() {
    return contraction(OptionalDouble.empty(), 0);
  }

  /**
   * As {@link #contraction()}, with more choices.
   *
   * @param factor if given, there is no search: the result has the least constant at this factor
   * @param memory how many further steps' gradients and values the Lyapunov function may use
   */
  public Contraction contraction(OptionalDouble factor, int memory) {
    return new SolvedPeriod(RepeatedMethod.of(question, memory), factor, options);
  }

  /**
   * Takes one step of a search: returns the best schedule in a linear model of the rate around a
   * solved one, or nothing if there is no such model. It solves with this analysis's options.
   *
   * @param radius the share of itself by which each step may change
   */
  public Optional<Improvement> improve(WorstCase worst, double radius) {
    return Linearisation.around(worst.answer, radius, options);
  }

  /**
   * Writes the program with all its rows in sparse SDPA format. Its optimal value is the rate.
   *
   * @throws IllegalArgumentException if the rate is unbounded, or the schedule has over 300 steps
   */
  public void export(Path file) {
    RateSolver.export(question, file);
  }
}
