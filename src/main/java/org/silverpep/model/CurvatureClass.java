package org.silverpep.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.silverpep.model.Sample.Piece;

/**
 * Functions with curvature between mu and L, which may be infinite. Such an f is {@code mu |x|^2/2
 * + (L - mu) e}, with e the Moreau envelope of a convex function. So with p the gradient of e,
 * {@code y = x - p} and {@code phi = e - |p|^2/2}, every interpolation inequality is that of a
 * convex function, a row of rank one. The unknown is p, which needs no special case at mu = L.
 */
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
    samples.forEachPair(
        (i, j) -> {
          Piece here = i.piece();
          Piece there = j.piece();
          return there
              .height()
              .plus(slope(there).dot(here.at().minus(there.at())))
              .atMost(here.height());
        });
  }

  static Point slope(Piece piece) {
    return Objects.requireNonNull(piece.slope());
  }

  /** Makes a sample, with an unknown gradient unless the method has fixed it. */
  final Sample sample(Oracle oracle, int number, Point x, @Nullable Point gradient) {
    boolean smooth = Double.isFinite(smoothness);
    double range = smooth ? smoothness - mu : 1;
    if (range == 0 && !oracle.shifted) {
      throw new IllegalArgumentException(
          "with mu = L, " + oracle.name + " is a known quadratic; write it out, or lower mu");
    }
    Point z = oracle.relative(x);
    Extent extent = smooth ? Extent.near(z, 1) : oracle.slopeExtent(z);
    Point p =
        gradient == null
            ? oracle.unknownPoint(number, extent)
            : gradient.minus(z.times(mu)).times(1 / range);
    Point y = smooth ? z.minus(p) : z;
    Expression height =
        this instanceof Indicator
            ? Expression.zero(x.problem)
            : oracle.unknownValue(number, extent);
    Expression envelope = smooth ? height.plus(p.squaredNorm().times(0.5)) : height;
    return new Sample(
        number,
        x,
        gradient == null ? z.times(mu).plus(p.times(range)) : gradient,
        z.squaredNorm().times(mu / 2).plus(envelope.times(range)),
        new Piece(y, p, height));
  }
}
