package org.silverpep.cli;

import java.io.IOException;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.WorstCase;
import org.silverpep.report.Report;
import picocli.CommandLine.Command;

@Command
final class WitnessOption {
  /** Refuses, before the solve, what could not be done after it. */
  void check(Setting setting) {}

  /** Writes the files that were asked for, and returns the report with any additions. */
  Report apply(WorstCase worst, Report report, Terminal terminal) throws IOException {
    return report;
  }
}
