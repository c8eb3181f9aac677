package org.silverpep.app.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers rounded to significant digits, in the direction that keeps a bound true. */
public final class Decimals {
  private Decimals() {}

  /** Rounds an upper bound. */
  public static String up(double value, int digits) {
    return round(value, digits, RoundingMode.CEILING);
  }

  /** Rounds an upper bound that a solve may have failed to find; "inf" would read as divergence. */
  public static String upIfFound(double value, int digits) {
    return Double.isFinite(value) ? up(value, digits) : "none found";
  }

  /** Rounds a lower bound. */
  public static String down(double value, int digits) {
    return round(value, digits, RoundingMode.FLOOR);
  }

  /** Rounds a number that bounds nothing. */
  public static String nearest(double value, int digits) {
    return round(value, digits, RoundingMode.HALF_EVEN);
  }

  private static String round(double value, int digits, RoundingMode mode) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded =
        new BigDecimal(value).round(new MathContext(digits, mode)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -4 && exponent < digits) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
