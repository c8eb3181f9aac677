package org.silverpep.internal.tight;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import org.silverpep.internal.exact.Surd;

/**
 * Evaluates a step's text in Q(√2). The text has passed the schedule's reader, so this only has to
 * tell what it can do exactly from what it cannot.
 */
final class ExactArithmetic {
  /** The most binary digits of any number on the way. */
  private static final int MOST_BITS = 1_200;

  private static final Pattern TOKEN =
      Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|[a-z]\\w*+|\\S");

  private final Deque<String> tokens = new ArrayDeque<>();

  private ExactArithmetic(String text) {
    TOKEN.matcher(text).results().forEach(token -> tokens.add(token.group()));
  }

  /** Returns the value, unless it is outside Q(√2), is too long or needs a function like log. */
  static Optional<Surd> value(String text) {
    try {
      ExactArithmetic reader = new ExactArithmetic(text);
      Surd value = reader.sum();
      return reader.tokens.isEmpty() ? Optional.of(value) : Optional.empty();
    } catch (ArithmeticException | NumberFormatException inexact) {
      return Optional.empty();
    }
  }

  private Surd sum() {
    Surd value = product();
    while (true) {
      if (take("+")) {
        value = bounded(value.plus(product()));
      } else if (take("-")) {
        value = bounded(value.minus(product()));
      } else {
        return value;
      }
    }
  }

  private Surd product() {
    Surd value = signed();
    while (true) {
      if (take("*")) {
        value = bounded(value.times(signed()));
      } else if (take("/")) {
        value = bounded(value.over(signed()));
      } else if (take("%")) {
        Surd divisor = signed();
        require(value.signum() >= 0 && divisor.signum() > 0);
        value = bounded(value.minus(divisor.times(floor(value.over(divisor)))));
      } else {
        return value;
      }
    }
  }

  private Surd signed() {
    if (take("-")) {
      return signed().negate();
    }
    if (take("+")) {
      return signed();
    }
    Surd base = atom();
    return take("^") ? power(base, signed()) : base;
  }

  private Surd atom() {
    if (take("(")) {
      return last();
    }
    require(!tokens.isEmpty());
    String token = tokens.remove();
    if (!Character.isLetter(token.charAt(0))) {
      require(token.length() <= MOST_BITS);
      BigDecimal decimal = new BigDecimal(token);
      Surd scale = power(Surd.of(10, 0, 1), Surd.of(-(long) decimal.scale(), 0, 1));
      return bounded(whole(decimal.unscaledValue()).times(scale));
    }
    require(take("("));
    Surd x = sum();
    if (take(",")) {
      Surd y = last();
      return switch (token) {
        case "min" -> x.minus(y).signum() < 0 ? x : y;
        case "max" -> x.minus(y).signum() > 0 ? x : y;
        case "pow" -> power(x, y);
        default -> throw new ArithmeticException(token);
      };
    }
    require(take(")"));
    return switch (token) {
      case "sqrt" -> root(x);
      case "abs" -> x.signum() < 0 ? x.negate() : x;
      case "floor" -> floor(x);
      case "ceil" -> floor(x.negate()).negate();
      case "nu" -> Surd.of(integer(x).getLowestSetBit(), 0, 1);
      default -> throw new ArithmeticException(token);
    };
  }

  /** Reads what stands before a closing bracket, and the bracket. */
  private Surd last() {
    Surd value = sum();
    require(take(")"));
    return value;
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private static Surd power(Surd base, Surd exponent) {
    int halves = integer(exponent.times(Surd.TWO)).intValueExact();
    require(Math.abs((long) halves) * base.bitLength() <= 4L * MOST_BITS);
    return bounded(halves % 2 == 0 ? base.power(halves / 2) : root(base).power(halves));
  }

  /** √(a/d) = √(a d)/d, which is in Q(√2) if a d is a square or twice one. */
  private static Surd root(Surd x) {
    require(x.b().signum() == 0);
    BigInteger product = x.a().multiply(x.d());
    Surd rational = new Surd(product.sqrt(), BigInteger.ZERO, x.d());
    Surd irrational = new Surd(BigInteger.ZERO, product.shiftRight(1).sqrt(), x.d());
    Surd root = rational.times(rational).equals(x) ? rational : irrational;
    require(root.times(root).equals(x));
    return root;
  }

  private static Surd floor(Surd x) {
    return whole(x.floor(0));
  }

  private static Surd whole(BigInteger value) {
    return new Surd(value, BigInteger.ZERO, BigInteger.ONE);
  }

  private static BigInteger integer(Surd x) {
    require(x.equals(whole(x.a())));
    return x.a();
  }

  private static Surd bounded(Surd x) {
    require(x.bitLength() <= MOST_BITS);
    return x;
  }

  private static void require(boolean exact) {
    if (!exact) {
      throw new ArithmeticException("not exact");
    }
  }
}
