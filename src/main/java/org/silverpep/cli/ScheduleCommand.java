package org.silverpep.cli;

import java.io.IOException;
import org.silverpep.report.ScheduleReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pep schedule}. */
@Command(
    description = "Print the steps of a schedule.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "Examples:",
      "  pep schedule silver -n 15",
      "  pep schedule silver-sc -n 8 --kappa 10 --format csv > steps.csv"
    })
final class ScheduleCommand implements Subcommand {
  @Mixin ScheduleArgument argument = new ScheduleArgument();
  @Mixin CurvatureOptions curvature = new CurvatureOptions();
  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    terminal.print(new ScheduleReport(argument.schedule(curvature.setting())), output.format);
    return ExitStatus.OK;
  }
}
