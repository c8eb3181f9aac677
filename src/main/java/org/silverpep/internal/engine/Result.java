package org.silverpep.internal.engine;

import java.util.Map;
import org.silverpep.internal.sdp.Bracket;

/**
 * What the engine found.
 *
 * @param verdict the status
 * @param lower the lower end
 * @param upper the upper end
 * @param reached the best point of the problem, which a lower end from elsewhere may have beaten
 */
public record Result(Verdict verdict, Lower lower, Upper upper, Lower reached) {
  /** Returns the result of a solve that was stopped before it had a program. */
  public static Result stopped(Lower lower) {
    return new Result(Verdict.TIME_LIMIT, lower, Upper.NONE, Lower.NONE);
  }

  /** Returns the result for a bracket that needed no program. */
  public static Result of(double lower, double upper, Footing footing, Watch watch) {
    return new Result(
        lower == Double.POSITIVE_INFINITY
            ? Verdict.UNBOUNDED
            : Verdict.of(Bracket.width(lower, upper), watch),
        new Lower(lower, footing, null),
        upper == Double.POSITIVE_INFINITY ? Upper.NONE : new Upper(upper, footing, Map.of(), null),
        Lower.NONE);
  }
}
