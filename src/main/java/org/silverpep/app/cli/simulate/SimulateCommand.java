package org.silverpep.app.cli.simulate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.IterateOption;
import org.silverpep.app.cli.options.PlotOption;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.options.SettingOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.FileRole;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.cli.terminal.TerminalMonitor;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.simulate.Guarantee;
import org.silverpep.app.report.simulate.HistoryChart;
import org.silverpep.app.report.simulate.SimulationReport;
import org.silverpep.app.report.simulate.SimulationReport.Subject;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.rate.WitnessFiles;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.simulation.History;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.WitnessFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code pep simulate}. */
@Command(
    description = "Run schedules on a real problem, and show their error beside its guarantee.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "Examples:",
      "  pep simulate silver constant fista -n 127 --problem lasso --plot runs.svg",
      "  pep simulate silver -n 31 --problem logistic --data my.csv --target label",
      "  pep simulate silver -n 32767 --problem half-line",
      "  pep rate 1.5,4.9,1.5 --witness w.json",
      "  pep simulate 1.5,4.9,1.5 silver constant --witness w.json"
    })
public final class SimulateCommand implements Subcommand {
  private static final String PROBLEMS = "lasso, nnls, box, logistic, half-line or huber";

  @Parameters(
      paramLabel = "SCHEDULE",
      description =
          "Names, lists, files or methods with momentum; see below. By default that of the witness.")
  List<String> texts = new ArrayList<>();

  @Option(
      names = "-n",
      paramLabel = "N",
      description = "The number of steps (default that of the witness). A list brings its own.")
  @Nullable Integer n;

  @Option(
      names = "--witness",
      paramLabel = "FILE",
      description = "Run on a file from pep rate --witness, in the setting that it holds.")
  @FileRole(FileRole.Kind.INPUT)
  @Nullable Path witness;

  @Option(
      names = "--problem",
      paramLabel = "PROBLEM",
      description =
          "lasso, nnls, box or logistic, on data; or half-line or huber, the tight instance for each schedule.")
  @Nullable String problemName;

  @Mixin DataOptions data = new DataOptions();
  @Mixin ScheduleReading reading = new ScheduleReading();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin IterateOption measure = new IterateOption();
  @Mixin FormatOption output = new FormatOption();
  @Mixin PlotOption plot = new PlotOption();
  @Spec @Nullable CommandSpec command;

  /** What the schedules run on; {@code length} is for those that bring none. */
  private record Problem(
      String name,
      Setting setting,
      Iterate iterate,
      OptionalInt length,
      Function<Schedule, Instance> instance,
      @Nullable Subject subject) {}

  @Override
  public int run(Terminal terminal) throws IOException {
    plot.check();
    if (texts.isEmpty() && witness == null) {
      throw new IllegalArgumentException("give a SCHEDULE to run, such as silver -n 31");
    }
    WitnessFile saved = witness == null || problemName != null ? null : WitnessFile.read(witness);
    Problem problem = problem(question.setting(), saved);
    Question.requireDefined(problem.setting(), problem.iterate());
    List<Schedule> schedules =
        saved != null && texts.isEmpty()
            ? List.of(n == null ? saved.schedule() : saved.schedule().prefix(n))
            : schedules(problem);
    List<History> histories = new ArrayList<>();
    for (Schedule schedule : schedules) {
      if (terminal.cancellation().requested()) {
        terminal.message("interrupted");
        return ExitStatus.UNFINISHED;
      }
      terminal.progress("running " + schedule.name());
      Instance instance = problem.instance().apply(schedule);
      histories.add(
          instance.run(schedule, problem.iterate()).withStart(problem.setting().countsStart()));
    }
    List<SimulationReport.Run> runs = new ArrayList<>();
    for (History history : histories) {
      TerminalMonitor monitor = new TerminalMonitor(terminal, history.schedule().name());
      runs.add(
          new SimulationReport.Run(history, Guarantee.of(history, problem.setting(), monitor)));
    }
    SimulationReport report =
        new SimulationReport(problem.name(), problem.setting(), problem.subject(), runs);
    plot.write(() -> HistoryChart.of(problem.name(), problem.setting(), histories), terminal);
    terminal.print(report, output.style());
    return terminal.cancellation().requested() ? ExitStatus.UNFINISHED : ExitStatus.OK;
  }

  private List<Schedule> schedules(Problem problem) {
    List<Schedule> schedules = new ArrayList<>();
    for (String text : texts) {
      ScheduleSpec spec = reading.parse(text);
      OptionalInt fallback = spec.length().isPresent() ? spec.length() : problem.length();
      OptionalInt length = n == null ? fallback : OptionalInt.of(n);
      if (spec.momentum().isPresent() && length.isEmpty()) {
        throw new IllegalArgumentException(spec + " needs a number of steps; give -n");
      }
      schedules.add(spec.resolve(length, problem.setting().relativeMu(), Map.of()));
    }
    return schedules;
  }

  private Problem problem(Setting asked, @Nullable WitnessFile saved) {
    if (saved != null) {
      refuse(DataOptions.FLAGS, "a witness takes no data");
      return stored(saved, asked);
    }
    if (witness != null || problemName == null) {
      throw new IllegalArgumentException(
          "give exactly one of --witness FILE and --problem, which is " + PROBLEMS);
    }
    String name = problemName.toLowerCase(Locale.ROOT);
    return switch (name) {
      case "lasso", "nnls", "box", "logistic" -> {
        refuse(List.of("-L", "-R", "--delta"), "the data of " + name + " fixes L, R and the gap");
        refuse(List.of("--mu", "--kappa"), name + " is only known to be convex");
        Subject subject = data.subject(name, asked);
        yield new Problem(
            name,
            asked,
            measure.iterate,
            OptionalInt.empty(),
            schedule -> subject.instance(),
            subject);
      }
      case "half-line" -> {
        if (asked.method() == Method.GD) {
          throw new IllegalArgumentException(
              "half-line has a constraint, so --method gd cannot run on it; use --problem huber");
        }
        yield tight("half-line", asked, Instance::halfLine);
      }
      case "huber" -> {
        if (asked.problemClass() == ProblemClass.QUADRATIC) {
          throw new IllegalArgumentException("huber is not quadratic; leave out --class");
        }
        Setting setting = given("--method") ? asked : asked.withMethod(Method.GD);
        yield tight("huber", setting, Instance::huber);
      }
      default ->
          throw new IllegalArgumentException(
              "--problem is " + Messages.quote(problemName) + ", but must be " + PROBLEMS);
    };
  }

  private Problem tight(String name, Setting asked, Function<Schedule, Instance> instance) {
    refuse(DataOptions.FLAGS, name + " takes no data");
    if (asked.strongConvexity() > 0) {
      throw new IllegalArgumentException(
          name + " is not strongly convex; leave out --mu and --kappa");
    }
    return new Problem(name, asked, measure.iterate, OptionalInt.empty(), instance, null);
  }

  private Problem stored(WitnessFile file, Setting asked) {
    Setting stored = WitnessFiles.setting(file);
    requireSame("--method", asked.method(), stored.method());
    requireSame("--class", asked.problemClass(), stored.problemClass());
    requireSame("--metric", asked.metric(), stored.metric());
    requireSame("--initial", asked.initial(), stored.initial());
    if (asked.countsStart() && !stored.countsStart()) {
      throw new IllegalArgumentException("the witness was made without --with-start; leave it out");
    }
    requireSame("--iterate", measure.iterate, file.witness().iterate());
    if ((given("--mu") || given("--kappa"))
        && Math.abs(asked.relativeMu() - file.mu()) > 1e-12 * Math.abs(file.mu())) {
      throw new IllegalArgumentException(
          "mu/L is "
              + asked.relativeMu()
              + ", but the witness was made for "
              + file.mu()
              + "; leave out --mu and --kappa");
    }
    Instance instance = Instance.of(file.witness());
    return new Problem(
        "witness " + witness,
        stored,
        file.witness().iterate(),
        OptionalInt.of(file.schedule().n()),
        schedule -> instance,
        null);
  }

  private <E extends Enum<E>> void requireSame(String flag, E asked, E stored) {
    if (given(flag) && asked != stored) {
      throw new IllegalArgumentException(
          flag
              + " is "
              + Text.label(asked)
              + ", but the witness was made for "
              + Text.label(stored)
              + "; leave the flag out");
    }
  }

  private void refuse(List<String> flags, String reason) {
    for (String flag : flags) {
      if (given(flag)) {
        throw new IllegalArgumentException(reason + "; leave out " + flag);
      }
    }
  }

  private boolean given(String flag) {
    return Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption(flag);
  }
}
