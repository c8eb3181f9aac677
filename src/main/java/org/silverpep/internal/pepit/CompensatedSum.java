package org.silverpep.internal.pepit;

/**
 * A running sum in two doubles. It knows the sizes of its terms, so as to tell rounding from what
 * is left, and whether it is exact.
 */
final class CompensatedSum {
  private double high;
  private double low;
  private double size;
  private boolean rounded;

  void add(double term) {
    double sum = high + term;
    double error = error(high, term, sum);
    double rest = low + error;
    rounded |= error(low, error, rest) != 0;
    high = sum;
    low = rest;
    size += Math.abs(term);
  }

  /** Adds a product. So do the next two. */
  void add(double a, double b) {
    double product = a * b;
    add(product);
    double error = Math.fma(a, b, -product);
    if (error != 0) {
      add(error);
    }
  }

  void add(double a, double b, double c) {
    double product = a * b;
    add(product, c);
    double error = Math.fma(a, b, -product);
    if (error != 0) {
      add(error, c);
    }
  }

  void add(double a, double b, double c, double d) {
    add(a * b, c, d);
    add(Math.fma(a, b, -(a * b)), c, d);
  }

  /** Counts terms of this size that cancelled before they could be added. */
  void allow(double cancelled) {
    size += cancelled;
  }

  /** Knuth's error of a rounded sum. */
  private static double error(double a, double b, double sum) {
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  double value() {
    return high + low;
  }

  /** Returns the share of the terms' sizes that is left. It is 1 after an overflow. */
  double share() {
    return !Double.isFinite(size) ? 1 : size == 0 ? 0 : Math.abs(value()) / size;
  }

  /** Returns whether the sum is this very number. */
  boolean is(double number) {
    return !rounded && value() == number && error(high, low, number) == 0;
  }
}
