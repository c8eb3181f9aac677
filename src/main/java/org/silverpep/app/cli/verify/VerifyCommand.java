package org.silverpep.app.cli.verify;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.options.SolverOptions;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Failures;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.verify.ContractionClaimReport;
import org.silverpep.app.report.verify.ModelClaimReport;
import org.silverpep.app.report.verify.TightClaimReport;
import org.silverpep.app.report.verify.VerificationReport;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.ContractionCertificate;
import org.silverpep.proof.ModelCertificate;
import org.silverpep.proof.Proof;
import org.silverpep.proof.ProofException;
import org.silverpep.proof.QuadraticCertificate;
import org.silverpep.proof.TightCertificate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pep verify}. */
@Command(
    description = "Check a certificate in exact arithmetic, with no solver.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      "%nExits with 0 if the bound is proved, 1 if not, 2 if FILE is no certificate,",
      "3 if the check was stopped.",
      "%nExamples:",
      "  pep rate silver -n 31 --certificate c.json && pep verify c.json"
    })
public final class VerifyCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A file from --certificate of another command.")
  Path file = Path.of("");

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop the check after this time, as Ctrl-C does.")
  @Nullable Double seconds;

  @Option(
      names = "--full",
      description = "State the claim in full: every step, or the whole model.")
  boolean full;

  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    SolveContext context =
        new SolveContext(
            terminal
                .options()
                .withTimeLimit(seconds == null ? null : SolverOptions.timeLimit(seconds)));
    Proof proof = Proof.read(file);
    terminal.cancellation().listen();
    terminal.progress("checking the proof in exact arithmetic");
    String failure = null;
    int status = ExitStatus.OK;
    try {
      proof.verify(context::stop);
    } catch (ProofException | CancellationException e) {
      failure = Failures.describe(e);
      status = e instanceof ProofException ? ExitStatus.NOT_VERIFIED : ExitStatus.UNFINISHED;
      terminal.message("not proved: " + failure);
    }
    terminal.print(report(proof, failure), output.style());
    return status;
  }

  private Report report(Proof proof, @Nullable String failure) {
    if (proof instanceof TightCertificate tight) {
      return new TightClaimReport(tight, failure);
    }
    if (proof instanceof ContractionCertificate period) {
      return new ContractionClaimReport(period, failure, full);
    }
    if (proof instanceof Certificate schedule) {
      return new VerificationReport(schedule.claim(), ProblemClass.SMOOTH, failure, full);
    }
    return proof instanceof QuadraticCertificate quadratic
        ? new VerificationReport(quadratic.claim(), ProblemClass.QUADRATIC, failure, full)
        : new ModelClaimReport((ModelCertificate) proof, failure, full);
  }
}
