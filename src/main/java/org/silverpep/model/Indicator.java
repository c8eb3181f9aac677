package org.silverpep.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Indicators of closed convex sets. Asking about a point states that it lies in the set. The
 * conditions are exact.
 */
public final class Indicator extends CurvatureClass {
  private final double diameter;
  private final double radius;
  private final @Nullable Point centre;

  /** Makes the class of all such sets. */
  public Indicator() {
    this(Double.POSITIVE_INFINITY);
  }

  /** Makes the class of the sets of at most this diameter. */
  public Indicator(double diameter) {
    this(Numbers.bound("the diameter", diameter), Double.POSITIVE_INFINITY, null);
  }

  private Indicator(double diameter, double radius, @Nullable Point centre) {
    super(0, Double.POSITIVE_INFINITY);
    this.diameter = diameter;
    this.radius = radius;
    this.centre = centre;
  }

  /** Returns the class of these sets that lie within a radius of some unknown centre. */
  public Indicator withRadius(double radius) {
    return new Indicator(diameter, Numbers.bound("the radius", radius), null);
  }

  /**
   * Returns the class of these sets that lie within a radius of a centre, which need not be in the
   * set.
   */
  public Indicator withRadius(double radius, Point centre) {
    return new Indicator(
        diameter, Numbers.bound("the radius", radius), Objects.requireNonNull(centre, "centre"));
  }

  @Override
  Expression knownValue(Point x, Point gradient) {
    return Expression.zero(x.problem);
  }

  @Override
  public void interpolate(Interpolation samples) {
    super.interpolate(samples);
    if (Double.isFinite(diameter)) {
      samples.forEachUnorderedPair(
          "diameter", (i, j) -> i.x().minus(j.x()).squaredNorm().atMost(diameter * diameter));
    }
    if (Double.isFinite(radius)) {
      Point middle = centre == null ? samples.oracle.problem.point() : centre;
      for (Sample i : samples.list()) {
        samples.require("radius", i, i.x().minus(middle).squaredNorm().atMost(radius * radius));
      }
    }
  }
}
