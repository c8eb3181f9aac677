package org.silverpep.internal.exact.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.run.Deadline;

/**
 * Checks a bound for gradient descent on quadratics. Along an eigenvector of the eigenvalue q, the
 * metric over the initial quantity is {@code c q^k prod (1 - a q)^2}. Both are sums over the
 * eigenvectors, so the rate is at most the maximum of that for mu/L <= q <= 1.
 *
 * <p>The check halves the interval until each part is below the bound. On a part, each factor's
 * absolute value is convex, and so below its chord {@code m (1 + d t)} with |t| <= 1. By the
 * inequality of the means, N chords multiply to at most {@code prod m (1 + |sum d| / N)^N}.
 */
public final class PolynomialChecker {
  /** Each product is rounded up to this many binary digits. */
  private static final int BITS = 96;

  /** The parts that each different step may add: about 60 lie around a highest peak. */
  private static final int PARTS_PER_STEP = 200;

  /** The parts that may lead to a peak at the scale of 1e-300. */
  private static final int SPARE_PARTS = 5_000;

  private record Part(Rational low, Rational high) {}

  /** A power of the absolute value of a function, which is convex where it is used. */
  private record Factor(UnaryOperator<Rational> function, int power) {}

  private final List<Factor> factors = new ArrayList<>();
  private final Rational scale;
  private final int power;

  private PolynomialChecker(RateQuestion question) {
    Map<Double, Integer> counts = new TreeMap<>();
    Arrays.stream(question.schedule().steps()).forEach(step -> counts.merge(step, 1, Integer::sum));
    counts.forEach(
        (step, count) -> {
          Rational a = Rational.of(step);
          factors.add(new Factor(q -> Rational.ONE.minus(a.times(q)), 2 * count));
        });
    // The squared distance is x^2, the gap q x^2 / 2 and the squared gradient q^2 x^2.
    boolean fromGap = question.initial() == RateQuestion.Initial.GAP;
    power =
        switch (question.metric()) {
              case DISTANCE -> 0;
              case GAP -> 1;
              case GRADIENT -> 2;
            }
            - (fromGap ? 1 : 0);
    scale =
        Rational.of((question.metric() == RateQuestion.Metric.GAP ? 0.5 : 1) * (fromGap ? 2 : 1));
    if (power != 0) {
      factors.add(new Factor(power > 0 ? q -> q : Rational.ONE::over, Math.abs(power)));
    }
  }

  /** Returns why this bound on the last iterate's rate is not proved, or nothing if it is. */
  public static Optional<String> flaw(RateQuestion question, double bound, Deadline stop) {
    PolynomialChecker polynomial = new PolynomialChecker(question);
    Rational least =
        Rational.of(question.strongConvexity()).over(Rational.of(question.smoothness()));
    if (bound < 0) {
      return Optional.of("upper is negative");
    }
    if (polynomial.power < 0 && least.isZero()) {
      return Optional.of("the rate is unbounded at mu = 0");
    }
    Rational upper = Rational.of(bound);
    Deque<Part> parts = new ArrayDeque<>(List.of(new Part(least, Rational.ONE)));
    int allowed = SPARE_PARTS + PARTS_PER_STEP * polynomial.factors.size();
    while (!parts.isEmpty()) {
      stop.check();
      Part part = parts.pop();
      if (polynomial.bound(part).exceeds(upper)) {
        Rational middle = part.low.plus(part.high).times(Rational.HALF);
        Rational width = part.high.minus(part.low);
        if (--allowed <= 0 || width.isZero() || width.magnitude() <= middle.magnitude() - BITS) {
          return Optional.of(
              "the polynomial is not below upper near the eigenvalue " + middle.rounded() + " L");
        }
        parts.push(new Part(middle, part.high));
        parts.push(new Part(part.low, middle));
      }
    }
    return Optional.empty();
  }

  private Rational bound(Part part) {
    Rational product = scale;
    Rational rise = Rational.ZERO;
    int count = 0;
    for (Factor factor : factors) {
      // A chord through higher ends is higher.
      Rational left = factor.function.apply(part.low).abs().roundedUp(BITS);
      Rational right = factor.function.apply(part.high).abs().roundedUp(BITS);
      Rational sum = left.plus(right);
      if (sum.isZero()) {
        return sum;
      }
      product = product.times(power(sum.times(Rational.HALF), factor.power)).roundedUp(BITS);
      rise = rise.plus(right.minus(left).overRoundedUp(sum, BITS).times(Rational.of(factor.power)));
      count += factor.power;
    }
    // Each d is at most 1, and was rounded up by less than this.
    Rational rounding = Rational.of(Math.scalb(1.0, 3 - BITS));
    Rational mean = rise.abs().over(Rational.of(count)).plus(rounding);
    return product.times(power(Rational.ONE.plus(mean), count));
  }

  /** Returns at least a power of a number that is not negative. */
  private static Rational power(Rational base, int exponent) {
    if (exponent == 1) {
      return base;
    }
    Rational half = power(base, exponent / 2);
    Rational square = half.times(half);
    return (exponent % 2 == 0 ? square : square.times(base)).roundedUp(BITS);
  }
}
