package org.silverpep.internal.exact.form;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.silverpep.internal.exact.Real;

/**
 * The number {@code numerator * 2^exponent / denominator}, with an odd denominator. Nearly all the
 * numbers of a check are sums of products of doubles, and share a few short denominators. So no
 * common factor is cancelled unless {@link #reduced} is called: that would cost most of the time.
 */
public final class Rational implements Real {
  public static final Rational ZERO = new Rational(BigInteger.ZERO, 0, BigInteger.ONE);
  public static final Rational ONE = new Rational(BigInteger.ONE, 0, BigInteger.ONE);
  public static final Rational MINUS_ONE = ONE.negate();
  public static final Rational HALF = new Rational(BigInteger.ONE, -1, BigInteger.ONE);

  /** The most binary digits of a numerator or a denominator, and the largest exponent. */
  public static final int MOST_BITS = 1 << 17;

  private static final Pattern FRACTION = Pattern.compile("(-?[0-9]+)(?:/([1-9][0-9]*))?");

  private final BigInteger numerator;
  private final int exponent;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, int exponent, BigInteger denominator) {
    this.numerator = numerator;
    this.exponent = exponent;
    this.denominator = denominator;
  }

  private static Rational of(BigInteger numerator, int exponent, BigInteger denominator) {
    if (numerator.signum() == 0) {
      return ZERO;
    }
    if (Math.max(Math.max(numerator.bitLength(), denominator.bitLength()), Math.abs(exponent))
        > MOST_BITS) {
      throw new IllegalArgumentException(
          "the exact check would need numbers of more than " + MOST_BITS + " bits");
    }
    int zeros = numerator.getLowestSetBit();
    return new Rational(numerator.shiftRight(zeros), exponent + zeros, denominator);
  }

  /** Returns the exact value of a finite double. */
  public static Rational of(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(value + " is not a rational number");
    }
    int exponent = Math.getExponent(value) - 52;
    return of(BigInteger.valueOf((long) Math.scalb(value, -exponent)), exponent, BigInteger.ONE);
  }

  /** Returns a quotient. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    return of(numerator, 0, BigInteger.ONE).over(of(denominator, 0, BigInteger.ONE));
  }

  /** Reads a whole number or a fraction, such as -7/3. */
  public static Optional<Rational> parse(String text) {
    Matcher parts = FRACTION.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    // No common factor is looked for, as a file of long fractions would take minutes to refuse.
    BigInteger below = parts.group(2) == null ? BigInteger.ONE : new BigInteger(parts.group(2));
    return Optional.of(
        of(new BigInteger(parts.group(1)), 0, BigInteger.ONE)
            .quotient(of(below, 0, BigInteger.ONE)));
  }

  public Rational plus(Rational other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int least = Math.min(exponent, other.exponent);
    BigInteger left = numerator.shiftLeft(exponent - least);
    BigInteger right = other.numerator.shiftLeft(other.exponent - least);
    if (denominator.equals(other.denominator)) {
      return of(left.add(right), least, denominator);
    }
    BigInteger common = denominator.gcd(other.denominator);
    BigInteger lacking = other.denominator.divide(common);
    return of(
        left.multiply(lacking).add(right.multiply(denominator.divide(common))),
        least,
        denominator.multiply(lacking));
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational negate() {
    return new Rational(numerator.negate(), exponent, denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational times(Rational other) {
    BigInteger below =
        other.isDyadic()
            ? denominator
            : isDyadic() ? other.denominator : denominator.multiply(other.denominator);
    return of(numerator.multiply(other.numerator), exponent + other.exponent, below);
  }

  /** Returns the quotient in lowest terms. */
  public Rational over(Rational other) {
    return quotient(other).reduced();
  }

  /** Returns a number of about so many binary digits that is no less than a quotient. */
  public Rational overRoundedUp(Rational other, int bits) {
    return quotient(other).roundedUp(bits);
  }

  private Rational quotient(Rational other) {
    if (other.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger above = other.signum() < 0 ? other.denominator.negate() : other.denominator;
    return times(new Rational(above, -other.exponent, other.numerator.abs()));
  }

  /** Returns this in lowest terms. */
  public Rational reduced() {
    if (isDyadic()) {
      return this;
    }
    BigInteger common = numerator.gcd(denominator);
    return new Rational(numerator.divide(common), exponent, denominator.divide(common));
  }

  private boolean isDyadic() {
    return denominator.bitLength() == 1;
  }

  @Override
  public int signum() {
    return numerator.signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  /** Returns whether this is greater than another number. */
  public boolean exceeds(Rational other) {
    return minus(other).signum() > 0;
  }

  /** Returns the binary logarithm of the absolute value, to within 1. */
  @Override
  public int magnitude() {
    return numerator.abs().bitLength() - denominator.bitLength() + exponent;
  }

  /** Returns the binary digits of the numerator, without its factors of two. */
  public int digits() {
    return numerator.bitLength();
  }

  /** Returns the binary digits of the longer of the numerator and the denominator. */
  public int bits() {
    return Math.max(numerator.bitLength(), denominator.bitLength());
  }

  /** Returns whether {@link #rounded} is exact, unless it overflows or underflows. */
  public boolean isDouble() {
    return isDyadic() && numerator.bitLength() <= 53;
  }

  /** Returns {@code this * 2^shift}. */
  public Rational shifted(int shift) {
    return of(numerator, exponent + shift, denominator);
  }

  @Override
  public BigInteger floor(int shift) {
    BigInteger above = numerator.shiftLeft(exponent + shift);
    return isDyadic() ? above : above.subtract(above.mod(denominator)).divide(denominator);
  }

  /** Returns a number of about so many binary digits that is no less than this. */
  public Rational roundedUp(int bits) {
    int shift = bits - magnitude();
    return isZero() ? this : of(negate().floor(shift).negate(), -shift, BigInteger.ONE);
  }

  /** Returns a double within an ulp of this. */
  public double rounded() {
    if (isDouble()) {
      return Math.scalb((double) numerator.longValue(), exponent);
    }
    int shift = 62 - magnitude();
    return Math.scalb(floor(shift).doubleValue(), -shift);
  }

  /** Returns the remainder modulo an odd prime that does not divide the denominator. */
  public long modulo(BigInteger prime) {
    BigInteger rest =
        numerator.mod(prime).multiply(BigInteger.TWO.modPow(BigInteger.valueOf(exponent), prime));
    return (isDyadic() ? rest : rest.multiply(denominator.modInverse(prime)))
        .mod(prime)
        .longValue();
  }

  /** Returns the whole number or the fraction that {@link #parse} reads. */
  @Override
  public String toString() {
    Rational lowest = reduced();
    BigInteger above = lowest.numerator.shiftLeft(Math.max(0, exponent));
    BigInteger below = lowest.denominator.shiftLeft(Math.max(0, -exponent));
    return below.equals(BigInteger.ONE) ? above.toString() : above + "/" + below;
  }
}
