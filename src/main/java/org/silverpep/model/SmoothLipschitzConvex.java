package org.silverpep.model;

/**
 * L-smooth convex functions whose gradients have norm at most M. The conditions are exact (Taylor,
 * Hendrickx and Glineur, 2017).
 */
public final class SmoothLipschitzConvex extends CurvatureClass {
  private final double bound;

  /** Makes the class, from L and M. */
  public SmoothLipschitzConvex(double smoothness, double bound) {
    super(0, Numbers.positive("L", smoothness));
    this.bound = Numbers.positive("M", bound);
  }

  @Override
  public void interpolate(Interpolation samples) {
    super.interpolate(samples);
    samples.boundedGradients(bound);
  }
}
