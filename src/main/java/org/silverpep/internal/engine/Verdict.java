package org.silverpep.internal.engine;

import org.silverpep.internal.sdp.Bracket;

/** The status of a solve. The public enums are views of it. */
public enum Verdict {
  OPTIMAL,
  NEAR_OPTIMAL,
  INACCURATE,
  TIME_LIMIT,
  UNBOUNDED,
  INFEASIBLE;

  /** The one rule: returns the status that a bracket of this relative width has earned. */
  static Verdict of(double width, Watch watch) {
    if (width <= watch.controls.tolerance()) {
      return OPTIMAL;
    }
    if (watch.wasStopped()) {
      return TIME_LIMIT;
    }
    return width <= Bracket.NEAR_OPTIMAL ? NEAR_OPTIMAL : INACCURATE;
  }
}
