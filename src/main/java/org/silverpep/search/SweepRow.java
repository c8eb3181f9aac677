package org.silverpep.search;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.silverpep.internal.search.sweep.SweepLine;

/**
 * The result at one point of a sweep.
 *
 * @param point the place in the whole grid, from 0; the last parameter varies fastest
 * @param parameters the value of each parameter, in the sweep's order
 * @param lower the lower end of the rate's bracket, or NaN if there is no finite one
 * @param upper the rate, which is the upper end, or NaN if there is no finite one
 * @param state how the point went
 * @param note the reason for a point that is invalid or failed, or the verdict on a repeated one;
 *     otherwise empty
 */
public record SweepRow(
    int point,
    Map<String, Double> parameters,
    double lower,
    double upper,
    State state,
    String note) {
  /** The status of a solve, as in {@link org.silverpep.analysis.Status}, or why there was none. */
  public enum State {
    /** The bracket is within the tolerance. */
    OPTIMAL,
    /** The bracket is within 1e-5. */
    NEAR_OPTIMAL,
    /** The solver stopped with a wider bracket. */
    INACCURATE,
    /** The point's time ran out. */
    TIME_LIMIT,
    /** No finite rate exists. */
    UNBOUNDED,
    /** The values give no schedule or setting, or a problem past a limit. */
    INVALID,
    /** The solve ended in an error. */
    FAILED;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Copies the parameters. */
  public SweepRow {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }

  static SweepRow of(SweepLine row) {
    State state = State.valueOf(row.status().toUpperCase(Locale.ROOT));
    return new SweepRow(row.point(), row.parameters(), row.lower(), row.upper(), state, row.note());
  }
}
