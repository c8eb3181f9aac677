package org.silverpep.app.report.optimize;

import java.util.Map;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.app.report.Report;
import org.silverpep.schedule.Schedule;

/** The report of one search, from which that for the next length starts. */
public sealed interface Finding extends Report permits SearchReport, PeriodSearchReport {
  /** Returns what was found. */
  Schedule method();

  /** Returns the setting. */
  Setting setting();

  /** Returns a family's best values. */
  BestParameters parameters();

  /** Returns whether the search ran to its end. */
  boolean finished();

  /** Returns the status of the search. */
  Status status();

  /** Returns the numbers that sum the result up, by their names in a table. */
  Map<String, Double> figures();
}
