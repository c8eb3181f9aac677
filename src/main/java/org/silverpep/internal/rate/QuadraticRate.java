package org.silverpep.internal.rate;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.schedule.Iterate;

/**
 * The worst case of plain gradient descent on quadratics, which needs no SDP: the maximum over the
 * eigenvalue q in [mu, 1] of {@code c q^k prod (1 - a q)^2}. Between two roots its logarithm is
 * concave, in q or in log q, so bisection finds each local maximum. The search runs over s with
 * {@code q = mu + (1 - mu) s}, which keeps its digits when mu is close to 1.
 */
record QuadraticRate(double lower, double upper, double eigenvalue) {
  private static final int MOST_DISTINCT = 4096;

  /** Past this and its reciprocal, a rate is reported as a one-sided bound. */
  private static final double HUGE = 1e300;

  /** From a gap to the distance, a negative step can put two maxima between two roots. */
  static boolean serves(Question question) {
    double[] steps = question.moves();
    Setting setting = question.setting();
    return question.momentum() == null
        && question.iterate() == Iterate.LAST
        && setting.problemClass() == ProblemClass.QUADRATIC
        && setting.method() == Method.GD
        && (power(setting) >= 0 || Arrays.stream(steps).allMatch(a -> a >= 0));
  }

  /** The gap is q x^2 / 2, and the squared gradient q^2 x^2. */
  private static int power(Setting setting) {
    int last =
        switch (setting.metric()) {
          case DISTANCE -> 0;
          case GAP -> 1;
          case GRADIENT -> 2;
        };
    return last - (setting.initial() == Initial.GAP ? 1 : 0);
  }

  static QuadraticRate of(double[] steps, Setting setting) {
    Polynomial polynomial = new Polynomial(steps, setting);
    double worst = polynomial.value(0) > polynomial.value(1) ? 0 : 1;
    double highest = polynomial.value(worst);
    double left = 0;
    for (double right : polynomial.rootsAndEnd()) {
      double peak = polynomial.peak(left, right);
      double value = polynomial.value(peak);
      if (value > highest) {
        highest = value;
        worst = peak;
      }
      left = right;
    }
    double eigenvalue = polynomial.eigenvalue(worst).hi();
    highest *=
        (setting.metric() == Metric.GAP ? 0.5 : 1) * (setting.initial() == Initial.GAP ? 2 : 1);
    if (highest < 1 / HUGE || highest > HUGE) {
      return highest < 1
          ? new QuadraticRate(0, 2 / HUGE, eigenvalue)
          : new QuadraticRate(HUGE / 10, Double.POSITIVE_INFINITY, eigenvalue);
    }
    double rounding = 1e-13 + 5e-16 * steps.length;
    return new QuadraticRate(highest * (1 - rounding), highest * (1 + rounding), eigenvalue);
  }

  /** Returns the derivative of the rate in each step, at the worst eigenvalue. */
  double[] derivatives(double[] steps) {
    return Arrays.stream(steps).map(a -> -2 * eigenvalue * upper / (1 - a * eigenvalue)).toArray();
  }

  private static final class Polynomial {
    private final double[] steps;
    private final int[] counts;
    private final int power;
    private final DD mu;
    private final DD range;

    /** Each factor at s = 0. */
    private final double[] flat;

    Polynomial(double[] all, Setting setting) {
      steps = Arrays.stream(all).sorted().distinct().toArray();
      if (steps.length > MOST_DISTINCT) {
        throw new IllegalArgumentException(
            "the quadratic class takes at most "
                + MOST_DISTINCT
                + " different steps, not "
                + steps.length);
      }
      counts = new int[steps.length];
      for (double a : all) {
        counts[Arrays.binarySearch(steps, a)]++;
      }
      power = power(setting);
      mu = Formulation.curvature(setting).least();
      range = Formulation.curvature(setting).range();
      flat = Arrays.stream(steps).map(a -> mu.multiply(-a).add(1).hi()).toArray();
    }

    DD eigenvalue(double s) {
      return s == 1 ? DD.ONE : mu.add(range.multiply(s));
    }

    double[] rootsAndEnd() {
      DoubleStream roots =
          IntStream.range(0, steps.length)
              .mapToDouble(k -> flat[k] / (steps[k] * range.hi()))
              .filter(s -> s > 0 && s < 1);
      return DoubleStream.concat(roots.sorted(), DoubleStream.of(1)).toArray();
    }

    double peak(double from, double to) {
      double low = from;
      double high = to;
      for (int halving = 0;
          halving < 40 || (high - low > 1e-12 * high && from == 0 && halving < 1100);
          halving++) {
        double s = (low + high) / 2;
        double rise = range.hi() * s;
        double q = mu.hi() + rise;
        double slope = power;
        for (int k = 0; k < steps.length; k++) {
          slope -= 2 * counts[k] * steps[k] * q / Math.fma(-steps[k], rise, flat[k]);
        }
        if (slope > 0) {
          low = s;
        } else {
          high = s;
        }
      }
      return (low + high) / 2;
    }

    double value(double s) {
      DD q = eigenvalue(s);
      // The exponent is kept apart, as partial products overflow long before the whole does.
      double product = Math.pow(q.hi(), power);
      long exponent = 0;
      for (int k = 0; k < steps.length; k++) {
        double factor = Math.fma(-steps[k], q.lo(), Math.fma(-steps[k], q.hi(), 1));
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
