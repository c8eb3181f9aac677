package org.silverpep.app.cli.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.app.cli.options.DigitsOption;
import org.silverpep.app.cli.options.IterateOption;
import org.silverpep.app.cli.options.PlotOption;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.options.SettingOptions;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.ProgressBar;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Format;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.sweep.SweepChart;
import org.silverpep.app.report.sweep.SweepReport;
import org.silverpep.app.report.sweep.SweepRows;
import org.silverpep.internal.exact.form.MethodPeriod;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.rate.RepeatedMethod;
import org.silverpep.internal.run.Clocked;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.schedule.Schedules;
import org.silverpep.search.Parameter;
import org.silverpep.search.Sweep;
import org.silverpep.search.SweepRow;
import org.silverpep.search.SweepSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pep sweep}. */
@Command(
    description = "Compute the rate on a grid of parameters, and show the best point.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "Examples:",
      "  pep sweep constant:a -n 10 --param a=1:2:0.01 -o steps.csv --plot steps.svg",
      "  pep sweep a,b,1.5 --param a=1:2:0.05 --param b=1:4:0.05 -o grid.csv",
      "  pep sweep momentum:a,b,0 --repeat --mu 0.1 --param a=1,2,3 --param b=0:1:0.1",
      "  pep sweep silver -n 1,3,7 --param mu=0,0.01,0.1 --format table"
    })
public final class SweepCommand implements Subcommand {
  private static final int MOST_HELD = 100_000;
  private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

  @Parameters(paramLabel = "SCHEDULE", description = "A schedule, with names in place of numbers.")
  String text = "";

  @Mixin GridOptions grid = new GridOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Save each row to this CSV file as it finishes; the same command resumes. Without it the rows are printed.")
  @Nullable Path file;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Take every Nth point from the Ith, counting from 0; see pep merge.")
  String shard = "0/1";

  @Option(names = "--dry-run", description = "Check the command, and print the number of points.")
  boolean dryRun;

  @Option(
      names = "--repeat",
      description = "Repeat each schedule for ever, and take its factor per step as the rate.")
  boolean repeat;

  @Mixin PlotOption plot = new PlotOption();
  @Mixin ScheduleReading reading = new ScheduleReading();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin IterateOption measure = new IterateOption();
  @Mixin SolverOptions solving = new SolverOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "table, json, csv, latex or markdown: of the best point with -o (default table), or else of the rows (default csv).")
  @Nullable Format format;

  @Mixin DigitsOption digits = new DigitsOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    ScheduleSpec spec = reading.parse(text);
    // A constant step or momentum is its own period. The parameters' values do not change that.
    Map<String, Double> any =
        spec.parameters().stream().collect(Collectors.toMap(name -> name, name -> 0.5));
    if (repeat
        && spec.length().isEmpty()
        && RepeatedMethod.isStationary(n -> spec.resolve(OptionalInt.of(n), 0.5, any))) {
      grid.defaultToOneStep();
    }
    List<Parameter> parameters = grid.parameters(spec, question.curvature);
    Setting setting = repeat ? repeated(spec, parameters) : question.setting(spec.hasProx());
    Question.requireProx(spec.toString(), spec.hasProx(), setting);
    Question.requireDefined(setting, measure.iterate);
    Sweep sweep = sweep(spec, parameters).setting(setting).iterate(measure.iterate);
    sweep = repeat ? sweep.repeat() : sweep;
    plot.check();
    SweepChart chart =
        plot.file == null ? null : new SweepChart(parameters, setting, measure.iterate, repeat);
    Format rows = file != null ? null : format == null ? Format.CSV : format;
    if (rows != null && rows != Format.CSV && sweep.points() > MOST_HELD) {
      throw new IllegalArgumentException(
          "--format " + Text.label(rows) + " takes at most " + MOST_HELD + " rows; use csv, or -o");
    }
    if (dryRun) {
      terminal.print(sweep.points() + "\n");
      return ExitStatus.OK;
    }
    terminal.sayNotes();
    Follower follower = new Follower(terminal, rows, chart);
    SweepSummary summary = file == null ? sweep.run(follower) : sweep.run(file, follower);
    if (rows == null) {
      terminal.print(
          new SweepReport(summary), digits.style(format == null ? Format.TABLE : format));
    } else {
      if (!follower.held.isEmpty()) {
        terminal.print(new SweepRows(follower.held), digits.style(rows));
      }
      new SweepReport(summary).lines(digits.style(rows).digits()).forEach(terminal::summary);
    }
    if (chart != null) {
      plot.write(() -> chart.figure(summary), terminal);
    }
    if (summary.rows() < summary.points()) {
      terminal.message(
          file == null
              ? "stopped; with -o a sweep can resume"
              : "stopped; the same command resumes");
      return ExitStatus.UNFINISHED;
    }
    return ExitStatus.OK;
  }

  private Setting repeated(ScheduleSpec spec, List<Parameter> parameters) {
    if (measure.iterate != Iterate.LAST) {
      throw new IllegalArgumentException(
          "--repeat measures the end of each period; leave out --iterate");
    }
    if (spec.momentum().isPresent()) {
      MethodPeriod.Cycle unused = MethodPeriod.Cycle.of(Schedules.of(spec.momentum().get(), 1));
    }
    Setting setting = question.repeated(true);
    if (parameters.stream().map(Parameter::name).noneMatch(Set.of("mu", "kappa")::contains)) {
      RepeatedMethod.requireFactor(setting);
    }
    return setting;
  }

  private Sweep sweep(ScheduleSpec spec, List<Parameter> parameters) {
    Matcher part = SHARD.matcher(shard.strip());
    if (!part.matches()) {
      throw new IllegalArgumentException(
          "--shard is " + Messages.quote(shard) + ", but must be I/N, such as 0/4");
    }
    Sweep sweep =
        Sweep.of(spec, grid.length())
            .backend(solving.backend)
            .solver(solving.solver)
            .shard(Integer.parseInt(part.group(1)), Integer.parseInt(part.group(2)));
    for (Parameter parameter : parameters) {
      sweep = sweep.over(parameter);
    }
    sweep = solving.tolerance == null ? sweep : sweep.tolerance(solving.tolerance);
    sweep = solving.threads == null ? sweep : sweep.threads(solving.threads);
    return solving.seconds == null
        ? sweep
        : sweep.timeLimit(SolverOptions.timeLimit(solving.seconds));
  }

  /** Takes the rows to the terminal and the chart. CSV is printed as it comes. */
  private static final class Follower implements Sweep.Listener, Clocked {
    final List<SweepRow> held = new ArrayList<>();

    private final Terminal terminal;
    private final @Nullable Format format;
    private final @Nullable SweepChart chart;
    private final ProgressBar bar;
    private boolean first = true;

    Follower(Terminal terminal, @Nullable Format format, @Nullable SweepChart chart) {
      this.terminal = terminal;
      this.format = format;
      this.chart = chart;
      bar = new ProgressBar(terminal);
      terminal.cancellation().listen();
    }

    @Override
    public void row(SweepRow row) {
      if (chart != null) {
        chart.add(row);
      }
      if (format == Format.CSV) {
        try {
          terminal.print(SweepRows.csv(row, first));
        } catch (IOException e) {
          throw new UncheckedIOException(e.getMessage(), e);
        }
        first = false;
      } else if (format != null) {
        held.add(row);
      }
    }

    @Override
    public void progress(int done, int points) {
      bar.show(done, points);
    }

    @Override
    public void message(String line) {
      terminal.message(line);
    }

    @Override
    public long now() {
      return terminal.now();
    }

    @Override
    public boolean cancelled() {
      return terminal.cancellation().requested();
    }
  }
}
