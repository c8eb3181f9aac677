package org.silverpep.simulation;

/** Common terms of an objective f + h. Below, A has m rows, and no intercept is added to it. */
public final class Terms {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private Terms() {}

  /** Returns |Ax - b|^2 / (2m), with an upper bound on |A|^2 / m for L. */
  public static SmoothTerm leastSquares(Dataset data) {
    return Regression.leastSquares(data);
  }

  /**
   * Returns the mean of log(1 + exp(-b (Ax))), with an upper bound on |A|^2 / (4m) for L. The
   * target must take two values: the smaller counts as b = -1 and the larger as b = 1.
   */
  public static SmoothTerm logistic(Dataset data) {
    return Regression.logistic(data);
  }

  /** Returns lambda |x|_1. */
  public static ProximableTerm l1(double lambda) {
    return elasticNet(lambda, 0);
  }

  /** Returns l1 |x|_1 + l2 |x|^2 / 2. */
  public static ProximableTerm elasticNet(double l1, double l2) {
    return new Separable(weight(l1), weight(l2), -INFINITY, INFINITY);
  }

  /** Returns the constraint that each coordinate lies between two bounds, which may be infinite. */
  public static ProximableTerm box(double lower, double upper) {
    if (!(lower < upper && lower <= Dataset.LARGEST && upper >= -Dataset.LARGEST)) {
      throw new IllegalArgumentException(
          "the box is from " + lower + " to " + upper + "; give a lower bound below the upper");
    }
    return new Separable(0, 0, lower, upper);
  }

  /** Returns the constraint x &ge; 0. */
  public static ProximableTerm nonNegative() {
    return box(0, INFINITY);
  }

  /** Returns the constraint |x| &le; radius, in the Euclidean norm. */
  public static ProximableTerm ball(double radius) {
    return new Ball(size("radius", radius));
  }

  /** Returns the constraint that x &ge; 0 and its coordinates add up to a total. */
  public static ProximableTerm simplex(double total) {
    return new Simplex(size("total", total));
  }

  private static double weight(double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "the weight of a penalty is " + value + ", but must be finite and not negative");
    }
    return value;
  }

  private static double size(String name, double value) {
    if (!(value >= 1 / Dataset.LARGEST && value <= Dataset.LARGEST)) {
      throw new IllegalArgumentException(
          "the " + name + " is " + value + ", but must lie between 1e-50 and 1e50");
    }
    return value;
  }
}
