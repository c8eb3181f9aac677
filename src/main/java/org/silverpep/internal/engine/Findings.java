package org.silverpep.internal.engine;

import java.util.List;
import java.util.Map;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.sdp.program.Bracket;

/**
 * The best ends so far, and the status that they earn. Its numbers are those of the objective
 * without its constant.
 */
final class Findings {
  private record Pair(Lower lower, Upper upper) {}

  private final double constant;
  private final SolveContext context;
  private Lower firmLower = Lower.NONE;
  private Lower looseLower = Lower.NONE;
  private Upper firmUpper = Upper.NONE;
  private Upper looseUpper = Upper.NONE;
  private Lower reached = Lower.NONE;

  /** How narrow a bracket around 0 must be to count as closed. */
  private double zeroWidth;

  private double mostScale = Double.POSITIVE_INFINITY;

  Findings(double constant, SolveContext context) {
    this.constant = constant;
    this.context = context;
  }

  /** Takes a lower end. One of infinity says that the problem is unbounded. */
  void offer(Lower lower) {
    if (lower.end().isRigorous()) {
      firmLower = of(lower) > of(firmLower) ? lower : firmLower;
      reached = lower.point() != null && of(lower) > of(reached) ? lower : reached;
    } else {
      looseLower = of(lower) > of(looseLower) ? lower : looseLower;
    }
  }

  /** Takes an upper end. One of minus infinity says that the problem is infeasible. */
  void offer(Upper upper) {
    if (upper.end().isRigorous()) {
      firmUpper = of(upper) < of(firmUpper) ? upper : firmUpper;
    } else {
      looseUpper = of(upper) < of(looseUpper) ? upper : looseUpper;
    }
  }

  private double of(Lower lower) {
    return lower.end().less(constant);
  }

  private double of(Upper upper) {
    return upper.end().less(constant);
  }

  /** Records that the value cannot be told from 0 beside the model's own scale. */
  void vanishes(double scale) {
    zeroWidth = Tolerances.ZERO_WIDTH * Math.min(mostScale, scale);
  }

  /** Takes the model's own scale, which a change of unknowns cannot raise. */
  void limitScale(double scale) {
    mostScale = scale;
  }

  void forgetEstimates() {
    looseLower = Lower.NONE;
    looseUpper = Upper.NONE;
  }

  double constant() {
    return constant;
  }

  /** Returns the relative width of a bracket. A constant in the objective cannot narrow it. */
  double width(double lower, double upper) {
    return Math.max(plainWidth(lower, upper), plainWidth(lower + constant, upper + constant));
  }

  private double plainWidth(double lower, double upper) {
    return lower <= 0 && upper >= 0 && upper - lower <= zeroWidth ? 0 : Bracket.width(lower, upper);
  }

  /** Returns the relative width of the best bracket. */
  double width() {
    return width(best());
  }

  private double width(Pair pair) {
    return Math.max(
        plainWidth(of(pair.lower), of(pair.upper)),
        plainWidth(pair.lower.value(), pair.upper.value()));
  }

  /** Returns whether two ends are near enough for either to be an estimate. */
  boolean nearlyMeet(End lower, End upper) {
    return lower.value() <= upper.value()
        && width(new Pair(new Lower(lower, null), new Upper(upper, Map.of(), null)))
            <= Math.max(Tolerances.MOST_CHARGE, 2 * context.options().tolerance());
  }

  boolean closes(End lower, End upper) {
    return closes(new Pair(new Lower(lower, null), new Upper(upper, Map.of(), null)));
  }

  /** Returns whether the objective is known to be at most 0, with its constant or without. */
  boolean isAtMostZero() {
    return firmUpper.value() == 0 || of(firmUpper) == 0;
  }

  /** Returns whether two ends hold 0 between them, with the objective's constant or without. */
  boolean holdsZero(End lower, End upper) {
    return (lower.value() <= 0 && upper.value() >= 0)
        || (lower.less(constant) <= 0 && upper.less(constant) >= 0);
  }

  Lower bestLower() {
    return best().lower;
  }

  Upper bestUpper() {
    return best().upper;
  }

  double firmLower() {
    return of(firmLower);
  }

  double firmUpper() {
    return of(firmUpper);
  }

  /** Returns whether there is nothing to gain: a ray, or a closed bracket from a feasible point. */
  boolean isSettled() {
    Pair best = best();
    return closes(best) && (best.lower.end().isRigorous() || !Double.isFinite(best.upper.value()));
  }

  boolean isClosed() {
    return closes(best());
  }

  private boolean closes(Pair pair) {
    return of(pair.lower) <= of(pair.upper) && width(pair) <= context.options().tolerance();
  }

  /** Prefers checked ends where they close the bracket. Estimates that cross are not believed. */
  private Pair best() {
    if (firmLower.value() > firmUpper.value()) {
      throw new IllegalStateException(
          "two rigorous ends cross: " + firmLower.end() + " and " + firmUpper.end());
    }
    Lower lower =
        of(looseLower) > of(firmLower) && of(looseLower) <= of(firmUpper) ? looseLower : firmLower;
    Upper upper =
        of(looseUpper) < of(firmUpper) && of(looseUpper) >= of(firmLower) ? looseUpper : firmUpper;
    for (Pair pair :
        List.of(
            new Pair(firmLower, firmUpper),
            new Pair(lower, firmUpper),
            new Pair(firmLower, upper))) {
      if (closes(pair)) {
        return pair;
      }
    }
    return of(lower) <= of(upper) ? new Pair(lower, upper) : new Pair(firmLower, firmUpper);
  }

  Result result() {
    Pair best = best();
    if (best.lower.value() == Double.POSITIVE_INFINITY) {
      return new Result(SolveStatus.UNBOUNDED, best.lower, Upper.NONE, Lower.NONE);
    }
    if (best.upper.value() == Double.NEGATIVE_INFINITY) {
      return new Result(SolveStatus.INFEASIBLE, Lower.NONE, best.upper, Lower.NONE);
    }
    return new Result(
        SolveStatus.of(width(best), context),
        best.lower,
        best.upper,
        best.lower.point() == null ? reached : best.lower);
  }
}
