package org.silverpep.internal.exact.audit;

import org.silverpep.internal.exact.form.Rational;

/**
 * A number that is within a radius of its midpoint. The arithmetic is exact, with the radius 0,
 * until a number grows very long, as the iterates of a long run with momentum do.
 */
record Interval(Rational midpoint, Rational radius) {
  static final Interval ZERO = of(Rational.ZERO);

  private static final int MOST_BITS = Rational.MOST_BITS / 4;
  private static final int RADIUS_BITS = 30;

  static Interval of(Rational value) {
    return new Interval(value, Rational.ZERO);
  }

  private static Interval shortened(Rational midpoint, Rational radius) {
    Rational kept = midpoint.bits() > MOST_BITS ? midpoint.roundedUp(MOST_BITS / 2) : midpoint;
    Rational wider = midpoint.bits() > MOST_BITS ? radius.plus(kept.minus(midpoint)) : radius;
    return new Interval(kept, wider.isZero() ? wider : wider.roundedUp(RADIUS_BITS));
  }

  Interval plus(Interval other) {
    return shortened(midpoint.plus(other.midpoint), radius.plus(other.radius));
  }

  Interval minus(Interval other) {
    return plus(new Interval(other.midpoint.negate(), other.radius));
  }

  Interval times(Rational factor) {
    return shortened(midpoint.times(factor), radius.isZero() ? radius : radius.times(factor.abs()));
  }

  Interval times(Interval other) {
    Interval product = times(other.midpoint);
    return other.radius.isZero()
        ? product
        : product.plus(
            new Interval(Rational.ZERO, midpoint.abs().plus(radius).times(other.radius)));
  }

  Rational least() {
    return midpoint.minus(radius);
  }

  Rational most() {
    return midpoint.plus(radius);
  }
}
