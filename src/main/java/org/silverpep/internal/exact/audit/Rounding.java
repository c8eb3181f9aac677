package org.silverpep.internal.exact.audit;

import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.exact.form.Rational;

/**
 * Double-double arithmetic with a known error. With u = 2^-53, converting a number errs by at most
 * 4u^2 of it, and {@link #addProduct} by at most u^2 (4 |sum| + 11 |product|).
 */
final class Rounding {
  /** 64 u^2. The room to spare covers the rounding of the doubles that add the errors up. */
  static final double RELATIVE = 0x1p-100;

  /** More than an operation can lose to underflow. */
  static final double ABSOLUTE = 0x1p-1000;

  /** Raises a bound that was added up in doubles above what it would be without rounding. */
  static final double UPWARD = 1 + 0x1p-28;

  private Rounding() {}

  /** Returns a number in double-double, or NaN if it is too large. */
  static DD of(Rational value) {
    double high = value.rounded();
    if (!Double.isFinite(high)) {
      return DD.of(Double.NaN);
    }
    return value.isDouble()
        ? DD.of(high)
        : DD.ofSum(high, value.minus(Rational.of(high)).rounded());
  }

  /** Adds (a + aLow) (b + bLow) to one entry of an array, and returns a bound on the error. */
  static double addProduct(
      double[] high, double[] low, int at, double a, double aLow, double b, double bLow) {
    double product = a * b;
    double rest = Math.fma(a, bLow, Math.fma(aLow, b, Math.fma(a, b, -product)));
    double old = high[at];
    double sum = old + product;
    double taken = sum - old;
    rest += (old - (sum - taken)) + (product - taken) + low[at];
    double rounded = sum + rest;
    taken = rounded - sum;
    high[at] = rounded;
    low[at] = (sum - (rounded - taken)) + (rest - taken);
    return RELATIVE * (Math.abs(old) + Math.abs(product))
        + ABSOLUTE * (1 + Math.abs(a) + Math.abs(b));
  }
}
