package org.silverpep.internal.engine;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.sdp.Bracket;

/** The best ends so far, on the objective without its constant, and the status that they earn. */
final class Findings {
  private record Pair(Lower lower, Upper upper) {}

  private final double constant;
  private final Watch watch;
  private Lower firmLower = Lower.NONE;
  private Lower looseLower = Lower.NONE;
  private Upper firmUpper = Upper.NONE;
  private Upper looseUpper = Upper.NONE;
  private Lower reached = Lower.NONE;
  private @Nullable Verdict ray;

  /** How narrow a bracket around 0 must be to count as closed. */
  private double zeroWidth;

  Findings(double constant, Watch watch) {
    this.constant = constant;
    this.watch = watch;
  }

  void offer(Lower end) {
    if (end.footing() == Footing.ESTIMATED) {
      looseLower = end.value() > looseLower.value() ? end : looseLower;
    } else if (end.footing() != null) {
      firmLower = end.value() > firmLower.value() ? end : firmLower;
      reached = end.point() != null && end.value() > reached.value() ? end : reached;
    }
  }

  void offer(Upper end) {
    if (end.footing() == Footing.ESTIMATED) {
      looseUpper = end.value() < looseUpper.value() ? end : looseUpper;
    } else if (end.footing() != null) {
      firmUpper = end.value() < firmUpper.value() ? end : firmUpper;
    }
  }

  /** Takes a checked ray, unless a checked end says otherwise. */
  void offerRay(Verdict verdict) {
    if ((verdict == Verdict.UNBOUNDED ? firmUpper.footing() : firmLower.footing()) == null) {
      ray = verdict;
    }
  }

  /** Records that the value cannot be told from 0 beside the model's own scale. */
  void vanishes(double scale) {
    zeroWidth = Tolerances.ZERO_WIDTH * scale;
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
    Pair best = best();
    return ray != null ? 0 : width(best.lower.value(), best.upper.value());
  }

  /** Returns the best checked point. */
  Lower reached() {
    return reached;
  }

  boolean hasLower() {
    return best().lower.footing() != null;
  }

  double firmLower() {
    return firmLower.value();
  }

  double firmUpper() {
    return firmUpper.value();
  }

  double upper() {
    return best().upper.value();
  }

  /** Returns whether there is nothing to gain: a ray, or a closed bracket with no estimate. */
  boolean isSettled() {
    return ray != null || closes(firmLower, firmUpper);
  }

  boolean isClosed() {
    return width() <= watch.controls.tolerance();
  }

  /** Returns whether the checked lower end would close the bracket with this upper end. */
  boolean closesAt(double upper) {
    return width(firmLower.value(), upper) <= watch.controls.tolerance() * Tolerances.AUDIT_ROOM;
  }

  private boolean closes(Lower lower, Upper upper) {
    return lower.value() <= upper.value()
        && width(lower.value(), upper.value()) <= watch.controls.tolerance();
  }

  /** Prefers checked ends where they close the bracket. Ends that cross are not believed. */
  private Pair best() {
    if (firmLower.value() > firmUpper.value()) {
      return new Pair(Lower.NONE, Upper.NONE);
    }
    Lower lower =
        looseLower.value() > firmLower.value() && looseLower.value() <= firmUpper.value()
            ? looseLower
            : firmLower;
    Upper upper =
        looseUpper.value() < firmUpper.value() && looseUpper.value() >= firmLower.value()
            ? looseUpper
            : firmUpper;
    for (Pair pair :
        List.of(
            new Pair(firmLower, firmUpper),
            new Pair(lower, firmUpper),
            new Pair(firmLower, upper))) {
      if (closes(pair.lower, pair.upper)) {
        return pair;
      }
    }
    return lower.value() <= upper.value() ? new Pair(lower, upper) : new Pair(firmLower, firmUpper);
  }

  Result result() {
    if (ray == Verdict.UNBOUNDED) {
      return Result.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Footing.CHECKED, watch);
    }
    if (ray == Verdict.INFEASIBLE) {
      return new Result(
          ray,
          Lower.NONE,
          new Upper(Double.NEGATIVE_INFINITY, Footing.CHECKED, Map.of(), null),
          Lower.NONE);
    }
    Pair best = best();
    Lower lower = best.lower;
    Upper upper = best.upper;
    return new Result(
        Verdict.of(width(), watch),
        lower.footing() == null
            ? lower
            : new Lower(down(DD.ofSum(lower.value(), constant)), lower.footing(), lower.point()),
        upper.footing() == null
            ? upper
            : new Upper(
                up(DD.ofSum(upper.value(), constant)),
                upper.footing(),
                upper.multipliers(),
                upper.partner()),
        lower.point() == null ? reached : lower);
  }

  static double down(DD value) {
    return value.lo() < 0 ? Math.nextDown(value.hi()) : value.hi() + 0.0;
  }

  static double up(DD value) {
    return value.lo() > 0 ? Math.nextUp(value.hi()) : value.hi() + 0.0;
  }
}
