package org.silverpep.model;

/** Indicators of closed convex sets. Asking about a point states that it lies in the set. */
public final class Indicator extends CurvatureClass {
  final double diameter;

  /** Makes the class of all such sets. */
  public Indicator() {
    this(Double.POSITIVE_INFINITY);
  }

  /** Makes the class of the sets of at most this diameter. */
  public Indicator(double diameter) {
    super(0, Double.POSITIVE_INFINITY);
    this.diameter =
        diameter == Double.POSITIVE_INFINITY
            ? diameter
            : Numbers.positive("the diameter", diameter);
  }

  @Override
  public void interpolate(Interpolation samples) {
    super.interpolate(samples);
    if (Double.isFinite(diameter)) {
      samples.forEachUnorderedPair(
          "diameter", (i, j) -> i.x().minus(j.x()).squaredNorm().atMost(diameter * diameter));
    }
  }
}
