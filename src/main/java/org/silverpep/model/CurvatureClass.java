package org.silverpep.model;

import org.jspecify.annotations.Nullable;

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
    samples.knownValues(this);
  }

  /** Returns the value of a sample, if it follows from the place and the gradient. */
  @Nullable Expression knownValue(Point x, Point gradient) {
    return null;
  }
}
