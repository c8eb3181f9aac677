package org.silverpep.internal.engine;

import java.util.Map;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.run.SolveContext;

/**
 * What the engine found.
 *
 * @param status the status
 * @param lower the lower end
 * @param upper the upper end
 * @param reached the best point of the problem, which a lower end from elsewhere may have beaten
 */
public record Result(SolveStatus status, Lower lower, Upper upper, Lower reached) {
  /** Returns the result of a solve that was stopped before it had a program. */
  public static Result stopped(Lower lower) {
    return new Result(SolveStatus.TIME_LIMIT, lower, Upper.NONE, Lower.NONE);
  }

  /** Returns the result for a bracket that needed no program. */
  public static Result of(End lower, End upper, SolveContext context) {
    Findings findings = new Findings(0, context);
    findings.offer(new Lower(lower, null));
    findings.offer(new Upper(upper, Map.of(), null));
    return findings.result();
  }
}
