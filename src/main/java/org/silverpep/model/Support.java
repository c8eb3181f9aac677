package org.silverpep.model;

/**
 * Support functions {@code f(x) = max <c, x>} over c in a closed convex set, such as norms. The
 * conditions are exact (Taylor, Hendrickx and Glineur, 2017).
 */
public final class Support extends CurvatureClass {
  private final double bound;

  /** Makes the class of all such functions. */
  public Support() {
    this(Double.POSITIVE_INFINITY);
  }

  /** Makes the class of those that are M-Lipschitz: their set lies within M of the origin. */
  public Support(double bound) {
    super(0, Double.POSITIVE_INFINITY);
    this.bound = Numbers.bound("M", bound);
  }

  @Override
  Expression knownValue(Point x, Point gradient) {
    return gradient.dot(x);
  }

  @Override
  public void interpolate(Interpolation samples) {
    super.interpolate(samples);
    if (Double.isFinite(bound)) {
      samples.boundedGradients(bound);
    }
  }
}
