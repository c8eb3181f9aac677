package org.silverpep.model;

/**
 * Convex functions with {@code f(x) - min f <= L d^2 / 2}, where d is the distance from x to the
 * minimisers. They need not be smooth. The conditions are exact (Goujaud, Taylor and Dieuleveut,
 * 2022).
 */
public final class QuadraticUpperBound extends CurvatureClass {
  private final double growth;

  /** Makes the class, from L. */
  public QuadraticUpperBound(double growth) {
    super(0, Double.POSITIVE_INFINITY);
    this.growth = Numbers.positive("L", growth);
  }

  @Override
  public void interpolate(Interpolation samples) {
    super.interpolate(samples);
    Sample first = samples.minimiser();
    for (Sample best : samples.list()) {
      if (best.isStationary()) {
        for (Sample j : samples.list()) {
          if (!j.isStationary()) {
            Expression tangent = j.value().plus(j.gradient().dot(best.x().minus(j.x())));
            Expression lift = j.gradient().squaredNorm().times(0.5 / growth);
            samples.require("growth", best, j, first.value().atLeast(tangent.plus(lift)));
          }
        }
      }
    }
  }
}
