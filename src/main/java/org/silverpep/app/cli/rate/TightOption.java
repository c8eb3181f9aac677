package org.silverpep.app.cli.rate;

import java.util.concurrent.CancellationException;
import org.silverpep.analysis.TightRate;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.cli.options.ProofFlags;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.rate.ExactRateReport;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.proof.ProofException;
import picocli.CommandLine.Option;

/** The flag that asks for a rate's exact value. */
final class TightOption {
  @Option(
      names = "--tight",
      description = "Prove the exact rate, such as 1/22, where the worst case is a line.")
  boolean wanted;

  private boolean stopped;

  /**
   * Returns the report with the exact rate, or with the reason why there is none. The flags of a
   * proof then take the exact one, if it is found.
   */
  Report apply(
      WorstCase worst, Report report, ProofFlags proof, Terminal terminal, SolveContext context) {
    stopped = false;
    return wanted
        ? terminal.extend(report, () -> prove(worst, report, proof, terminal, context))
        : report;
  }

  private Report prove(
      WorstCase worst, Report report, ProofFlags proof, Terminal terminal, SolveContext context) {
    terminal.progress("searching for an exact proof");
    TightRate found;
    try {
      found = TightRate.of(worst, context::stop);
    } catch (ProofException | CancellationException e) {
      stopped = e instanceof CancellationException;
      String note =
          "no exact rate: " + (stopped ? "the search for a proof was stopped" : e.getMessage());
      terminal.message(note + (proof.wanted() ? "; any proof is of the upper bound alone" : ""));
      return new ExactRateReport(report, null, note, false);
    }
    boolean shown = proof.shown();
    TightRate exact = shown ? found.sparse() : found;
    proof.applyExact(exact::certificate, terminal);
    String note =
        worst.schedule().spelling(0).isPresent()
            ? null
            : "the exact rate is that of the steps as the decimals that pep schedule prints";
    return new ExactRateReport(report, exact, note, shown);
  }

  /** Returns the exit status, given that of the rest of the command. */
  int exitStatus(int otherwise) {
    return stopped ? ExitStatus.UNFINISHED : otherwise;
  }
}
