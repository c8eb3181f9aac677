package org.silverpep.app.cli.optimize;

import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Monitor;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Decimals;
import org.silverpep.internal.sdp.newton.Progress;
import org.silverpep.search.FamilyOptimizer;
import org.silverpep.search.Optimizer;
import picocli.CommandLine.Option;

/** The flags that say how long and how widely to search. */
final class SearchFlags {
  @Option(names = "--seed", paramLabel = "SEED", description = "The random seed (default 1).")
  long seed = 1;

  @Option(
      names = "--starts",
      paramLabel = "K",
      description =
          "Descents in each round, or a family's samples for each parameter (default 16; with memory 4).")
  @Nullable Integer starts;

  @Option(
      names = "--rounds",
      paramLabel = "K",
      description = "Rounds that vary the best schedules (default 4; with memory 1).")
  @Nullable Integer rounds;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this time with the best schedule so far, as Ctrl-C does.")
  @Nullable Double seconds;

  @Option(names = "--threads", paramLabel = "K", description = "Cores to use (default all).")
  @Nullable Integer threads;

  Optimizer applied(Optimizer plain) {
    Optimizer search = starts == null ? plain : plain.starts(starts);
    search = rounds == null ? search : search.rounds(rounds);
    return (threads == null ? search : search.threads(threads)).seed(seed);
  }

  FamilyOptimizer applied(FamilyOptimizer plain) {
    FamilyOptimizer search = starts == null ? plain : plain.starts(starts);
    return (threads == null ? search : search.threads(threads)).seed(seed);
  }

  /** Starts the clock, which all the searches of one command share. */
  Monitor monitor(Terminal terminal, String counted) {
    terminal.cancellation().listen();
    long start = terminal.now();
    long limit = seconds == null ? Long.MAX_VALUE : SolverOptions.timeLimit(seconds).toNanos();
    return new Monitor() {
      @Override
      public void progress(Progress progress) {
        terminal.progress(
            "round "
                + progress.round()
                + ", "
                + progress.iterations()
                + " "
                + counted
                + ", best "
                + Decimals.up(progress.upper(), 8));
      }

      @Override
      public void message(String line) {
        terminal.message(line);
      }

      @Override
      public boolean cancelled() {
        return terminal.cancellation().requested() || terminal.now() - start >= limit;
      }
    };
  }
}
