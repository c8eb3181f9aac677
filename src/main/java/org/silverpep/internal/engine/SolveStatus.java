package org.silverpep.internal.engine;

import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.sdp.program.Bracket;

/** The status of a solve. The public enums are views of it. */
public enum SolveStatus {
  OPTIMAL,
  NEAR_OPTIMAL,
  INACCURATE,
  TIME_LIMIT,
  UNBOUNDED,
  INFEASIBLE;

  /** The one rule: returns the status that a bracket of this relative width has earned. */
  public static SolveStatus of(double width, SolveContext context) {
    if (width <= context.options().tolerance()) {
      return OPTIMAL;
    }
    if (context.wasStopped()) {
      return TIME_LIMIT;
    }
    return width <= Bracket.NEAR_OPTIMAL ? NEAR_OPTIMAL : INACCURATE;
  }
}
