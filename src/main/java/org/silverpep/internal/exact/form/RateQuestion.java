package org.silverpep.internal.exact.form;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/**
 * Whose rate a certificate bounds. The metric is scaled to L = 1 and an initial quantity of 1.
 *
 * @param schedule the steps, and the method with momentum if it is one
 * @param method how h is treated
 * @param quadratic whether f is quadratic
 * @param metric what is measured
 * @param iterate where it is measured
 * @param initial what is known of x0
 * @param smoothness L
 * @param strongConvexity mu
 */
public record RateQuestion(
    Schedule schedule,
    RateQuestion.Method method,
    boolean quadratic,
    RateQuestion.Metric metric,
    Iterate iterate,
    RateQuestion.Initial initial,
    double smoothness,
    double strongConvexity) {
  /** Proximal, projected or plain gradient descent. */
  public enum Method {
    PROXIMAL,
    PROJECTED,
    GD
  }

  /** F(x) - F*, the squared distance to x*, or the squared norm of grad f(x) + s. */
  public enum Metric {
    GAP,
    DISTANCE,
    GRADIENT
  }

  /** A bound on the distance from x0 to x*, or on F(x0) - F*. */
  public enum Initial {
    DISTANCE,
    GAP
  }

  /** Refuses curvatures that no convex function has. */
  public RateQuestion {
    if (!(smoothness > 0 && strongConvexity >= 0 && strongConvexity <= smoothness)) {
      throw new IllegalArgumentException("L must be above 0, and mu between 0 and L");
    }
  }

  /** Returns whether there is a second function h. */
  public boolean composite() {
    return method != Method.GD;
  }

  /**
   * Returns why no checker covers these steps, if none does. Each moves a linear term from f to h,
   * so that both are least at x*. That leaves the iterates alone only if a step moves along the
   * gradient and the subgradient alike, and a projection after a negative step does not.
   */
  public Optional<String> uncovered() {
    return composite() && Arrays.stream(schedule.steps()).anyMatch(step -> step < 0)
        ? Optional.of(
            "a step is not positive or zero, as a proof for the "
                + method.name().toLowerCase(Locale.ROOT)
                + " method needs")
        : Optional.empty();
  }

  /** Returns a ratio mu/L rounded down to a double. */
  public static double ratioBelow(double strongConvexity, double smoothness) {
    double ratio = strongConvexity / smoothness;
    return Rational.of(ratio).times(Rational.of(smoothness)).exceeds(Rational.of(strongConvexity))
        ? Math.nextDown(ratio)
        : ratio;
  }

  /** Returns mu/L rounded down. A smaller mu admits more functions, so its proof covers mu/L. */
  public double relativeMu() {
    return ratioBelow(strongConvexity, smoothness);
  }
}
