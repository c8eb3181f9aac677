package org.silverpep.app.report;

import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.engine.SolveStatus;

/** A bracket and its status in words, for a schedule and a model alike. */
public record BracketText(double lower, double upper, SolveStatus status) {
  /** The significant digits of an end, unless others are asked for. */
  public static final int DIGITS = 10;

  public static BracketText of(WorstCase worst) {
    return new BracketText(
        worst.lower(),
        worst.upper(),
        switch (worst.status()) {
          case OPTIMAL -> SolveStatus.OPTIMAL;
          case NEAR_OPTIMAL -> SolveStatus.NEAR_OPTIMAL;
          case INACCURATE -> SolveStatus.INACCURATE;
          case TIME_LIMIT -> SolveStatus.TIME_LIMIT;
          case UNBOUNDED -> SolveStatus.UNBOUNDED;
        });
  }

  /** Returns whether a feasible point is known. With none there may be no worst case at all. */
  public boolean hasRate() {
    return status == SolveStatus.UNBOUNDED
        || (status != SolveStatus.INFEASIBLE && lower > Double.NEGATIVE_INFINITY);
  }

  /** Returns the value of the field {@code rate}. */
  public @Nullable Double rate() {
    return hasRate() ? upper : null;
  }

  public String lowerEnd(Digits digits) {
    if (status == SolveStatus.INFEASIBLE) {
      return "none";
    }
    return hasRate() ? Decimals.down(lower, digits.or(DIGITS)) : "none found";
  }

  public String upperEnd(Digits digits) {
    return switch (status) {
      case UNBOUNDED -> "inf";
      case INFEASIBLE -> "none";
      default -> Decimals.upIfFound(upper, digits.or(DIGITS));
    };
  }

  public String interval(Digits digits) {
    return "[" + lowerEnd(digits) + ", " + upperEnd(digits) + "]";
  }

  /** Returns the status with its meaning. */
  public String explained() {
    String meaning =
        switch (status) {
          case OPTIMAL -> "computed numerically, within the tolerance";
          case NEAR_OPTIMAL -> "computed numerically, within 1e-5 but not the tolerance";
          case INACCURATE -> "the solver could not narrow the bracket further";
          case TIME_LIMIT -> "stopped early, with the best bracket so far";
          case UNBOUNDED -> "no finite rate exists";
          case INFEASIBLE -> "nothing meets the constraints";
        };
    return Text.label(status) + " (" + meaning + ")";
  }
}
