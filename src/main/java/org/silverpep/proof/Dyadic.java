package org.silverpep.proof;

import java.math.BigInteger;
import org.silverpep.internal.exact.Real;

/** The rational {@code mantissa * 2^exponent}. Doubles, their sums and their products are such. */
record Dyadic(BigInteger mantissa, int exponent) implements Real {
  static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);
  static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);
  static final Dyadic HALF = new Dyadic(BigInteger.ONE, -1);

  /** Returns the exact value of a finite double. */
  static Dyadic of(double value) {
    if (value == 0) {
      return ZERO;
    }
    int exponent = Math.getExponent(value) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return new Dyadic(BigInteger.valueOf(mantissa >> zeros), exponent + zeros);
  }

  Dyadic plus(Dyadic other) {
    if (signum() == 0 || other.signum() == 0) {
      return signum() == 0 ? other : this;
    }
    int least = Math.min(exponent, other.exponent);
    return new Dyadic(floor(-least).add(other.floor(-least)), least);
  }

  Dyadic minus(Dyadic other) {
    return plus(other.negate());
  }

  Dyadic negate() {
    return new Dyadic(mantissa.negate(), exponent);
  }

  Dyadic times(Dyadic other) {
    return signum() == 0 || other.signum() == 0
        ? ZERO
        : new Dyadic(mantissa.multiply(other.mantissa), Math.addExact(exponent, other.exponent));
  }

  @Override
  public int signum() {
    return mantissa.signum();
  }

  @Override
  public int magnitude() {
    return mantissa.bitLength() + exponent;
  }

  @Override
  public BigInteger floor(int shift) {
    return mantissa.shiftLeft(Math.addExact(exponent, shift));
  }
}
