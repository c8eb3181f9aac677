package org.silverpep.app.cli.rate;

import java.nio.file.Path;
import org.silverpep.analysis.Analysis;
import org.silverpep.app.cli.options.IterateOption;
import org.silverpep.app.cli.options.ScheduleArgument;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.options.SettingOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.schedule.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pep export}. */
@Command(
    description = "Write the SDP in sparse SDPA format. Its optimal value is the rate.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "Examples:",
      "  pep export silver -n 15 -o silver.dat-s && csdp silver.dat-s"
    })
public final class ExportCommand implements Subcommand {
  @Mixin ScheduleArgument argument = new ScheduleArgument();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin IterateOption measure = new IterateOption();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The file to write.")
  Path file = Path.of("");

  @Override
  public int run(Terminal terminal) {
    Schedule schedule = argument.schedule(question.setting());
    Analysis.of(schedule)
        .setting(question.setting(schedule.hasProx()))
        .iterate(measure.iterate)
        .export(file);
    return ExitStatus.OK;
  }
}
