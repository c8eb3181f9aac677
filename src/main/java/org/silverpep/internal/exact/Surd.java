package org.silverpep.internal.exact;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The number (a + b√2)/d, in lowest terms with d > 0, so that equal numbers are equal records. */
public record Surd(BigInteger a, BigInteger b, BigInteger d) implements Real {
  public static final Surd ZERO = of(0, 0, 1);
  public static final Surd ONE = of(1, 0, 1);
  public static final Surd TWO = of(2, 0, 1);
  public static final Surd HALF = of(1, 0, 2);
  public static final Surd ROOT_TWO = of(0, 1, 1);
  public static final Surd RHO = of(1, 1, 1);

  private static final Pattern TEXT =
      Pattern.compile(
          "(?:(?<whole>-?\\d++)|(?:(?<a>-?\\d++) [-+] |-)?(?:(?<b>\\d++)\\*)?sqrt\\(2\\))"
              + "(?:/(?<d>[1-9]\\d*+))?");

  public Surd {
    if (d.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (d.signum() > 0 && d.bitCount() == 1) {
      // Most denominators are powers of two, for which a shift spares the slow gcd.
      int zeros = d.or(a).or(b).getLowestSetBit();
      a = a.shiftRight(zeros);
      b = b.shiftRight(zeros);
      d = d.shiftRight(zeros);
    } else {
      BigInteger common = d.gcd(a).gcd(b).multiply(BigInteger.valueOf(d.signum()));
      a = a.divide(common);
      b = b.divide(common);
      d = d.divide(common);
    }
  }

  public static Surd of(long a, long b, long d) {
    return new Surd(BigInteger.valueOf(a), BigInteger.valueOf(b), BigInteger.valueOf(d));
  }

  /** Returns the exact value of a finite double. */
  public static Surd of(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a finite number");
    }
    int exponent = value == 0 ? 0 : Math.getExponent(value) - 52;
    BigInteger mantissa = BigInteger.valueOf((long) Math.scalb(value, -exponent));
    return new Surd(
        mantissa.shiftLeft(Math.max(0, exponent)),
        BigInteger.ZERO,
        BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
  }

  /** Reads what {@link #toString} writes. A fraction need not be in lowest terms. */
  public static Optional<Surd> parse(String text) {

    boolean bracketed = text.startsWith("(") && text.contains("))/");
    Matcher parts = TEXT.matcher(bracketed ? text.substring(1).replace("))/", ")/") : text);
    if (!parts.matches() || (parts.group("a") != null && parts.group("d") != null) != bracketed) {
      return Optional.empty();
    }
    BigInteger d = new BigInteger(Objects.requireNonNullElse(parts.group("d"), "1"));
    if (parts.group("whole") != null) {
      return Optional.of(new Surd(new BigInteger(parts.group("whole")), BigInteger.ZERO, d));
    }
    BigInteger a = new BigInteger(Objects.requireNonNullElse(parts.group("a"), "0"));
    BigInteger b = new BigInteger(Objects.requireNonNullElse(parts.group("b"), "1"));
    boolean negative = parts.group("a") == null ? text.startsWith("-") : text.contains(" - ");
    return Optional.of(new Surd(a, negative ? b.negate() : b, d));
  }

  public Surd plus(Surd y) {
    if (isZero() || y.isZero()) {
      return isZero() ? y : this;
    }
    return new Surd(
        a.multiply(y.d).add(y.a.multiply(d)),
        b.multiply(y.d).add(y.b.multiply(d)),
        d.multiply(y.d));
  }

  public Surd minus(Surd y) {
    return equals(y) ? ZERO : plus(y.negate());
  }

  public Surd negate() {
    return new Surd(a.negate(), b.negate(), d);
  }

  public Surd times(Surd y) {
    if (isZero() || y.isZero()) {
      return ZERO;
    }
    return new Surd(
        a.multiply(y.a).add(b.multiply(y.b).shiftLeft(1)),
        a.multiply(y.b).add(b.multiply(y.a)),
        d.multiply(y.d));
  }

  public Surd over(Surd y) {
    return times(new Surd(y.a.multiply(y.d), y.b.negate().multiply(y.d), y.norm()));
  }

  /** Returns a power, which may be negative. */
  public Surd power(int exponent) {
    Surd power = ONE;
    for (int k = 0; k < Math.abs(exponent); k++) {
      power = power.times(this);
    }
    return exponent < 0 ? ONE.over(power) : power;
  }

  /** Returns the most binary digits of a, b and d. */
  public int bitLength() {
    return Math.max(d.bitLength(), Math.max(a.bitLength(), b.bitLength()));
  }

  public boolean isZero() {
    return a.signum() == 0 && b.signum() == 0;
  }

  /** The sign is that of the larger of the two terms. */
  @Override
  public int signum() {
    if (a.signum() * b.signum() >= 0) {
      return Integer.signum(a.signum() + b.signum());
    }
    return norm().signum() > 0 ? a.signum() : b.signum();
  }

  private BigInteger norm() {
    return a.multiply(a).subtract(b.multiply(b).shiftLeft(1));
  }

  @Override
  public int magnitude() {
    int size = Math.max(a.bitLength(), b.bitLength());
    // Where the terms cancel, the number is its norm over a sum that does not.
    return (a.signum() * b.signum() >= 0 ? size : norm().bitLength() - size) - d.bitLength() + 1;
  }

  @Override
  public BigInteger floor(int shift) {
    int up = Math.max(0, shift);
    BigInteger root = b.multiply(b).shiftLeft(2 * up + 1).sqrt();
    BigInteger top = a.shiftLeft(up).add(b.signum() < 0 ? root.not() : root);
    return top.subtract(top.mod(d)).divide(d).shiftRight(up - shift);
  }

  /** Returns a double within one unit in the last place. */
  public double doubleValue() {
    if (b.signum() == 0 && d.bitCount() == 1 && a.bitLength() < Double.MAX_EXPONENT) {
      return Math.scalb(a.doubleValue(), -d.getLowestSetBit());
    }
    int shift = 64 - magnitude();
    return Math.scalb(floor(shift).doubleValue(), -shift);
  }

  /** Returns the least double that is not below this number. */
  public double roundedUp() {
    double value = Math.nextDown(doubleValue());
    while (minus(of(value)).signum() > 0) {
      value = Math.nextUp(value);
    }
    return value;
  }

  @Override
  public String toString() {
    if (b.signum() == 0) {
      return d.equals(BigInteger.ONE) ? a.toString() : a + "/" + d;
    }
    String root = b.abs().equals(BigInteger.ONE) ? "sqrt(2)" : b.abs() + "*sqrt(2)";
    String over = d.equals(BigInteger.ONE) ? "" : "/" + d;
    if (a.signum() == 0) {
      return (b.signum() < 0 ? "-" : "") + root + over;
    }
    String sum = a + (b.signum() < 0 ? " - " : " + ") + root;
    return over.isEmpty() ? sum : "(" + sum + ")" + over;
  }
}
