package org.silverpep.internal.search.sweep;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** One line of a sweep's file. An end of the bracket that is not finite is NaN. */
public record SweepLine(
    int point,
    Map<String, Double> parameters,
    double lower,
    double upper,
    String status,
    String note) {
  /** The columns that follow the parameters. */
  public static final List<String> COLUMNS =
      List.of("rate", "lower", "upper", "status", "note", "point");

  static final String INVALID = "invalid";
  static final String FAILED = "failed";
  static final Set<String> STATUSES =
      Set.of("optimal", "near_optimal", "inaccurate", "time_limit", "unbounded", INVALID, FAILED);

  /**
   * Tells whether the row speaks of the machine that it ran on, and not of the point, so that
   * another run may do better. In a file only the note tells a lack of memory from a bad value.
   */
  boolean provisional() {
    return status.equals(FAILED)
        || (status.equals(INVALID) && (note.contains("of memory") || note.contains("-Xmx")));
  }
}
