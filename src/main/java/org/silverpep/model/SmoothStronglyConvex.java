package org.silverpep.model;

/** Functions that are L-smooth and mu-strongly convex. The conditions are exact. */
public final class SmoothStronglyConvex extends CurvatureClass {
  /** Makes the class, for {@code 0 <= mu <= L}. */
  public SmoothStronglyConvex(double mu, double smoothness) {
    super(Numbers.nonNegative("mu", mu), Numbers.positive("L", smoothness));
  }
}
