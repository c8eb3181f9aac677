package org.silverpep.app.cli.options;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Failures;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.verify.ModelLatex;
import org.silverpep.app.report.verify.ProofReport;
import org.silverpep.app.report.verify.ScheduleLatex;
import org.silverpep.internal.io.AtomicFile;
import org.silverpep.internal.rate.Certificates;
import org.silverpep.internal.rate.Question;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.ModelCertificate;
import org.silverpep.proof.Proof;
import org.silverpep.proof.ProofException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that ask for a proof of the upper bound. */
@Command
public final class ProofFlags {
  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write an exact proof of the bound, for pep verify.")
  @Nullable Path file;

  @Option(names = "--show-proof", description = "List the proof's inequalities and weights.")
  boolean show;

  @Option(names = "--proof-latex", paramLabel = "FILE", description = "Write the proof in LaTeX.")
  @Nullable Path latex;

  private boolean stopped;

  /** Returns whether any proof is asked for. */
  public boolean wanted() {
    return file != null || listed();
  }

  /** Returns whether a person is to read the proof, which should then be sparse. */
  public boolean listed() {
    return show || latex != null;
  }

  /** Returns whether the report is to list the proof. */
  public boolean shown() {
    return show;
  }

  /** Refuses, before the solve, what could not be done after it. */
  public void requireAvailable(Question question) {
    if (wanted()) {
      Certificates.requireAvailable(question);
    }
    if (latex != null && Certificates.isPolynomial(question)) {
      throw new IllegalArgumentException(
          "the proof for plain GD on quadratics bounds a polynomial, and has no weights for --proof-latex; give --certificate");
    }
  }

  /**
   * Saves an exact rate's proof. The file and the listing are then taken, and only LaTeX is left.
   */
  public void applyExact(Supplier<Proof> exact, Terminal terminal) {
    Path target = file;
    if (target != null) {
      terminal.attempt(() -> exact.get().write(target));
    }
    file = null;
    show = false;
  }

  /** Returns the exit status, given that of the solve. */
  public int exitStatus(int solved) {
    return stopped ? ExitStatus.UNFINISHED : solved;
  }

  /**
   * Writes the files that were asked for, and returns the report with any additions.
   *
   * @param solved the exit status of the solve
   */
  public Report apply(Supplier<Proof> prover, int solved, Report report, Terminal terminal) {
    return wanted()
        ? terminal.extend(report, () -> prove(prover, solved, report, terminal))
        : report;
  }

  private Report prove(Supplier<Proof> prover, int solved, Report report, Terminal terminal) {
    terminal.progress("checking the proof in exact arithmetic");
    Proof proof;
    try {
      proof = prover.get();
    } catch (CancellationException e) {
      stopped = true;
      terminal.message("there is no certificate, as " + e.getMessage());
      return report;
    } catch (ProofException e) {
      if (solved == ExitStatus.OK) {
        throw new IllegalArgumentException(e.getMessage(), e);
      }
      // The exit status already tells of an unfinished solve, whose bracket is still printed.
      terminal.message(Failures.describe(e));
      return report;
    }
    Path saved = file;
    if (saved != null) {
      terminal.attempt(() -> proof.write(saved));
    }
    Path typeset = latex;
    if (typeset != null && proof instanceof Certificate schedule) {
      terminal.attempt(() -> AtomicFile.writeString(typeset, ScheduleLatex.of(schedule)));
    } else if (typeset != null && proof instanceof ModelCertificate model) {
      terminal.attempt(() -> AtomicFile.writeString(typeset, ModelLatex.of(model)));
    }
    return new ProofReport(report, proof, show);
  }
}
