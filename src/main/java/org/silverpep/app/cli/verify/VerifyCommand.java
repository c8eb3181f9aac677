package org.silverpep.app.cli.verify;

import java.io.IOException;
import java.nio.file.Path;
import org.silverpep.app.cli.ExitStatus;
import org.silverpep.app.cli.Failures;
import org.silverpep.app.cli.Subcommand;
import org.silverpep.app.cli.Terminal;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.report.verify.VerificationReport;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.ProofException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code pep verify}. */
@Command(
    description = "Check a certificate in exact arithmetic, with no solver.",
    abbreviateSynopsis = true,
    sortOptions = false,
    separator = " ",
    footer = {
      "%nExits with 0 if the bound is proved, 1 if not, 2 if FILE is no certificate.",
      "%nExamples:",
      "  pep rate silver -n 31 --certificate c.json && pep verify c.json"
    })
public final class VerifyCommand implements Subcommand {

  @Parameters(paramLabel = "FILE", description = "A file from pep rate --certificate.")
  Path file = Path.of("");

  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    Certificate certificate = Certificate.read(file);
    String failure = null;
    try {
      certificate.verify();
    } catch (ProofException e) {
      failure = Failures.describe(e);
      terminal.message("not proved: " + failure);
    }
    terminal.print(new VerificationReport(certificate.claim(), failure), output.style());
    return failure == null ? ExitStatus.OK : ExitStatus.NOT_VERIFIED;
  }
}
