package org.silverpep.proof;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedules;

/**
 * What a certificate proves, for every L-smooth, mu-strongly convex f and closed convex h whose sum
 * has a minimiser. Each number stands for the exact value of its double.
 *
 * @param method the method
 * @param metric what is measured at the last iterate
 * @param initial what is known of the first
 * @param smoothness L
 * @param strongConvexity mu
 * @param radius R, the bound on the initial distance
 * @param delta the bound on the initial gap
 * @param steps the steps, in units of 1/L
 * @param upper the bound on the metric for L = 1 and an initial quantity of 1
 * @param bound the bound on the metric in the units of L, R and delta
 */
public record Claim(
    Claim.Method method,
    Claim.Metric metric,
    Claim.Initial initial,
    double smoothness,
    double strongConvexity,
    double radius,
    double delta,
    List<Double> steps,
    double upper,
    double bound) {

  /** Proximal, projected or plain gradient descent. */
  public enum Method {
    PROXIMAL,
    PROJECTED,
    GD
  }

  /** F(xn) - F*, the squared distance to x*, or the squared norm of grad f(xn) + sn. */
  public enum Metric {
    GAP,
    DISTANCE,
    GRADIENT
  }

  /** A bound R on the distance from x0 to x*, or a bound delta on F(x0) - F*. */
  public enum Initial {
    DISTANCE,
    GAP
  }

  /** Checks that the claim has a meaning, not that it is true. */
  public Claim {
    Limits.requireCount("steps", steps.size(), Limits.MOST_STEPS);
    steps = List.copyOf(steps);
    for (double step : steps) {
      Limits.requireOrdinary("a step", step);
    }
    Limits.requireOrdinary("L", smoothness);
    Limits.requireOrdinary("mu", strongConvexity);
    Limits.requireOrdinary("R", radius);
    Limits.requireOrdinary("delta", delta);
    Limits.requireOrdinary("upper", upper);
    Limits.requireOrdinary("bound", bound);
    if (steps.isEmpty() || smoothness <= 0 || radius <= 0 || delta <= 0) {
      throw new IllegalArgumentException("a claim needs a step, and L, R and delta above 0");
    }
    if (strongConvexity < 0 || strongConvexity > smoothness) {
      throw new IllegalArgumentException("mu must lie between 0 and L");
    }
  }

  /** Returns mu/L rounded down. A smaller mu admits more functions, so its proof covers mu/L. */
  public double relativeMu() {
    return RateQuestion.ratioBelow(strongConvexity, smoothness);
  }

  RateQuestion question(boolean quadratic) {
    return new RateQuestion(
        Schedules.ofAnySign(steps.stream().mapToDouble(Double::doubleValue).toArray()),
        switch (method) {
          case PROXIMAL -> RateQuestion.Method.PROXIMAL;
          case PROJECTED -> RateQuestion.Method.PROJECTED;
          case GD -> RateQuestion.Method.GD;
        },
        quadratic,
        switch (metric) {
          case GAP -> RateQuestion.Metric.GAP;
          case DISTANCE -> RateQuestion.Metric.DISTANCE;
          case GRADIENT -> RateQuestion.Metric.GRADIENT;
        },
        Iterate.LAST,
        /* countsStart= */ false,
        switch (initial) {
          case DISTANCE -> RateQuestion.Initial.DISTANCE;
          case GAP -> RateQuestion.Initial.GAP;
        },
        smoothness,
        strongConvexity);
  }

  /** Returns upper, if the bound follows from it and a checker finds no flaw in its proof. */
  double verified(Supplier<Optional<String>> flaw) {
    Rational scale = Rational.of(smoothness);
    Rational start =
        initial == Initial.GAP
            ? Rational.of(delta).over(scale)
            : Rational.of(radius).times(Rational.of(radius));
    Rational unit =
        switch (metric) {
          case DISTANCE -> start;
          case GAP -> start.times(scale);
          case GRADIENT -> start.times(scale).times(scale);
        };
    if (Rational.of(upper).times(unit).exceeds(Rational.of(bound))) {
      throw new ProofException("bound is less than upper in the units of L, R and delta");
    }
    Optional<String> found = flaw.get();
    if (found.isPresent()) {
      throw new ProofException(found.get());
    }
    return upper;
  }
}
