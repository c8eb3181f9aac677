package org.silverpep.app.cli.contraction;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.PlotOption;
import org.silverpep.app.cli.options.ScheduleReading;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Failures;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Text;
import org.silverpep.app.report.contraction.ContractionChart;
import org.silverpep.app.report.contraction.ContractionReport;
import org.silverpep.app.report.contraction.ContractionTable;
import org.silverpep.app.report.contraction.NamedPeriod;
import org.silverpep.app.report.contraction.PeriodOutcome;
import org.silverpep.internal.contraction.SolvedPeriod;
import org.silverpep.proof.ContractionCertificate;
import org.silverpep.proof.ProofException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pep contraction}. */
@Command(
    description = "Bound a schedule or a method that is repeated for ever, for all n.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      ScheduleReading.HELP,
      "With mu > 0 the metric is the distance by default.",
      "%nExamples:",
      "  pep contraction 1.5,4.9,1.5 --mu 0.02 --accuracy 1e-6",
      "  pep contraction 1.5,4.9,1.5 --certificate c.json && pep verify c.json",
      "  pep contraction constant chebyshev silver-sc -n 4 --kappa 100 --plot all.pdf",
      "  pep contraction nesterov heavy-ball --method gd --mu 0.1"
    })
public final class ContractionCommand implements Subcommand {
  @Mixin PeriodArguments periods = new PeriodArguments();

  @Option(
      names = "--factor",
      paramLabel = "RHO",
      description = "Do not search, but find the least constant at this factor.")
  @Nullable Double factor;

  @Option(
      names = "--accuracy",
      paramLabel = "EPS",
      description = "Count the steps that bring the metric below EPS times the initial quantity.")
  @Nullable Double accuracy;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write an exact proof of the bound, for pep verify.")
  @Nullable Path certificate;

  @Mixin SolverOptions solving = new SolverOptions();
  @Mixin FormatOption output = new FormatOption();
  @Mixin PlotOption plot = new PlotOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    plot.check();
    if (accuracy != null) {
      SolvedPeriod.requireAccuracy(accuracy);
    }
    List<NamedPeriod> asked = periods.read();
    if (certificate != null && asked.size() > 1) {
      throw new IllegalArgumentException("--certificate saves one proof; give one period");
    }
    List<PeriodOutcome> outcomes = new ArrayList<>();
    for (NamedPeriod period : asked) {
      outcomes.add(solve(period, terminal));
      terminal.count(outcomes.size(), asked.size());
    }
    boolean finished = outcomes.stream().allMatch(PeriodOutcome::isFinished);
    try {
      plot.write(() -> ContractionChart.of(outcomes), terminal);
      if (certificate != null) {
        outcomes.set(0, prove(outcomes.get(0), certificate, terminal));
        finished &= outcomes.get(0).proof() != null;
      }
    } finally {
      // A full disk, or a proof that is not found, must not cost the factors.
      terminal.print(
          asked.size() == 1
              ? new ContractionReport(outcomes.get(0))
              : new ContractionTable(outcomes),
          output.style());
    }
    return finished && !terminal.cancellation().requested() ? ExitStatus.OK : ExitStatus.UNFINISHED;
  }

  private PeriodOutcome solve(NamedPeriod period, Terminal terminal) {
    SolvedPeriod solved =
        new SolvedPeriod(
            period.question(),
            factor == null ? OptionalDouble.empty() : OptionalDouble.of(factor),
            solving.options(terminal, Text.shorten(period.name(), 16)));
    OptionalLong steps = accuracy == null ? OptionalLong.empty() : solved.stepsNeeded(accuracy);
    return new PeriodOutcome(period, solved, accuracy, steps, null);
  }

  private static PeriodOutcome prove(PeriodOutcome outcome, Path file, Terminal terminal) {
    terminal.progress("checking the proof in exact arithmetic");
    try {
      ContractionCertificate proof = outcome.solved().certificate();
      proof.write(file);
      return outcome.provedBy(proof);
    } catch (CancellationException e) {
      terminal.message("there is no certificate, as " + e.getMessage());
    } catch (ProofException e) {
      if (outcome.isFinished()) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
      terminal.message(Failures.describe(e));
    }
    return outcome;
  }
}
