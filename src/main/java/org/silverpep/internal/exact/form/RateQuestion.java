package org.silverpep.internal.exact.form;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.schedule.ConstantMomentum;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Memory;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/**
 * Whose rate a certificate bounds. The metric is scaled to L = 1 and an initial quantity of 1.
 *
 * @param schedule the steps, and the method with momentum if it is one
 * @param method how h is treated
 * @param quadratic whether f is quadratic
 * @param metric what is measured
 * @param iterate where it is measured
 * @param countsStart whether x0 competes for the best iterate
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
    boolean countsStart,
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

  /** Refuses curvatures that no function has. */
  public RateQuestion {
    if (!(smoothness > 0 && Double.isFinite(strongConvexity) && strongConvexity <= smoothness)) {
      throw new IllegalArgumentException("L must be above 0, and mu at most L");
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
            "a step is not positive or zero, as a proof for the " + label(method) + " method needs")
        : Optional.empty();
  }

  /** Returns the method and the setting in words. */
  public String describe() {
    String plain = method == Method.GD ? "gradient descent" : label(method) + " gradient descent";
    return schedule.memory().map(this::describe).orElse(plain)
        + ", n = "
        + schedule.n()
        + ", on "
        + (quadratic ? "quadratic" : "smooth")
        + (strongConvexity < 0 ? " weakly" : "")
        + " convex f with L = "
        + smoothness
        + " and mu = "
        + strongConvexity
        + switch (method) {
          case PROXIMAL -> ", and closed convex h";
          case PROJECTED -> ", and the indicator h of a closed convex set";
          case GD -> ", and h = 0";
        };
  }

  private String describe(Memory memory) {
    if (memory instanceof ConstantMomentum constant) {
      return "the stated steps with momentum b = "
          + constant.inertia()
          + " and c = "
          + constant.lookahead();
    }
    if (!(memory instanceof Momentum momentum)) {
      return "the method of the stated matrix";
    }
    double[] own = Schedules.of(momentum, schedule.horizon()).prefix(schedule.n()).steps();
    return (Arrays.equals(own, schedule.steps()) ? "" : "other steps with the momentum of ")
        + label(momentum)
        + (schedule.horizon() == schedule.n() ? "" : " tuned to " + schedule.horizon() + " steps");
  }

  /** Returns the fields that a certificate states this by. */
  public JsonObject json() {
    return QuestionJson.of(this);
  }

  static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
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
