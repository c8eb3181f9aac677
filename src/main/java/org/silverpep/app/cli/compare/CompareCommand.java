package org.silverpep.app.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Setting;
import org.silverpep.app.chart.FigureFormat;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.IterateOption;
import org.silverpep.app.cli.options.Lengths;
import org.silverpep.app.cli.options.MisjudgedOption;
import org.silverpep.app.cli.options.PlotOption;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.options.SettingOptions;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Failures;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.compare.ComparisonPage;
import org.silverpep.app.report.compare.ComparisonReport;
import org.silverpep.app.report.compare.RateChart;
import org.silverpep.app.report.rate.Outcome;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.rate.Question;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pep compare}. */
@Command(
    description = "Show the worst-case rates of schedules side by side.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "Examples:",
      "  pep compare -n 1,3,7,15 --html report.html --plot rates.pdf",
      "  pep compare silver obs-f -n 1..15 --method gd --format csv",
      "  pep compare silver fista pogm optista -n 7,15,31",
      "  pep compare 'c*silver' --param c=0.9,1,1.1 -n 7,15",
      "  pep compare silver --series mine n3.csv n7.csv",
      "  pep compare silver 1.5,4.9,1.5"
    })
public final class CompareCommand implements Subcommand {
  private static final List<String> DEFAULT_SCHEDULES = List.of("silver", "constant", "chebyshev");

  /** The page adds FISTA unasked up to this length, where it takes seconds. */
  private static final int LONGEST_BASELINE = 63;

  private static final String DEFAULT_LENGTHS = "1,3,7,15";

  @Parameters(
      paramLabel = "SCHEDULE",
      description =
          "Names, lists, files or methods with momentum (default silver constant chebyshev).")
  List<String> texts = new ArrayList<>();

  @Option(
      names = "-n",
      paramLabel = "LENGTHS",
      description =
          "Numbers of steps, such as 1,3,7 or 1..15 (default those of the lists and files, or else "
              + DEFAULT_LENGTHS
              + ").")
  @Nullable String lengthsText;

  @Mixin SeriesOption named = new SeriesOption();
  @Mixin Members members = new Members();
  @Mixin ScheduleReading reading = new ScheduleReading();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin IterateOption measure = new IterateOption();
  @Mixin MisjudgedOption misjudged = new MisjudgedOption();
  @Mixin SolverOptions solving = new SolverOptions();
  @Mixin FormatOption output = new FormatOption();
  @Mixin PlotOption plot = new PlotOption();

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write one self-contained page with the table, charts and simulated runs.")
  @Nullable Path page;

  @Spec @Nullable CommandSpec command;

  /**
   * One curve: a schedule as the user wrote it, or a series.
   *
   * @param own the lengths that it has; none if it exists at any
   */
  private record Entry(
      String name, NavigableSet<Integer> own, IntFunction<ScheduleSpec> specs, Setting setting) {
    static Entry of(ScheduleSpec spec, Setting setting) {
      NavigableSet<Integer> own = new TreeSet<>();
      spec.length().ifPresent(own::add);
      return new Entry(spec.toString(), own, n -> spec, setting);
    }

    static Entry of(String label, NavigableMap<Integer, ScheduleSpec> members, Setting setting) {
      return new Entry(
          label,
          members.navigableKeySet(),
          n -> members.getOrDefault(n, members.firstEntry().getValue()),
          setting);
    }

    Schedule at(int n) {
      return specs.apply(n).resolve(OptionalInt.of(n), setting.relativeMu(), Map.of()).named(name);
    }

    /** Returns those of the lengths that it has. */
    Set<Integer> among(Set<Integer> lengths) {
      return own.isEmpty()
          ? lengths
          : own.stream().filter(lengths::contains).collect(Collectors.toCollection(TreeSet::new));
    }
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    checkFiles();
    Optional<double[]> unused = misjudged.range();
    List<ScheduleSpec> families =
        (texts.isEmpty() && !named.given() ? defaults() : texts)
            .stream().map(reading::parse).toList();
    Map<String, NavigableMap<Integer, ScheduleSpec>> curves = named.read(reading);
    Setting setting =
        question.setting(
            Stream.concat(
                    families.stream(),
                    curves.values().stream().flatMap(each -> each.values().stream()))
                .anyMatch(ScheduleSpec::hasProx));
    Question.requireDefined(setting, measure.iterate);
    List<Entry> entries = new ArrayList<>();
    for (ScheduleSpec family : families) {
      members.of(family).forEach(member -> entries.add(Entry.of(member, setting)));
    }
    curves.forEach((label, each) -> entries.add(Entry.of(label, each, setting)));
    members.requireUsedBy(families);
    NavigableSet<Integer> lengths = lengths(entries);
    entries.forEach(entry -> requireUsable(entry, lengths));

    List<List<Outcome>> series = solve(entries, lengths, terminal);
    if (series.stream().flatMap(List::stream).noneMatch(Outcome.Solved.class::isInstance)) {
      throw new IllegalArgumentException(((Outcome.Unavailable) series.get(0).get(0)).reason());
    }
    ComparisonReport report = new ComparisonReport(setting, measure.iterate, series);
    plot.write(() -> RateChart.of(report), terminal);
    Path html = page;
    if (html != null) {
      terminal.attempt(() -> writePage(html, withBaseline(report, entries, lengths, terminal)));
    }
    terminal.print(report, output.style());
    return terminal.cancellation().requested() ? ExitStatus.UNFINISHED : ExitStatus.OK;
  }

  /** Chebyshev's steps exist only for convex f. */
  private List<String> defaults() {
    return question.setting().relativeMu() < 0
        ? DEFAULT_SCHEDULES.subList(0, 2)
        : DEFAULT_SCHEDULES;
  }

  private void checkFiles() {
    plot.check();
    if (page != null) {
      FigureFormat.requireDrawing();
    }
  }

  private ComparisonReport withBaseline(
      ComparisonReport report,
      List<Entry> entries,
      NavigableSet<Integer> lengths,
      Terminal terminal) {
    Set<Integer> quick = lengths.headSet(LONGEST_BASELINE, true);
    Entry fista = Entry.of(ScheduleSpec.parse("fista"), report.setting());
    if (entries.stream().anyMatch(entry -> entry.name().equals(fista.name()))
        || quick.isEmpty()
        || terminal.cancellation().requested()) {
      return report;
    }
    List<List<Outcome>> series = new ArrayList<>(report.series());
    series.addAll(solve(List.of(fista), quick, terminal));
    return new ComparisonReport(report.setting(), report.iterate(), series);
  }

  private void writePage(Path file, ComparisonReport report) {
    List<String> arguments =
        Objects.requireNonNull(command).root().commandLine().getParseResult().originalArgs();
    AtomicFile.writeString(
        file,
        ComparisonPage.of(report, "pep " + ShellWords.join(arguments), output.style().digits()));
  }

  private NavigableSet<Integer> lengths(List<Entry> entries) {
    if (lengthsText != null) {
      return Lengths.parse(lengthsText);
    }
    NavigableSet<Integer> own = new TreeSet<>();
    entries.forEach(entry -> own.addAll(entry.own()));
    return own.isEmpty() ? Lengths.parse(DEFAULT_LENGTHS) : own;
  }

  /**
   * Refuses, before any solve, a schedule that is wrong as written: a list that fits none of the
   * lengths, or a family that exists at none of them and not even for one step.
   */
  private static void requireUsable(Entry entry, NavigableSet<Integer> lengths) {
    if (!entry.own().isEmpty()) {
      Set<Integer> shown = entry.among(lengths);
      (shown.isEmpty() ? Set.of(lengths.first()) : shown).forEach(entry::at);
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

  private List<List<Outcome>> solve(List<Entry> entries, Set<Integer> lengths, Terminal terminal) {
    List<Batch.Case> cases = new ArrayList<>();
    List<Integer> starts = new ArrayList<>(List.of(0));
    for (Entry entry : entries) {
      for (int n : entry.among(lengths)) {
        cases.add(new Batch.Case(entry.name(), n, tune -> solve(entry, n, tune, terminal)));
      }
      starts.add(cases.size());
    }
    int cores = Runtime.getRuntime().availableProcessors();
    int threads = solving.threads == null ? cores : Math.min(cores, solving.threads);
    List<Outcome> outcomes = Batch.solve(cases, entries.get(0).setting(), threads, terminal);
    return IntStream.range(0, entries.size())
        .mapToObj(i -> outcomes.subList(starts.get(i), starts.get(i + 1)))
        .toList();
  }

  private Outcome solve(Entry entry, int n, UnaryOperator<Analysis> tune, Terminal terminal) {
    try {
      Question asked = new Question(entry.at(n), entry.setting(), measure.iterate);
      return new Outcome.Solved(misjudged.solve(tune.apply(solving.analysis(asked, terminal))));
    } catch (IllegalArgumentException | OutOfMemoryError e) {
      return new Outcome.Unavailable(entry.name(), n, Failures.describe(e));
    }
  }
}
