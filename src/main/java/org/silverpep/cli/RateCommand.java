package org.silverpep.cli;

import java.io.IOException;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;
import org.silverpep.report.RateReport;
import org.silverpep.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code pep rate}. */
@Command(
    description = "Compute the worst-case rate of a schedule.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "Examples:",
      "  pep rate silver -n 31",
      "  pep rate 1.5,4.9,1.5 --method gd --format json",
      "  pep rate constant:1.5 -n 10 --kappa 10 --metric distance",
      "  pep rate steps.csv --column alpha -L 250 -R 3"
    })
final class RateCommand implements Subcommand {
  @Mixin ScheduleArgument argument = new ScheduleArgument();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin SolverOptions solving = new SolverOptions();
  @Mixin ProofOptions proof = new ProofOptions();
  @Mixin WitnessOption witness = new WitnessOption();
  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    Setting setting = question.setting();
    proof.check(setting);
    witness.check();
    WorstCase worst = solving.analysis(argument.schedule(setting), setting, terminal).solve();
    Report report = proof.apply(worst, new RateReport(worst), terminal);
    terminal.print(witness.apply(worst, report, terminal), output.format);
    return ExitStatus.of(worst.status());
  }
}
