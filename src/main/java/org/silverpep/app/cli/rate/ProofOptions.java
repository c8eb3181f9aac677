package org.silverpep.app.cli.rate;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.cli.ExitStatus;
import org.silverpep.app.cli.Failures;
import org.silverpep.app.cli.Terminal;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.rate.ProofLatex;
import org.silverpep.app.report.rate.ProofReport;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.rate.Certificates;
import org.silverpep.internal.rate.Question;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Claim;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that ask for a proof of the upper bound. */
@Command
final class ProofOptions {
  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write an exact proof of the bound, for pep verify.")
  @Nullable Path file;

  @Option(names = "--show-proof", description = "List the proof's inequalities and weights.")
  boolean show;

  @Option(names = "--proof-latex", paramLabel = "FILE", description = "Write the proof in LaTeX.")
  @Nullable Path latex;

  private boolean wanted() {
    return file != null || show || latex != null;
  }

  /** Refuses, before the solve, what could not be done after it. */
  void check(Question question) {
    if (wanted()) {
      Certificates.requireAvailable(question);
      requireWithinLimits(question.schedule(), question.setting());
    }
  }

  /** A certificate checks its limits as it is made, and most depend only on the question. */
  private static void requireWithinLimits(Schedule schedule, Setting setting) {
    Claim claim =
        new Claim(
            Claim.Method.valueOf(setting.method().name()),
            Claim.Metric.valueOf(setting.metric().name()),
            Claim.Initial.valueOf(setting.initial().name()),
            setting.smoothness(),
            setting.strongConvexity(),
            setting.radius(),
            setting.delta(),
            Arrays.stream(schedule.steps()).boxed().toList(),
            0,
            0);
    Certificate unused = new Certificate(claim, List.of());
  }

  /** Writes the files that were asked for, and returns the report with any additions. */
  Report apply(WorstCase worst, Report report, Terminal terminal) {
    if (!wanted()) {
      return report;
    }
    terminal.progress("checking the proof in exact arithmetic");
    Certificate proof;
    try {
      proof = show || latex != null ? worst.sparseCertificate() : worst.certificate();
    } catch (ProofException e) {
      if (ExitStatus.of(worst.status()) == ExitStatus.OK) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
      // The exit status already tells of an unfinished solve, whose bracket is still printed.
      terminal.message(Failures.describe(e));
      return report;
    }
    if (file != null) {
      proof.write(file);
    }
    if (latex != null) {
      AtomicFile.writeString(latex, ProofLatex.of(proof));
    }
    return new ProofReport(report, proof, show);
  }
}
