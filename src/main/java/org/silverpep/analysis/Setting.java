package org.silverpep.analysis;

/**
 * Everything about a worst-case question except the steps.
 *
 * @param method the method
 * @param problemClass the functions f
 * @param metric what is measured at the end
 * @param initial what is known at the start
 * @param smoothness L
 * @param strongConvexity mu, at most L. Below 0, f is weakly convex: its curvature is at least mu
 * @param radius R, the bound on the initial distance
 * @param delta the bound on the initial gap
 * @param countsStart whether x0 is among the iterates of which the best is taken
 */
public record Setting(
    Method method,
    ProblemClass problemClass,
    Metric metric,
    Initial initial,
    double smoothness,
    double strongConvexity,
    double radius,
    double delta,
    boolean countsStart) {

  /** Proximal GD on smooth convex f: the gap from a distance, with L = R = 1. */
  public static final Setting DEFAULT =
      new Setting(Method.PROXIMAL, ProblemClass.SMOOTH, Metric.GAP, Initial.DISTANCE, 1, 0, 1, 1);

  private static final double MOST_CONCAVE = 1e9;

  /** Checks the numbers. */
  public Setting {
    requirePositive("L", smoothness);
    requirePositive("R", radius);
    requirePositive("delta", delta);
    if (!(strongConvexity >= -MOST_CONCAVE * smoothness && strongConvexity <= smoothness)) {
      throw new IllegalArgumentException(
          "mu is " + strongConvexity + ", but must lie between -1e9 L and L = " + smoothness);
    }
  }

  /** Makes a setting in which x0 does not compete for the best iterate. */
  public Setting(
      Method method,
      ProblemClass problemClass,
      Metric metric,
      Initial initial,
      double smoothness,
      double strongConvexity,
      double radius,
      double delta) {
    this(method, problemClass, metric, initial, smoothness, strongConvexity, radius, delta, false);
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
        value,
        problemClass,
        metric,
        initial,
        smoothness,
        strongConvexity,
        radius,
        delta,
        countsStart);
  }

  /** Returns this setting with another class of functions. */
  public Setting withProblemClass(ProblemClass value) {
    return new Setting(
        method, value, metric, initial, smoothness, strongConvexity, radius, delta, countsStart);
  }

  /** Returns this setting with another metric. */
  public Setting withMetric(Metric value) {
    return new Setting(
        method,
        problemClass,
        value,
        initial,
        smoothness,
        strongConvexity,
        radius,
        delta,
        countsStart);
  }

  /** Returns this setting with another initial condition. */
  public Setting withInitial(Initial value) {
    return new Setting(
        method,
        problemClass,
        metric,
        value,
        smoothness,
        strongConvexity,
        radius,
        delta,
        countsStart);
  }

  /** Returns this setting with another L. */
  public Setting withSmoothness(double value) {
    return new Setting(
        method, problemClass, metric, initial, value, strongConvexity, radius, delta, countsStart);
  }

  /** Returns this setting with another mu. */
  public Setting withStrongConvexity(double value) {
    return new Setting(
        method, problemClass, metric, initial, smoothness, value, radius, delta, countsStart);
  }

  /** Returns this setting with another R. */
  public Setting withRadius(double value) {
    return new Setting(
        method,
        problemClass,
        metric,
        initial,
        smoothness,
        strongConvexity,
        value,
        delta,
        countsStart);
  }

  /** Returns this setting with another delta. */
  public Setting withDelta(double value) {
    return new Setting(
        method,
        problemClass,
        metric,
        initial,
        smoothness,
        strongConvexity,
        radius,
        value,
        countsStart);
  }

  /** Returns this setting with x0 among the iterates of which the best is taken, or without. */
  public Setting withStart(boolean value) {
    return new Setting(
        method, problemClass, metric, initial, smoothness, strongConvexity, radius, delta, value);
  }
}
