package org.silverpep.model;

/**
 * Quadratic functions, linear term included, whose Hessian has its eigenvalues in [mu, L]. The
 * conditions are exact.
 */
public final class Quadratic extends CurvatureClass {
  /** Makes the class, for {@code 0 <= mu <= L}. */
  public Quadratic(double mu, double smoothness) {
    super(Numbers.nonNegative("mu", mu), Numbers.positive("L", smoothness));
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.curvature(mu, smoothness, true);
  }
}
