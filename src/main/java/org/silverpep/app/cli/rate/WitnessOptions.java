package org.silverpep.app.cli.rate;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.cli.options.PlotOption;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Failures;
import org.silverpep.app.cli.terminal.Terminal;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.rate.WitnessReport;
import org.silverpep.app.report.rate.WorstCasePicture;
import org.silverpep.internal.rate.Question;
import org.silverpep.simulation.WitnessFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that save or draw a worst-case problem. */
@Command
final class WitnessOptions {
  @Option(
      names = "--witness",
      paramLabel = "FILE",
      description = "Write a problem on which the method does this badly, for pep simulate.")
  @Nullable Path file;

  @Mixin PlotOption plot = new PlotOption();

  private boolean wanted() {
    return file != null || plot.file != null;
  }

  /** Refuses, before the solve, what could not be done after it. */
  void check(Question question) {
    if (!wanted()) {
      return;
    }
    if (question.isRelaxed()) {
      throw new IllegalArgumentException(
          "with an h and mu below 0 the rate is an upper bound only, so it has no witness; give"
              + " --method gd, or leave out "
              + (file == null ? "--plot" : "--witness"));
    }
    if (!question.hasWitness()) {
      throw new IllegalArgumentException(
          "a witness is not available for the quadratic class, except at the last iterate of a"
              + " schedule with --method gd; leave out "
              + (file == null ? "--plot" : "--witness")
              + " or --class");
    }
    if (question.unbounded().isPresent()) {
      throw new IllegalArgumentException(
          "an unbounded rate has no single witness"
              + (file == null ? " to draw" : "")
              + ": "
              + question.unbounded().get());
    }
  }

  /** Writes the files that were asked for, and returns the report with any additions. */
  Report apply(WorstCase worst, Report report, Terminal terminal) {
    return wanted() ? terminal.extend(report, () -> find(worst, report, terminal)) : report;
  }

  private Report find(WorstCase worst, Report report, Terminal terminal) {
    WitnessFile saved;
    try {
      saved = worst.witnessFile();
    } catch (IllegalArgumentException e) {
      if (ExitStatus.of(worst.status()) == ExitStatus.OK) {
        throw e;
      }
      // An unfinished solve still prints its bracket, and its exit status tells of the failure.
      terminal.message(
          "no witness was " + (file == null ? "drawn: " : "written: ") + Failures.describe(e));
      return report;
    }
    Path target = file;
    boolean written = target != null && terminal.attempt(() -> saved.write(target));
    plot.write(() -> WorstCasePicture.of(worst, saved.witness()), terminal);
    if (Double.isFinite(worst.rate())
        && !(saved.ratio() >= worst.rate() * (1 - shortfall(worst.setting())))) {
      terminal.message(
          "the witness reaches "
              + Decimals.down(saved.ratio(), 7)
              + ", short of the rate "
              + Decimals.up(worst.rate(), 7));
    }
    return written ? new WitnessReport(report, String.valueOf(target), saved) : report;
  }

  private static double shortfall(Setting setting) {
    return setting.method() == Method.PROJECTED ? 1e-3 : 1e-5;
  }
}
