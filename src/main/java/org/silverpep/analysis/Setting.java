package org.silverpep.analysis;

/**
 * Everything about a worst-case question except the steps.
 *
 * @param method the method
 * @param problemClass the functions f
 * @param metric what is measured at the end
 * @param initial what is known at the start
 * @param smoothness L
 * @param strongConvexity mu, between 0 and L
 * @param radius R, the bound on the initial distance
 * @param delta the bound on the initial gap
 */
public record Setting(
    Method method,
    ProblemClass problemClass,
    Metric metric,
    Initial initial,
    double smoothness,
    double strongConvexity,
    double radius,
    double delta) {

  /** Proximal GD on smooth convex f: the gap from a distance, with L = R = 1. */
  public static final Setting DEFAULT =
      new Setting(Method.PROXIMAL, ProblemClass.SMOOTH, Metric.GAP, Initial.DISTANCE, 1, 0, 1, 1);

  /** Checks the numbers. */
  public Setting {
    requirePositive("L", smoothness);
    requirePositive("R", radius);
    requirePositive("delta", delta);
    if (!(strongConvexity >= 0 && strongConvexity <= smoothness)) {
      throw new IllegalArgumentException(
          "mu is " + strongConvexity + ", but must lie between 0 and L = " + smoothness);
    }
  }

  private static void requirePositive(String name, double value) {
    if (!(value >= 1e-50 && value <= 1e50)) {
      throw new IllegalArgumentException(
          name + " is " + value + ", but must be a positive number between 1e-50 and 1e50");
    }
  }

  /** Returns mu / L, which is all that the rate depends on. */
  public double relativeMu() {
    return strongConvexity / smoothness;
  }

  /** Returns the factor that turns a rate into a bound in these units: L R^2 by default. */
  public double unit() {
    double squaredLength = initial == Initial.DISTANCE ? radius * radius : delta / smoothness;
    return switch (metric) {
      case DISTANCE -> squaredLength;
      case GAP -> squaredLength * smoothness;
      case GRADIENT -> squaredLength * smoothness * smoothness;
    };
  }

  /** Returns this setting with another method. */
  public Setting withMethod(Method value) {
    return new Setting(
        value, problemClass, metric, initial, smoothness, strongConvexity, radius, delta);
  }

  /** Returns this setting with another class of functions. */
  public Setting withProblemClass(ProblemClass value) {
    return new Setting(method, value, metric, initial, smoothness, strongConvexity, radius, delta);
  }

  /** Returns this setting with another metric. */
  public Setting withMetric(Metric value) {
    return new Setting(
        method, problemClass, value, initial, smoothness, strongConvexity, radius, delta);
  }

  /** Returns this setting with another initial condition. */
  public Setting withInitial(Initial value) {
    return new Setting(
        method, problemClass, metric, value, smoothness, strongConvexity, radius, delta);
  }

  /** Returns this setting with another L. */
  public Setting withSmoothness(double value) {
    return new Setting(
        method, problemClass, metric, initial, value, strongConvexity, radius, delta);
  }

  /** Returns this setting with another mu. */
  public Setting withStrongConvexity(double value) {
    return new Setting(method, problemClass, metric, initial, smoothness, value, radius, delta);
  }

  /** Returns this setting with another R. */
  public Setting withRadius(double value) {
    return new Setting(
        method, problemClass, metric, initial, smoothness, strongConvexity, value, delta);
  }

  /** Returns this setting with another delta. */
  public Setting withDelta(double value) {
    return new Setting(
        method, problemClass, metric, initial, smoothness, strongConvexity, radius, value);
  }
}
