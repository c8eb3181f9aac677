package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.exact.audit.End;
import org.silverpep.internal.exact.audit.PolynomialAuditor;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.schedule.Iterate;

/**
 * The worst case of plain gradient descent on quadratics, which needs no SDP: the maximum over the
 * eigenvalue q in [mu, 1] of {@code c q^k prod (1 - a q)^2}. Between two roots its logarithm is
 * concave, in q or in log q, so its derivative there has one zero.
 */
record QuadraticRate(End lower, End upper, double eigenvalue) {
  private static final int MOST_DISTINCT = 4096;

  /** Bisection reaches a peak at 1e-300 of its stretch within this many steps. */
  private static final int MOST_STEPS = 1100;

  /** From a gap to the distance, a negative step can put two maxima between two roots. */
  static boolean serves(Question question) {
    double[] steps = question.moves();
    Setting setting = question.setting();
    return !question.hasMemory()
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

  static QuadraticRate of(double[] all, Setting setting) {
    double[] steps = Arrays.stream(all).sorted().distinct().toArray();
    if (steps.length > MOST_DISTINCT) {
      throw new IllegalArgumentException(
          "the quadratic class takes at most "
              + MOST_DISTINCT
              + " different steps, not "
              + steps.length);
    }
    int[] counts = new int[steps.length];
    for (double a : all) {
      counts[Arrays.binarySearch(steps, a)]++;
    }
    int power = power(setting);
    PolynomialAuditor auditor =
        new PolynomialAuditor(
            steps,
            counts,
            power,
            (setting.metric() == Metric.GAP ? 0.5 : 1) * (setting.initial() == Initial.GAP ? 2 : 1),
            Rational.of(setting.strongConvexity()).over(Rational.of(setting.smoothness())));
    List<Rational> edges = auditor.edges();
    List<Rational> peaks = new ArrayList<>();
    End lower = End.NO_LOWER;
    double eigenvalue = 1;
    for (int k = 1; k < edges.size(); k++) {
      Rational peak = peak(steps, counts, power, edges.get(k - 1), edges.get(k));
      peaks.add(peak);
      End value = auditor.lower(peak);
      if (value.value() > lower.value()) {
        lower = value;
        eigenvalue = peak.rounded();
      }
    }
    return new QuadraticRate(lower, auditor.upper(peaks), eigenvalue);
  }

  /** Returns the derivative of the rate in each step, at the worst eigenvalue. */
  double[] derivatives(double[] steps) {
    return Arrays.stream(steps)
        .map(a -> -2 * eigenvalue * upper.value() / (1 - a * eigenvalue))
        .toArray();
  }

  /**
   * Finds the highest point between two edges, by Newton's method within a bisection. It searches
   * for the share of the way from the left, which keeps its digits however close the edges are.
   */
  private static Rational peak(
      double[] steps, int[] counts, int power, Rational left, Rational right) {
    double from = left.rounded();
    double fromLow = left.minus(Rational.of(from)).rounded();
    double width = right.minus(left).rounded();
    double[] factors = new double[steps.length];
    for (int k = 0; k < steps.length; k++) {
      factors[k] = Math.fma(-steps[k], fromLow, Math.fma(-steps[k], from, 1));
    }
    double low = 0;
    double high = 1;
    double share = 0.5;
    for (int step = 0; step < MOST_STEPS && width > 0; step++) {
      double q = from + share * width;
      double slope = power * width / q;
      double bend = slope * width / q;
      for (int k = 0; k < steps.length; k++) {
        double rate = steps[k] * width / Math.fma(-steps[k], share * width, factors[k]);
        slope -= 2 * counts[k] * rate;
        bend += 2 * counts[k] * rate * rate;
      }
      if (slope > 0) {
        low = share;
      } else {
        high = share;
      }
      double newton = share + slope / bend;
      if (Math.abs(newton - share) <= Math.ulp(share) && bend > 0) {
        break;
      }
      share = newton > low && newton < high ? newton : (low + high) / 2;
      // A peak at an edge is known once the rest of the way to it changes nothing.
      if (high - low <= Math.ulp(high)
          || (low == 0 && -slope * high < Math.ulp(1.0) && power * width < Math.abs(slope) * q)) {
        return high == 1
            ? right
            : low == 0 ? left : left.plus(right.minus(left).times(Rational.of(low)));
      }
    }
    return left.plus(right.minus(left).times(Rational.of(share)));
  }
}
