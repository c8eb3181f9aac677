package org.silverpep.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.report.ComparisonReport;
import org.silverpep.report.Outcome;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pep compare}. */
@Command(
    description = "Show the worst-case rates of schedules side by side.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "Examples:",
      "  pep compare -n 1,3,7,15",
      "  pep compare silver obs-f -n 1..15 --method gd --format csv",
      "  pep compare silver 1.5,4.9,1.5"
    })
final class CompareCommand implements Subcommand {
  private static final List<String> DEFAULT_SCHEDULES = List.of("silver", "constant", "chebyshev");
  private static final String DEFAULT_LENGTHS = "1,3,7,15";

  @Parameters(
      paramLabel = "SCHEDULE",
      description = "Names, lists or files (default silver constant chebyshev).")
  List<String> texts = new ArrayList<>();

  @Option(
      names = "-n",
      paramLabel = "LENGTHS",
      description =
          "Numbers of steps, such as 1,3,7 or 1..15 (default those of the lists and files, or else "
              + DEFAULT_LENGTHS
              + ").")
  @Nullable String lengthsText;

  @Mixin ScheduleReading reading = new ScheduleReading();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin SolverOptions solving = new SolverOptions();
  @Mixin FormatOption output = new FormatOption();

  /** A schedule as the user wrote it. */
  private record Entry(ScheduleSpec spec, Setting setting) {
    Schedule at(int n) {
      return spec.resolve(OptionalInt.of(n), setting.relativeMu(), Map.of());
    }
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    Setting setting = question.setting();
    List<Entry> entries = new ArrayList<>();
    for (String text : texts.isEmpty() ? DEFAULT_SCHEDULES : texts) {
      entries.add(new Entry(reading.parse(text), setting));
    }
    NavigableSet<Integer> lengths = lengths(entries);
    entries.forEach(entry -> requireUsable(entry, lengths));

    List<List<Outcome>> series = new ArrayList<>();
    for (Entry entry : entries) {
      OptionalInt own = entry.spec().length();
      List<Integer> at = own.isPresent() ? List.of(own.getAsInt()) : List.copyOf(lengths);
      series.add(at.stream().map(n -> solve(entry, n, terminal)).toList());
    }
    if (series.stream().flatMap(List::stream).noneMatch(Outcome.Solved.class::isInstance)) {
      throw new IllegalArgumentException(((Outcome.Unavailable) series.get(0).get(0)).reason());
    }
    terminal.print(new ComparisonReport(setting, series), output.format);
    return terminal.cancellation().requested() ? ExitStatus.UNFINISHED : ExitStatus.OK;
  }

  private NavigableSet<Integer> lengths(List<Entry> entries) {
    if (lengthsText != null) {
      return Lengths.parse(lengthsText);
    }
    NavigableSet<Integer> own = new TreeSet<>();
    entries.forEach(entry -> entry.spec().length().ifPresent(own::add));
    return own.isEmpty() ? Lengths.parse(DEFAULT_LENGTHS) : own;
  }

  /**
   * Refuses, before any solve, a schedule that is wrong as written: a list that fits none of the
   * lengths, or a family that exists at none of them and not even for one step.
   */
  private static void requireUsable(Entry entry, NavigableSet<Integer> lengths) {
    OptionalInt own = entry.spec().length();
    if (own.isPresent()) {
      entry.at(lengths.contains(own.getAsInt()) ? own.getAsInt() : lengths.first());
    } else if (!exists(entry, 1) && lengths.stream().noneMatch(n -> exists(entry, n))) {
      entry.at(lengths.first());
    }
  }

  private static boolean exists(Entry entry, int n) {
    try {
      entry.at(n);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private Outcome solve(Entry entry, int n, Terminal terminal) {
    try {
      return new Outcome.Solved(solving.analysis(entry.at(n), entry.setting(), terminal).solve());
    } catch (IllegalArgumentException | OutOfMemoryError e) {
      return new Outcome.Unavailable(entry.spec().toString(), n, Failures.describe(e));
    }
  }
}
