package org.silverpep.internal.exact.silver;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The number (a + b√2)/d, in lowest terms with d > 0, so that equal numbers are equal records. */
record Surd(BigInteger a, BigInteger b, BigInteger d) {
  static final Surd ZERO = of(0, 0, 1);
  static final Surd ONE = of(1, 0, 1);
  static final Surd TWO = of(2, 0, 1);
  static final Surd HALF = of(1, 0, 2);
  static final Surd ROOT_TWO = of(0, 1, 1);
  static final Surd RHO = of(1, 1, 1);

  Surd {
    if (d.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (!d.equals(BigInteger.ONE)) {
      BigInteger common = d.gcd(a).gcd(b).multiply(BigInteger.valueOf(d.signum()));
      a = a.divide(common);
      b = b.divide(common);
      d = d.divide(common);
    }
  }

  static Surd of(long a, long b, long d) {
    return new Surd(BigInteger.valueOf(a), BigInteger.valueOf(b), BigInteger.valueOf(d));
  }

  Surd plus(Surd y) {
    if (isZero() || y.isZero()) {
      return isZero() ? y : this;
    }
    return new Surd(
        a.multiply(y.d).add(y.a.multiply(d)),
        b.multiply(y.d).add(y.b.multiply(d)),
        d.multiply(y.d));
  }

  Surd minus(Surd y) {
    return equals(y) ? ZERO : plus(y.negate());
  }

  Surd negate() {
    return new Surd(a.negate(), b.negate(), d);
  }

  Surd times(Surd y) {
    if (isZero() || y.isZero()) {
      return ZERO;
    }
    return new Surd(
        a.multiply(y.a).add(b.multiply(y.b).shiftLeft(1)),
        a.multiply(y.b).add(b.multiply(y.a)),
        d.multiply(y.d));
  }

  Surd over(Surd y) {
    return times(new Surd(y.a.multiply(y.d), y.b.negate().multiply(y.d), y.norm()));
  }

  boolean isZero() {
    return a.signum() == 0 && b.signum() == 0;
  }

  /** The sign is that of the larger of the two terms. */
  int signum() {
    return norm().signum() > 0 ? a.signum() : b.signum();
  }

  private BigInteger norm() {
    return a.multiply(a).subtract(b.multiply(b).shiftLeft(1));
  }

  /** Returns the least double that is not below this number. */
  double roundedUp() {
    // The two terms can cancel about as many digits as they have.
    MathContext digits = new MathContext(40 + a.bitLength() + b.bitLength());
    BigDecimal root = BigDecimal.valueOf(2).sqrt(digits);
    BigDecimal numerator = new BigDecimal(a).add(new BigDecimal(b).multiply(root));
    double value = numerator.divide(new BigDecimal(d), digits).doubleValue();
    while (exceeds(value)) {
      value = Math.nextUp(value);
    }
    return value;
  }

  private boolean exceeds(double value) {
    BigDecimal exact = new BigDecimal(value);
    Surd other =
        new Surd(exact.unscaledValue(), BigInteger.ZERO, BigInteger.TEN.pow(exact.scale()));
    return minus(other).signum() > 0;
  }

  @Override
  public String toString() {
    String sum = a + (b.signum() < 0 ? " - " : " + ") + b.abs() + "*sqrt(2)";
    return d.equals(BigInteger.ONE) ? sum : "(" + sum + ")/" + d;
  }
}
