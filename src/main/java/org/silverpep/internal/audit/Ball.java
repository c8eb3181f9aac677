package org.silverpep.internal.audit;

import org.silverpep.internal.exact.form.Rational;

/**
 * A number that is within a radius of its midpoint. The arithmetic is exact, with the radius 0,
 * until a number grows very long, as the iterates of a long run with momentum do.
 */
record Ball(Rational midpoint, Rational radius) {
  static final Ball ZERO = of(Rational.ZERO);

  private static final int MOST_BITS = Rational.MOST_BITS / 4;
  private static final int RADIUS_BITS = 30;

  static Ball of(Rational value) {
    return new Ball(value, Rational.ZERO);
  }

  private static Ball shortened(Rational midpoint, Rational radius) {
    Rational kept = midpoint.bits() > MOST_BITS ? midpoint.roundedUp(MOST_BITS / 2) : midpoint;
    Rational wider = midpoint.bits() > MOST_BITS ? radius.plus(kept.minus(midpoint)) : radius;
    return new Ball(kept, wider.isZero() ? wider : wider.roundedUp(RADIUS_BITS));
  }

  Ball plus(Ball other) {
    return shortened(midpoint.plus(other.midpoint), radius.plus(other.radius));
  }

  Ball minus(Ball other) {
    return plus(new Ball(other.midpoint.negate(), other.radius));
  }

  Ball times(Rational factor) {
    return shortened(midpoint.times(factor), radius.isZero() ? radius : radius.times(factor.abs()));
  }

  Ball times(Ball other) {
    Ball product = times(other.midpoint);
    return other.radius.isZero()
        ? product
        : product.plus(new Ball(Rational.ZERO, midpoint.abs().plus(radius).times(other.radius)));
  }

  Rational least() {
    return midpoint.minus(radius);
  }

  Rational most() {
    return midpoint.plus(radius);
  }
}
