package org.silverpep.app.cli.rate;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.IterateOption;
import org.silverpep.app.cli.options.MisjudgedOption;
import org.silverpep.app.cli.options.ProofFlags;
import org.silverpep.app.cli.options.ScheduleArgument;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.options.SettingOptions;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.rate.PrefixReport;
import org.silverpep.app.report.rate.RateReport;
import org.silverpep.app.report.rate.SensitivityReport;
import org.silverpep.internal.rate.Question;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.schedule.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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
      "  pep rate 1.5,1.5 --tight",
      "  pep rate constant:1.5 -n 10 --kappa 10 --metric distance",
      "  pep rate silver -n 15 --prefixes --plot early.svg",
      "  pep rate 1.5,4.9,1.5 --iterate best --plot worst.svg",
      "  pep rate silver -n 7 --misjudged 0.9:1.1",
      "  pep rate steps.csv --column alpha -L 250 -R 3"
    })
public final class RateCommand implements Subcommand {
  @Mixin ScheduleArgument argument = new ScheduleArgument();
  @Mixin SettingOptions question = new SettingOptions();
  @Mixin IterateOption measure = new IterateOption();
  @Mixin MisjudgedOption misjudged = new MisjudgedOption();
  @Mixin SolverOptions solving = new SolverOptions();

  @Option(names = "--sensitivity", description = "Show the derivative of the rate in each step.")
  boolean sensitivity;

  @Option(names = "--prefixes", description = "Show the rate after each of the steps 1..n.")
  boolean prefixes;

  @Option(
      names = "--stop-after",
      paramLabel = "T",
      description = "Take only the first T of the n steps.")
  @Nullable Integer stop;

  @Mixin TightOption tight = new TightOption();
  @Mixin ProofFlags proof = new ProofFlags();
  @Mixin WitnessOptions witness = new WitnessOptions();
  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    Schedule schedule = argument.schedule(question.setting());
    Setting setting = question.setting(schedule.hasProx());
    Question asked =
        new Question(stop == null ? schedule : schedule.prefix(stop), setting, measure.iterate);
    asked.requireDefined();
    witness.plot.check();
    if (misjudged.range().isPresent()
        && (prefixes || sensitivity || tight.wanted || proof.wanted())) {
      throw new IllegalArgumentException(
          "--misjudged is a numerical scan, with no proof, sensitivity or prefixes; ask for those of one factor, as in 1.1*silver");
    }
    if (prefixes) {
      return runPrefixes(asked, terminal);
    }
    if (sensitivity) {
      asked.requireSchedule("a sensitivity");
    }
    proof.requireAvailable(asked);
    witness.check(asked);
    SolveContext context = new SolveContext(solving.options(terminal, ""));
    WorstCase worst = misjudged.solve(solving.analysis(asked, terminal));
    Report rate = new RateReport(worst);
    Report report =
        sensitivity && Double.isFinite(worst.upper())
            ? terminal.extend(rate, () -> new SensitivityReport(rate, worst))
            : rate;
    report = tight.apply(worst, report, proof, terminal, context);
    int solved = ExitStatus.of(worst.status());
    report =
        proof.apply(proof.listed() ? worst::sparseProof : worst::proof, solved, report, terminal);
    terminal.print(witness.apply(worst, report, terminal), output.style());
    return tight.exitStatus(proof.exitStatus(solved));
  }

  private int runPrefixes(Question asked, Terminal terminal) throws IOException {
    if (sensitivity || tight.wanted || proof.wanted() || witness.file != null) {
      throw new IllegalArgumentException(
          "a proof, a witness or a sensitivity is of one rate; give --stop-after T in place of --prefixes");
    }
    List<WorstCase> all = solving.analysis(asked, terminal).prefixes();
    PrefixReport report = new PrefixReport(all);
    witness.plot.write(report::chart, terminal);
    terminal.print(report, output.style());
    return all.stream().mapToInt(worst -> ExitStatus.of(worst.status())).max().orElseThrow();
  }
}
