package org.silverpep.app.cli.rate;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;
import org.silverpep.app.cli.ExitStatus;
import org.silverpep.app.cli.Failures;
import org.silverpep.app.cli.Terminal;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Report;
import org.silverpep.app.report.rate.WitnessReport;
import org.silverpep.internal.rate.Question;
import org.silverpep.simulation.WitnessFile;
import picocli.CommandLine.Option;

/** The flag that saves a worst-case problem. */
final class WitnessOption {
  @Option(
      names = "--witness",
      paramLabel = "FILE",
      description = "Write a problem on which the method does this badly, for pep simulate.")
  @Nullable Path file;

  /** Refuses, before the solve, what could not be done after it. */
  void check(Question question) {
    Setting setting = question.setting();
    if (file != null && setting.problemClass() != ProblemClass.SMOOTH) {
      throw new IllegalArgumentException(
          "a witness is not available for the quadratic class; leave out --witness or --class");
    }
    if (file != null
        && setting.metric() == Metric.DISTANCE
        && setting.initial() == Initial.GAP
        && setting.relativeMu() == 0) {
      throw new IllegalArgumentException(
          "an unbounded rate has no single witness; give a positive mu or another metric");
    }
    if (file != null && question.unbounded().isPresent()) {
      throw new IllegalArgumentException(
          "an unbounded rate has no single witness: " + question.unbounded().get());
    }
  }

  /** Writes the file if it was asked for, and returns the report with any additions. */
  Report apply(WorstCase worst, Report report, Terminal terminal) {
    if (file == null) {
      return report;
    }
    WitnessFile saved;
    try {
      saved = worst.witnessFile();
    } catch (IllegalArgumentException e) {
      if (ExitStatus.of(worst.status()) == ExitStatus.OK) {
        throw e;
      }
      // An unfinished solve still prints its bracket, and its exit status tells of the failure.
      terminal.message("no witness was written: " + Failures.describe(e));
      return report;
    }
    saved.write(file);
    if (!(saved.ratio() >= worst.rate() * (1 - shortfall(worst.setting())))) {
      terminal.message(
          "the witness reaches "
              + Decimals.down(saved.ratio(), 7)
              + ", short of the rate "
              + Decimals.up(worst.rate(), 7));
    }
    return new WitnessReport(report, file.toString(), saved);
  }

  private static double shortfall(Setting setting) {
    return setting.method() == Method.PROJECTED ? 1e-3 : 1e-5;
  }
}
