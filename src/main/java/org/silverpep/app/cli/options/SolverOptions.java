package org.silverpep.app.cli.options;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Backend;
import org.silverpep.analysis.Solver;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.cli.terminal.TerminalMonitor;
import org.silverpep.app.report.Text;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Schedule;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
public final class SolverOptions {
  private static final double MAX_SECONDS = 1e9;

  @Option(
      names = "--tol",
      paramLabel = "TOL",
      description = "The relative width of the bracket (default 1e-7).")
  public @Nullable Double tolerance;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop a solve after this time with the best bracket so far, as Ctrl-C does.")
  public @Nullable Double seconds;

  @Option(names = "--threads", paramLabel = "K", description = "Cores to use (default all).")
  public @Nullable Integer threads;

  @Option(
      names = "--backend",
      paramLabel = "BACKEND",
      description = "The linear algebra: auto (default), openblas or ojalgo.")
  public Backend backend = Backend.AUTO;

  @Option(
      names = "--solver",
      paramLabel = "SOLVER",
      description =
          "ipm (default); full, with all rows at once; or ojalgo, an independent check for short schedules.")
  public Solver solver = Solver.IPM;

  public static Duration timeLimit(double seconds) {
    if (!(seconds > 0)) {
      throw new IllegalArgumentException(
          "--time-limit is " + seconds + ", but must be a positive number of seconds");
    }
    return Duration.ofNanos((long) Math.ceil(Math.min(seconds, MAX_SECONDS) * 1e9));
  }

  /** Returns the options for a model, whose solve is followed on the terminal under a label. */
  public SolveOptions options(Terminal terminal, String label) {
    SolveOptions options =
        SolveOptions.defaults()
            .withLibrary(
                switch (backend) {
                  case AUTO -> SolveOptions.Library.AUTO;
                  case OPENBLAS -> SolveOptions.Library.OPENBLAS;
                  case OJALGO -> SolveOptions.Library.OJALGO;
                })
            .withAlgorithm(
                switch (solver) {
                  case IPM -> SolveOptions.Algorithm.IPM;
                  case FULL -> SolveOptions.Algorithm.FULL;
                  case OJALGO -> SolveOptions.Algorithm.OJALGO;
                })
            .withClock(terminal::now)
            .withTimeLimit(seconds == null ? null : timeLimit(seconds));
    if (tolerance != null) {
      options = options.withTolerance(tolerance);
    }
    if (threads != null) {
      options = options.withThreads(threads);
    }
    return options.withListener(new TerminalMonitor(terminal, label));
  }

  /** Returns the analysis of this schedule, followed on the terminal and ready to solve. */
  public Analysis analysis(Question question, Terminal terminal) {
    Schedule schedule = question.schedule();
    Analysis analysis =
        Analysis.of(schedule)
            .setting(question.setting())
            .iterate(question.iterate())
            .backend(backend)
            .solver(solver);
    if (tolerance != null) {
      analysis = analysis.tolerance(tolerance);
    }
    if (threads != null) {
      analysis = analysis.threads(threads);
    }
    if (seconds != null) {
      analysis = analysis.timeLimit(timeLimit(seconds));
    }
    String label = Text.shorten(schedule.name(), 16) + ", n = " + schedule.n();
    return analysis.monitor(new TerminalMonitor(terminal, label));
  }
}
