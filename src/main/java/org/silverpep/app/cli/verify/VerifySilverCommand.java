package org.silverpep.app.cli.verify;

import java.io.IOException;
import org.silverpep.app.cli.ExitStatus;
import org.silverpep.app.cli.Subcommand;
import org.silverpep.app.cli.Terminal;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.report.verify.SilverReport;
import org.silverpep.app.report.verify.TightReport;
import org.silverpep.internal.exact.silver.SilverVerdict;
import org.silverpep.internal.tight.TightSearch;
import org.silverpep.internal.tight.TightVerdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pep verify-silver}. */
@Command(
    description =
        "Check the paper's certificate for silver steps exactly, or prove their exact rate.",
    sortOptions = false,
    separator = " ",
    footer = {
      "",
      "Examples:",
      "  pep verify-silver -k 5",
      "  pep verify-silver -k 3 --tight --show-proof"
    })
public final class VerifySilverCommand implements Subcommand {

  @Option(
      names = "-k",
      required = true,
      paramLabel = "K",
      description =
          "Check 2^K - 1 steps; K is from 1 to "
              + SilverVerdict.MAX_K
              + ", or to "
              + TightSearch.MAX_K
              + " with --tight.")
  int k;

  @Option(names = "--tight", description = "Prove that the rate is exactly 1/(4 rho^K - 4).")
  boolean tight;

  @Option(
      names = "--show-proof",
      description = "With --tight: make the proof sparse, and list its inequalities and weights.")
  boolean show;

  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (tight) {
      TightVerdict verdict = TightVerdict.silver(k, show);
      terminal.print(new TightReport(verdict, show), output.style());
      return verdict.verified() ? ExitStatus.OK : ExitStatus.NOT_VERIFIED;
    }
    if (show) {
      throw new IllegalArgumentException("--show-proof lists the proof of --tight; give that too");
    }
    SilverVerdict verdict = SilverVerdict.verify(k);
    terminal.print(new SilverReport(verdict), output.style());
    return verdict.verified() ? ExitStatus.OK : ExitStatus.NOT_VERIFIED;
  }
}
