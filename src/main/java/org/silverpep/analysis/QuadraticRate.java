package org.silverpep.analysis;

import java.util.Arrays;

/**
 * The worst case of plain gradient descent on quadratics, which needs no SDP: the maximum over the
 * eigenvalue q in [mu, 1] of {@code c q^k prod (1 - a q)^2}. Between two roots its logarithm is
 * concave in log q, so bisection finds each local maximum.
 */
record QuadraticRate(double lower, double upper, double eigenvalue) {
  private static final int MOST_DISTINCT = 4096;

  static QuadraticRate of(double[] steps, Setting setting) {
    double[] sorted = steps.clone();
    Arrays.sort(sorted);
    double[] distinct = Arrays.stream(sorted).distinct().toArray();
    if (distinct.length > MOST_DISTINCT) {
      throw new IllegalArgumentException(
          "the quadratic class takes at most "
              + MOST_DISTINCT
              + " different steps, not "
              + distinct.length);
    }
    int[] counts = new int[distinct.length];
    for (double a : sorted) {
      counts[Arrays.binarySearch(distinct, a)]++;
    }
    // The gap is q x^2 / 2, and the squared gradient q^2 x^2.
    int power =
        switch (setting.metric()) {
          case DISTANCE -> 0;
          case GAP -> 1;
          case GRADIENT -> 2;
        };
    boolean fromGap = setting.initial() == Initial.GAP;
    Polynomial polynomial = new Polynomial(distinct, counts, power - (fromGap ? 1 : 0));
    double left = setting.relativeMu();
    double worst = polynomial.value(left) > polynomial.value(1) ? left : 1;
    double highest = polynomial.value(worst);
    for (int k = distinct.length - 1; k >= -1; k--) {
      double right = k < 0 ? 1 : Math.min(1, 1 / distinct[k]);
      if (right > left) {
        double peak = polynomial.peak(left, right);
        double value = polynomial.value(peak);
        if (value > highest) {
          highest = value;
          worst = peak;
        }
        left = right;
      }
    }
    highest *= (setting.metric() == Metric.GAP ? 0.5 : 1) * (fromGap ? 2 : 1);
    if (highest < 1e-300 || highest > 1e300) {
      return highest < 1
          ? new QuadraticRate(0, 2e-300, worst)
          : new QuadraticRate(1e299, Double.POSITIVE_INFINITY, worst);
    }
    double rounding = 1e-13 + 5e-16 * steps.length;
    return new QuadraticRate(highest * (1 - rounding), highest * (1 + rounding), worst);
  }

  /** Returns the derivative of the rate in each step, at the worst eigenvalue. */
  double[] derivatives(double[] steps) {
    return Arrays.stream(steps).map(a -> -2 * eigenvalue * upper / (1 - a * eigenvalue)).toArray();
  }

  private static final class Polynomial {
    private final double[] steps;
    private final int[] counts;
    private final int power;

    Polynomial(double[] steps, int[] counts, int power) {
      this.steps = steps;
      this.counts = counts;
      this.power = power;
    }

    double peak(double from, double to) {
      double low = from;
      double high = to;
      for (int halving = 0;
          halving < 40 || (high - low > 1e-12 * high && from == 0 && halving < 1100);
          halving++) {
        double q = (low + high) / 2;
        double slope = power;
        for (int k = 0; k < steps.length; k++) {
          slope -= 2 * counts[k] * steps[k] * q / Math.fma(-steps[k], q, 1);
        }
        if (slope > 0) {
          low = q;
        } else {
          high = q;
        }
      }
      return (low + high) / 2;
    }

    double value(double q) {
      // The exponent is kept apart, as partial products overflow long before the whole does.
      double product = Math.pow(q, power);
      long exponent = 0;
      for (int k = 0; k < steps.length; k++) {
        double factor = Math.fma(-steps[k], q, 1);
        for (int repeat = 0; repeat < 2 * counts[k] && product != 0; repeat++) {
          int own = Math.getExponent(product);
          exponent += own;
          product = Math.scalb(product, -own) * factor;
        }
      }
      return Math.abs(Math.scalb(product, (int) Math.max(-5000, Math.min(5000, exponent))));
    }
  }
}
