package org.silverpep.app.cli.schedule;

import java.io.IOException;
import org.silverpep.app.cli.options.CurvatureOptions;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.PlotOption;
import org.silverpep.app.cli.options.ScheduleArgument;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.schedule.MethodReport;
import org.silverpep.app.report.schedule.ScheduleReport;
import org.silverpep.app.report.schedule.StepChart;
import org.silverpep.schedule.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pep schedule}. */
@Command(
    description = "Print the steps of a schedule, or the coefficients of a method.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "Examples:",
      "  pep schedule silver -n 15",
      "  pep schedule fista -n 5 > method.json",
      "  pep schedule silver -n 63 --plot steps.pdf",
      "  pep schedule silver-sc -n 8 --kappa 10 --format csv > steps.csv"
    })
public final class ScheduleCommand implements Subcommand {
  @Mixin ScheduleArgument argument = new ScheduleArgument();
  @Mixin CurvatureOptions curvature = new CurvatureOptions();
  @Mixin FormatOption output = new FormatOption();
  @Mixin PlotOption plot = new PlotOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    plot.check();
    Schedule schedule = argument.schedule(curvature.setting());
    if (schedule.memory().isPresent()) {
      if (plot.file != null) {
        throw new IllegalArgumentException(
            schedule.name() + " has momentum, which no chart of steps shows; leave out --plot");
      }
      terminal.print(new MethodReport(schedule), output.style());
      return ExitStatus.OK;
    }
    plot.write(() -> StepChart.of(schedule), terminal);
    terminal.print(new ScheduleReport(schedule), output.style());
    return ExitStatus.OK;
  }
}
