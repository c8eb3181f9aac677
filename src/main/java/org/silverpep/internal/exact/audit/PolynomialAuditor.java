package org.silverpep.internal.exact.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.form.Rational;

/**
 * Judges the maximum of {@code P(q) = scale q^power prod (1 - a q)^2} over mu/L <= q <= 1, which is
 * the rate of gradient descent on quadratics.
 *
 * <p>Between two roots log P is concave in q, or in log q if the power is negative and no step is.
 * So it lies below its tangent at any point. The solver proposes one point between each two roots,
 * and the highest tangent bounds the maximum.
 */
public final class PolynomialAuditor {
  /** Bounds the relative error of a few operations in doubles. */
  private static final double ULP = 0x1p-52;

  /** A value as a mantissa and an exponent, and the derivative of its logarithm in log q. */
  private record Tangent(
      double mantissa, long exponent, double error, double slope, double slopeError) {}

  private final double[] steps;
  private final int[] counts;
  private final int power;
  private final double scale;
  private final Rational least;

  /**
   * Takes the distinct steps, how often each is taken, and mu/L.
   *
   * @param scale a power of two
   */
  public PolynomialAuditor(double[] steps, int[] counts, int power, double scale, Rational least) {
    this.steps = steps.clone();
    this.counts = counts.clone();
    this.power = power;
    this.scale = scale;
    this.least = least;
  }

  /** Returns the value at an eigenvalue, as a lower end. */
  public End lower(Rational eigenvalue) {
    Tangent at = isInside(eigenvalue) ? tangent(eigenvalue) : null;
    return at == null ? End.proved(0) : End.lower(value(at, -at.error), EvidenceKind.CHECKED);
  }

  /** Returns mu/L, the roots above it and below 1 in rising order, and 1. */
  public List<Rational> edges() {
    List<Rational> roots = new ArrayList<>(List.of(least));
    for (double a : Arrays.stream(steps).map(a -> -a).sorted().map(a -> -a).toArray()) {
      Rational root = a > 1 ? Rational.ONE.over(Rational.of(a)) : Rational.ONE;
      if (a > 1 && root.exceeds(least)) {
        roots.add(root);
      }
    }
    roots.add(Rational.ONE);
    return roots;
  }

  /** Returns an upper end, given a point between each two {@link #edges}. */
  public End upper(List<Rational> points) {
    if (power < 0 && Arrays.stream(steps).anyMatch(a -> a < 0)) {
      return End.NO_UPPER;
    }
    List<Rational> roots = edges();
    if (points.size() != roots.size() - 1) {
      return End.NO_UPPER;
    }
    Rational highest = Rational.ZERO;
    for (int k = 0; k < points.size(); k++) {
      Rational q = points.get(k);
      Tangent at = roots.get(k).exceeds(q) || q.exceeds(roots.get(k + 1)) ? null : tangent(q);
      if (at == null) {
        return End.NO_UPPER;
      }
      Rational bound =
          value(
              at,
              at.error
                  + Math.expm1(rise(at, q, roots.get(k), roots.get(k + 1)))
                      * (1 + 8 * ULP + at.error));
      highest = bound.exceeds(highest) ? bound : highest;
    }
    return End.upper(highest, EvidenceKind.CHECKED);
  }

  /** Returns how far the tangent to log P rises between two roots. */
  private double rise(Tangent at, Rational q, Rational left, Rational right) {
    if (q.isZero()) {
      // Only a P with no power of q is positive at 0, and its slope there is in q itself.
      return Math.max(0, at.slope + at.slopeError) * right.rounded() * (1 + 4 * ULP);
    }
    double up = right.minus(q).rounded() / q.rounded();
    // The distance in log q is at most this too.
    double down = q.minus(left).rounded() / (power < 0 ? left : q).rounded();
    return Math.max(0, Math.max((at.slope + at.slopeError) * up, (at.slopeError - at.slope) * down))
        * (1 + 8 * ULP);
  }

  private boolean isInside(Rational q) {
    return !least.exceeds(q) && !q.exceeds(Rational.ONE);
  }

  /** A value beyond the doubles is moved to their edge, which the ends then round outward from. */
  private static Rational value(Tangent at, double change) {
    if (!Double.isFinite(change)) {
      return Rational.ONE.shifted(Short.MAX_VALUE);
    }
    return Rational.of(at.mantissa)
        .times(Rational.ONE.plus(Rational.of(change)))
        .shifted((int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, at.exponent)));
  }

  /** Returns null at a root. */
  private @Nullable Tangent tangent(Rational eigenvalue) {
    DD q = Rounding.of(eigenvalue);
    if (!eigenvalue.isZero() && !(q.hi() > 0x1p-900)) {
      return null;
    }
    double at = eigenvalue.isZero() ? 1 : q.hi();
    long exponent = (long) power * Math.getExponent(at);
    double mantissa = scale * Math.pow(Math.scalb(at, -Math.getExponent(at)), power);
    double operations = 4;
    DD slope = DD.of(power);
    double terms = Math.abs(power);
    for (int k = 0; k < steps.length; k++) {
      double factor = Math.fma(-steps[k], q.lo(), Math.fma(-steps[k], q.hi(), 1));
      if (!(Math.abs(factor) > 0x1p-40)) {
        factor = Rational.ONE.minus(Rational.of(steps[k]).times(eigenvalue)).rounded();
      }
      if (!(Math.abs(factor) > 0x1p-900 && Double.isFinite(factor))) {
        return null;
      }
      for (int repeat = 0; repeat < 2 * counts[k]; repeat++) {
        exponent += Math.getExponent(mantissa);
        mantissa = Math.scalb(mantissa, -Math.getExponent(mantissa)) * factor;
      }
      operations += 4.0 * counts[k];
      double term = 2 * counts[k] * steps[k] * at / factor;
      slope = slope.subtract(term);
      terms += Math.abs(term);
    }
    return eigenvalue.isZero() && power != 0
        ? null
        : new Tangent(mantissa, exponent, operations * ULP, slope.hi(), 5 * ULP * terms);
  }
}
