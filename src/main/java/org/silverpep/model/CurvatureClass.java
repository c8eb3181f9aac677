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
    if (!(mu >= 0 && mu <= smoothness && smoothness > 0 && Double.isFinite(mu))) {
      throw new IllegalArgumentException(
          "need 0 <= mu <= L and L > 0, but mu is " + mu + " and L is " + smoothness);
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
  final Sample sample(Function function, int number, Point x, @Nullable Point gradient) {
    boolean smooth = Double.isFinite(smoothness);
    double range = smooth ? smoothness - mu : 1;
    if (gradient != null && range == 0) {
      throw new IllegalArgumentException(
          "with mu = L, " + function.name + " can only be asked for gradients and values");
    }
    Point p =
        gradient == null
            ? function.unknownSlope(number)
            : gradient.minus(x.times(mu)).times(1 / range);
    Point y = smooth ? x.minus(p) : x;
    Expression height = function.unknownValue(number);
    Expression envelope = smooth ? height.plus(p.squaredNorm().times(0.5)) : height;
    return new Sample(
        number,
        x,
        gradient == null ? x.times(mu).plus(p.times(range)) : gradient,
        x.squaredNorm().times(mu / 2).plus(envelope.times(range)),
        new Piece(y, p, height));
  }
}
