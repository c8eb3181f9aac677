package org.silverpep.app.cli.contraction;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.app.cli.options.Lengths;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.options.SettingOptions;
import org.silverpep.app.report.contraction.NamedPeriod;
import org.silverpep.internal.contraction.PeriodQuestion;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.TextInput;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.rate.RepeatedMethod;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that name periods: schedules and methods in a setting, and model files. */
final class PeriodArguments {
  private static final int MOST_PERIODS = 1000;

  /** The flags that say nothing of a model, which states its own method and setting. */
  private static final List<String> OF_METHODS =
      List.of(
          "-n",
          "--memory",
          "--method",
          "--class",
          "--metric",
          "--initial",
          "-L",
          "--mu",
          "--kappa",
          "-R",
          "--delta");

  @Parameters(
      paramLabel = "PERIOD",
      arity = "1..*",
      description = "A schedule, a method with constant momentum, or a model file with a period.")
  List<String> texts = new ArrayList<>();

  @Option(
      names = "-n",
      paramLabel = "LENGTHS",
      description = "The steps of one period, such as 4 or 2,4,8. A list or a file brings its own.")
  @Nullable String lengths;

  @Option(
      names = "--memory",
      paramLabel = "M",
      description = "Let the Lyapunov function use the gradients of M more steps (default 0).")
  int memory;

  @Mixin ScheduleReading reading = new ScheduleReading();
  @Mixin SettingOptions question = new SettingOptions();

  @Spec(Spec.Target.MIXEE)
  @Nullable CommandSpec command;

  /** Reads every period, so that bad input is refused before any solve. */
  List<NamedPeriod> read() {
    List<NamedPeriod> periods = new ArrayList<>();
    for (int k = 0; k < texts.size(); k++) {
      String text = texts.get(k);
      if (isModel(text)) {
        periods.add(model(text, k));
        continue;
      }
      ScheduleSpec spec = reading.parse(text);
      Setting setting = question.repeated(question.setting().strongConvexity() > 0);
      for (OptionalInt n : lengths(spec, setting)) {
        if (periods.size() >= MOST_PERIODS) {
          throw new IllegalArgumentException("give at most " + MOST_PERIODS + " periods");
        }
        Schedule schedule = spec.resolve(n, setting.relativeMu(), Map.of());
        PeriodQuestion period = RepeatedMethod.of(new Question(schedule, setting), memory);
        periods.add(new NamedPeriod(schedule.name(), k, setting, period));
      }
    }
    if (periods.stream().allMatch(period -> period.setting() == null)) {
      requireNoSetting();
    }
    return periods;
  }

  private List<OptionalInt> lengths(ScheduleSpec spec, Setting setting) {
    if (lengths == null || (spec.length().isPresent() && texts.size() > 1)) {
      boolean single =
          spec.length().isEmpty()
              && RepeatedMethod.isStationary(
                  n -> spec.resolve(OptionalInt.of(n), setting.relativeMu(), Map.of()));
      return List.of(single ? OptionalInt.of(1) : OptionalInt.empty());
    }
    return Lengths.parse(lengths).stream().map(OptionalInt::of).toList();
  }

  private static boolean isModel(String text) {
    try {
      Path file = Path.of(text);
      return Files.isRegularFile(file)
          && TextInput.read(file, ModelFile.MOST_MEGABYTES).contains("\"silverpep-model\"");
    } catch (IllegalArgumentException | UncheckedIOException e) {
      return false; // It may be a workbook. The reader of schedules says what is wrong otherwise.
    }
  }

  private static NamedPeriod model(String name, int argument) {
    ModelFile.Described file = ModelFile.readDescribed(Path.of(name));
    try {
      return new NamedPeriod(
          name, argument, null, PeriodQuestion.of(file.repeated(), file.description()));
    } catch (IllegalArgumentException e) {
      throw Messages.at(name, e);
    }
  }

  private void requireNoSetting() {
    for (String flag : OF_METHODS) {
      if (Objects.requireNonNull(command).commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new IllegalArgumentException(
            flag + " does not apply to a model file, which states its own method and setting");
      }
    }
  }
}
