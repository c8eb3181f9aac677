package org.silverpep.model;

/** Convex functions whose subgradients have norm at most M. */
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
    for (Sample i : samples.list()) {
      samples.require("lipschitz", i, i.gradient().squaredNorm().atMost(bound * bound));
    }
  }
}
