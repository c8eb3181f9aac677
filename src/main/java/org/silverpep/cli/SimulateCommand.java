package org.silverpep.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WitnessFiles;
import org.silverpep.io.Messages;
import org.silverpep.report.SimulationReport;
import org.silverpep.report.Text;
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
    description = "Run schedules on a real problem, and show the error that they reach.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "Examples:",
      "  pep simulate silver -n 32767 --problem half-line",
      "  pep rate 1.5,4.9,1.5 --witness w.json",
      "  pep simulate 1.5,4.9,1.5 silver constant --witness w.json"
    })
final class SimulateCommand implements Subcommand {
  @Parameters(paramLabel = "SCHEDULE", arity = "1..*", description = "Names, lists or files.")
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
  @Nullable Path witness;

  @Option(
      names = "--problem",
      paramLabel = "PROBLEM",
      description = "half-line or huber: the tight instance for each schedule.")
  @Nullable String problemName;

  @Mixin ScheduleReading reading = new ScheduleReading();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin FormatOption output = new FormatOption();
  @Spec @Nullable CommandSpec command;

  /** What the schedules run on; {@code length} is for those that bring none. */
  private record Problem(
      String name, Setting setting, OptionalInt length, Function<Schedule, Instance> instance) {}

  @Override
  public int run(Terminal terminal) throws IOException {
    Problem problem = problem(question.setting());
    List<Schedule> schedules = new ArrayList<>();
    for (String text : texts) {
      ScheduleSpec spec = reading.parse(text);
      OptionalInt fallback = spec.length().isPresent() ? spec.length() : problem.length();
      OptionalInt length = n == null ? fallback : OptionalInt.of(n);
      schedules.add(spec.resolve(length, problem.setting().relativeMu(), Map.of()));
    }
    List<History> runs = new ArrayList<>();
    for (Schedule schedule : schedules) {
      if (terminal.cancellation().requested()) {
        terminal.message("interrupted");
        return ExitStatus.UNFINISHED;
      }
      runs.add(problem.instance().apply(schedule).run(schedule));
    }
    terminal.print(new SimulationReport(problem.name(), problem.setting(), runs), output.format);
    return ExitStatus.OK;
  }

  private Problem problem(Setting asked) {
    if (witness != null && problemName == null) {
      return stored(witness, asked);
    }
    if (witness != null || problemName == null) {
      throw new IllegalArgumentException(
          "give exactly one of --witness FILE and --problem half-line|huber");
    }
    return switch (problemName) {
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
              "--problem is " + Messages.quote(problemName) + ", but must be half-line or huber");
    };
  }

  private static Problem tight(String name, Setting asked, Function<Schedule, Instance> instance) {
    if (asked.strongConvexity() > 0) {
      throw new IllegalArgumentException(
          name + " is not strongly convex; leave out --mu and --kappa");
    }
    return new Problem(name, asked, OptionalInt.empty(), instance);
  }

  private Problem stored(Path path, Setting asked) {
    WitnessFile file = WitnessFile.read(path);
    Setting stored = WitnessFiles.setting(file);
    requireSame("--method", asked.method(), stored.method());
    requireSame("--class", asked.problemClass(), stored.problemClass());
    requireSame("--metric", asked.metric(), stored.metric());
    requireSame("--initial", asked.initial(), stored.initial());
    if ((given("--mu") || given("--kappa"))
        && Math.abs(asked.relativeMu() - file.mu()) > 1e-12 * file.mu()) {
      throw new IllegalArgumentException(
          "mu/L is "
              + asked.relativeMu()
              + ", but the witness was made for "
              + file.mu()
              + "; leave out --mu and --kappa");
    }
    Instance instance = Instance.of(file.witness());
    return new Problem(
        "witness " + path, stored, OptionalInt.of(file.schedule().n()), schedule -> instance);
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

  private boolean given(String flag) {
    return Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption(flag);
  }
}
