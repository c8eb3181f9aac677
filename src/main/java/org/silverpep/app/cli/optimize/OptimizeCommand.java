package org.silverpep.app.cli.optimize;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Setting;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.IterateOption;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.options.SettingOptions;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Format;
import org.silverpep.app.report.optimize.SearchReport;
import org.silverpep.app.report.schedule.ScheduleReport;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.sdp.newton.Progress;
import org.silverpep.schedule.Schedule;
import org.silverpep.search.FamilyOptimizer;
import org.silverpep.search.Optimizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pep optimize}. */
@Command(
    description =
        "Search for the schedule, or the member of a family, with the lowest worst case. It finds a local optimum.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      "%nExamples:",
      "  pep optimize -n 7 -o best.txt && pep rate best.txt",
      "  pep optimize -n 5 --method gd --random-starts --seed 3",
      "  pep optimize -n 15 --from silver --time-limit 60",
      "  pep optimize constant:a -n 10 --method gd --param a=1:2",
      "  pep optimize cycle:a,b -n 8 --param a=1:2 --param b=1:4"
    })
public final class OptimizeCommand implements Subcommand {
  @Mixin FamilyOptions family = new FamilyOptions();

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "The number of steps; at most 128 if all are free.")
  @Nullable Integer n;

  @Option(
      names = "--from",
      paramLabel = "SCHEDULE",
      description = "Start here, not at the built-in schedules and their joins.")
  @Nullable String from;

  @Option(names = "--random-starts", description = "Start only at random steps.")
  boolean random;

  @Option(names = "--seed", paramLabel = "SEED", description = "The random seed (default 1).")
  long seed = 1;

  @Option(
      names = "--starts",
      paramLabel = "K",
      description =
          "Descents in each round, or a family's samples for each parameter (default 16).")
  @Nullable Integer starts;

  @Option(
      names = "--rounds",
      paramLabel = "K",
      description = "Rounds that vary the best schedules (default 4).")
  @Nullable Integer rounds;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the steps, for pep rate: as text, .csv or .json.")
  @Nullable Path file;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop after this time with the best schedule so far, as Ctrl-C does.")
  @Nullable Double seconds;

  @Option(names = "--threads", paramLabel = "K", description = "Cores to use (default all).")
  @Nullable Integer threads;

  @Mixin ScheduleReading reading = new ScheduleReading();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin IterateOption measure = new IterateOption();
  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    SearchReport result = family.given() ? searchFamily(terminal) : searchSteps(terminal);
    // Printed first, so that a long search is not lost to a full disk.
    terminal.print(result, output.style());
    if (file != null) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      StringWriter text = new StringWriter();
      Format format =
          name.endsWith(".json") ? Format.JSON : name.endsWith(".csv") ? Format.CSV : Format.TABLE;
      format.write(new ScheduleReport(result.worst().schedule()), text);
      AtomicFile.writeString(file, text.toString());
    }
    return result.finished() ? ExitStatus.of(result.worst().status()) : ExitStatus.UNFINISHED;
  }

  private SearchReport searchSteps(Terminal terminal) {
    Optimizer.Result result =
        optimizer(question.setting()).monitor(monitor(terminal, "descents")).run();
    return new SearchReport(result.worstCase(), result.finished(), Map.of(), List.of());
  }

  private SearchReport searchFamily(Terminal terminal) {
    if (from != null || random || rounds != null) {
      throw new IllegalArgumentException(
          "--from, --random-starts and --rounds are for free steps; leave them out with a family");
    }
    FamilyOptimizer search =
        family
            .optimizer(reading, length())
            .setting(question.setting())
            .iterate(measure.iterate)
            .seed(seed);
    search = starts == null ? search : search.starts(starts);
    search = threads == null ? search : search.threads(threads);
    search = seconds == null ? search : search.timeLimit(SolverOptions.timeLimit(seconds));
    FamilyOptimizer.Result result = search.monitor(monitor(terminal, "solves")).run();
    List<String> atAnEnd =
        family.ranges().entrySet().stream()
            .filter(
                range ->
                    Collections.frequency(range.getValue(), result.parameters().get(range.getKey()))
                        == 1)
            .map(Map.Entry::getKey)
            .toList();
    return new SearchReport(result.worstCase(), result.finished(), result.parameters(), atAnEnd);
  }

  private OptionalInt length() {
    return n == null ? OptionalInt.empty() : OptionalInt.of(n);
  }

  private Optimizer optimizer(Setting setting) {
    Optimizer optimizer;
    if (from != null && random) {
      throw new IllegalArgumentException(
          "--from and --random-starts contradict each other; give one");
    } else if (from != null) {

      Schedule start = reading.parse(from).resolve(length(), setting.relativeMu(), Map.of());
      optimizer = Optimizer.of(start.n()).from(start);
    } else if (n == null) {
      throw new IllegalArgumentException(
          "give the number of steps with -n, or a start with --from");
    } else {
      optimizer = random ? Optimizer.of(n).randomStartsOnly() : Optimizer.of(n);
    }
    optimizer = starts == null ? optimizer : optimizer.starts(starts);
    optimizer = rounds == null ? optimizer : optimizer.rounds(rounds);
    optimizer = threads == null ? optimizer : optimizer.threads(threads);
    optimizer = seconds == null ? optimizer : optimizer.timeLimit(SolverOptions.timeLimit(seconds));
    return optimizer.setting(setting).iterate(measure.iterate).seed(seed);
  }

  private static Monitor monitor(Terminal terminal, String counted) {
    terminal.cancellation().listen();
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
        return terminal.cancellation().requested();
      }
    };
  }
}
