package org.silverpep.app.cli.verify;

import java.io.IOException;
import org.silverpep.app.cli.ExitStatus;
import org.silverpep.app.cli.Subcommand;
import org.silverpep.app.cli.Terminal;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.report.verify.SilverReport;
import org.silverpep.internal.exact.silver.SilverVerdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code pep verify-silver}. */
@Command(
    description = "Check the paper's certificate for silver steps exactly.",
    sortOptions = false,
    separator = " ",
    footer = {"", "Example:", "  pep verify-silver -k 5"})
public final class VerifySilverCommand implements Subcommand {

  @Option(
      names = "-k",
      required = true,
      paramLabel = "K",
      description = "Check 2^K - 1 steps; K is from 1 to " + SilverVerdict.MAX_K + ".")
  int k;

  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    SilverVerdict verdict = SilverVerdict.verify(k);
    terminal.print(new SilverReport(verdict), output.style());
    return verdict.verified() ? ExitStatus.OK : ExitStatus.NOT_VERIFIED;
  }
}
