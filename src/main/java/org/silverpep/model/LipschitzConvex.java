package org.silverpep.model;

/** Convex functions whose subgradients have norm at most M. The conditions are exact. */
public final class LipschitzConvex extends CurvatureClass {
  final double bound;

  /** Makes the class. */
  public LipschitzConvex(double bound) {
    super(0, Double.POSITIVE_INFINITY);
    this.bound = Numbers.positive("M", bound);
  }

  @Override
  public void interpolate(Interpolation samples) {
    super.interpolate(samples);
    samples.boundedGradients(bound);
  }
}
