package org.silverpep.app.cli.verify;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.options.FormatOption;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Subcommand;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.verify.InductionReport;
import org.silverpep.app.report.verify.SilverReport;
import org.silverpep.app.report.verify.TightReport;
import org.silverpep.internal.exact.induction.InductionFile;
import org.silverpep.internal.exact.line.LineFile;
import org.silverpep.internal.exact.silver.SilverVerdict;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.tight.TightSearch;
import org.silverpep.internal.tight.TightVerdict;
import org.silverpep.proof.TightCertificate;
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
      "  pep verify-silver --all --certificate silver.json",
      "  pep verify-silver -k 5",
      "  pep verify-silver -k 3 --tight --show-proof"
    })
public final class VerifySilverCommand implements Subcommand {

  @Option(
      names = "-k",
      paramLabel = "K",
      description =
          "Check 2^K - 1 steps; K is from 1 to "
              + SilverVerdict.MAX_K
              + ", or to "
              + TightSearch.MAX_K
              + " with --tight.")
  @Nullable Integer k;

  @Option(
      names = "--all",
      description = "Prove that the rate is exactly 1/(4 rho^k - 4) for every k.")
  boolean all;

  @Option(names = "--tight", description = "Prove that the rate is exactly 1/(4 rho^K - 4).")
  boolean tight;

  @Option(
      names = "--show-proof",
      description = "With --tight: make the proof sparse, and list its inequalities and weights.")
  boolean show;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "With --all or --tight: write the proof, for pep verify.")
  @Nullable Path file;

  @Mixin FormatOption output = new FormatOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    Deadline stop = Deadline.none();
    if (all) {
      return runAll(terminal, stop);
    }
    if (k == null) {
      throw new IllegalArgumentException("give a level, such as -k 5, or --all for every level");
    }
    if (tight) {
      TightVerdict verdict = TightVerdict.silver(k, show, stop);
      Path target = file;
      if (target != null && verdict.verified()) {
        terminal.attempt(() -> AtomicFile.writeString(target, LineFile.text(verdict.proof())));
      }
      terminal.print(new TightReport(verdict, show), output.style());
      return verdict.verified() ? ExitStatus.OK : ExitStatus.NOT_VERIFIED;
    }
    if (show) {
      throw new IllegalArgumentException("--show-proof lists the proof of --tight; give that too");
    }
    if (file != null) {
      throw new IllegalArgumentException(
          "--certificate saves the proof of --all or --tight; give one");
    }
    SilverVerdict verdict = SilverVerdict.verify(k);
    terminal.print(new SilverReport(verdict), output.style());
    return verdict.verified() ? ExitStatus.OK : ExitStatus.NOT_VERIFIED;
  }

  private int runAll(Terminal terminal, Deadline stop) throws IOException {
    if (k != null || show) {
      throw new IllegalArgumentException(
          "--all is about every level, so it takes no -k or --show-proof; --certificate FILE saves its weights");
    }
    terminal.progress("checking the proof in exact arithmetic");
    TightCertificate certificate = TightCertificate.silver();
    InductionReport report =
        new InductionReport(InductionFile.stored().checks(stop), certificate.claim());
    Path target = file;
    if (target != null && report.verified()) {
      terminal.attempt(() -> certificate.write(target));
    }
    terminal.print(report, output.style());
    return report.verified() ? ExitStatus.OK : ExitStatus.NOT_VERIFIED;
  }
}
