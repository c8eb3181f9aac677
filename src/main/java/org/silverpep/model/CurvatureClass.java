package org.silverpep.model;

/** Functions with curvature between mu and L, which may be infinite. Their rows are a family's. */
abstract class CurvatureClass implements FunctionClass {
  final double mu;
  final double smoothness;

  CurvatureClass(double mu, double smoothness) {
    if (mu > smoothness) {
      throw new IllegalArgumentException("mu is " + mu + ", but must be at most L = " + smoothness);
    }
    this.mu = mu;
    this.smoothness = smoothness;
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.curvature(mu, smoothness, false);
  }
}
