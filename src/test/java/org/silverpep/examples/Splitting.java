package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import java.util.function.UnaryOperator;
import org.silverpep.model.Cocoercive;
import org.silverpep.model.Convex;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.LipschitzMonotone;
import org.silverpep.model.Monotone;
import org.silverpep.model.Operator;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.SmoothStronglyConvex;
import org.silverpep.model.StronglyMonotone;

/** Douglas-Rachford and Davis-Yin splitting, for functions and for operators. */
final class Splitting {
  private Splitting() {}

  /**
   * The gap. Taylor, Hendrickx and Glineur, "Performance Estimation Toolbox (PESTO)" (2017), gives
   * no formula, only values rounded to four places.
   */
  static Example douglasRachford(double L, double alpha, double theta, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Function h = problem.declare("h", new Convex());
    Point best = f.plus(h).minimiser();
    Point w = problem.point();
    Point y = w;
    for (int t = 0; t < n; t++) {
      Point x = f.prox(w, alpha);
      if (t == 0) {
        problem.require("initial", distance(x, best).atMost(1));
      }
      y = h.prox(x.times(2).minus(w), alpha);
      w = w.plus(y.minus(x).times(theta));
    }
    return new Example(
        problem,
        gap(f.plus(h), y, best),
        L == 1 && alpha == 1 && theta == 1 && n == 10 ? 0.025 : NaN);
  }

  /**
   * Patrinos, Stella and Bemporad, "Douglas-Rachford splitting: complexity estimates and
   * accelerated variants" (2014). Its bound is for a quadratic f.
   */
  static Example accelerated(double mu, double L, double alpha, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Function h = problem.declare("h", new Convex());
    Point best = f.plus(h).minimiser();
    Point w = near(problem, best.plus(f.gradient(best).times(alpha)));
    Point u = w;
    Point y = w;
    double theta = (1 - alpha * L) / (1 + alpha * L);
    for (int t = 0; t < n; t++) {
      Point x = f.prox(u, alpha);
      y = h.prox(x.times(2).minus(u), alpha);
      Point next = u.plus(y.minus(x).times(theta));
      u = next.plus(next.minus(w).times(max(0, (t - 1.0) / (t + 2))));
      w = next;
    }
    return new Example(problem, gap(f.plus(h), y, best), 2 / (alpha * theta * square(n + 3)));
  }

  /**
   * Giselsson and Boyd, "Linear convergence and metric selection in Douglas-Rachford splitting and
   * ADMM" (2016).
   */
  static Example contraction(double mu, double L, double alpha, double theta, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Function h = problem.declare("h", new Convex());
    Expression apart =
        twoRuns(
            problem,
            n,
            douglasRachfordStep(h.subdifferential(), f.subdifferential(), alpha, theta));
    return new Example(
        problem,
        apart,
        theta == 1 ? pow(max(1 / (1 + alpha * mu), alpha * L / (1 + alpha * L)), 2 * n) : NaN);
  }

  /**
   * Ryu, Taylor, Bergeling and Giselsson, "Operator splitting performance estimation: tight
   * contraction factors and optimal parameter selection" (2020). The rate is the first of its three
   * regimes.
   */
  static Example lipschitzOperator(double L, double mu, double alpha, double theta) {
    Problem problem = new Problem();
    Operator a = problem.declareOperator("A", new StronglyMonotone(mu));
    Operator b = problem.declareOperator("B", new LipschitzMonotone(0, L));
    Expression apart = twoRuns(problem, 1, douglasRachfordStep(a, b, alpha, theta));
    double m = alpha * mu;
    double l2 = square(alpha * L);
    double p = 2 * (theta - 1) * m + theta - 2;
    double q = theta - 2 * (m + 1);
    double c = sqrt((p * p + l2 * q * q) / (1 + l2));
    boolean applies = c + m * (p - l2 * q) / (1 + l2) >= 0;
    return new Example(problem, apart, applies ? square((theta + c) / (2 * (m + 1))) : NaN);
  }

  /** From the same paper as {@link #lipschitzOperator}. The rate is one of its five regimes. */
  static Example cocoerciveOperator(double beta, double mu, double alpha, double theta) {
    Problem problem = new Problem();
    Operator a = problem.declareOperator("A", new StronglyMonotone(mu));
    Operator b = problem.declareOperator("B", new Cocoercive(beta));
    Expression apart = twoRuns(problem, 1, douglasRachfordStep(a, b, alpha, theta));
    double m = alpha * mu;
    double c = beta / alpha;
    boolean applies =
        m * c + m < c
            && theta <= 2 * (m + 1) * (c - m - m * c) / (c + m * c - m - m * m - 2 * m * m * c);
    return new Example(problem, apart, applies ? square(1 - theta * m / (m + 1)) : NaN);
  }

  /**
   * Davis and Yin, "A three-operator splitting scheme and its optimization applications" (2017).
   */
  static Example threeFunctions(
      double mu, double L, double forwardL, double alpha, double theta, int n) {
    Problem problem = new Problem();
    Operator a = problem.declare("h", new Convex()).subdifferential();
    Operator b = problem.declare("g", new SmoothStronglyConvex(mu, L)).subdifferential();
    Function f = problem.declare("f", new SmoothConvex(forwardL));
    return new Example(
        problem, twoRuns(problem, n, davisYinStep(a, b, f::gradient, alpha, theta)), NaN);
  }

  /** The method of {@link #threeFunctions}, on two operators and a gradient. */
  static Example threeOperators(double L, double mu, double beta, double alpha, double theta) {
    Problem problem = new Problem();
    Operator a = problem.declareOperator("A", new Cocoercive(beta));
    Operator b = problem.declareOperator("B", new Monotone());
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    return new Example(
        problem, twoRuns(problem, 1, davisYinStep(a, b, f::gradient, alpha, theta)), NaN);
  }

  private static UnaryOperator<Point> douglasRachfordStep(
      Operator a, Operator b, double alpha, double theta) {
    return davisYinStep(a, b, x -> x.times(0), alpha, theta);
  }

  private static UnaryOperator<Point> davisYinStep(
      Operator a, Operator b, UnaryOperator<Point> forward, double alpha, double theta) {
    return w -> {
      Point x = a.resolvent(w, alpha);
      Point y = b.resolvent(x.times(2).minus(w).minus(forward.apply(x).times(alpha)), alpha);
      return w.plus(y.minus(x).times(theta));
    };
  }

  /** Returns the squared distance after n steps between two runs that began 1 apart. */
  private static Expression twoRuns(Problem problem, int n, UnaryOperator<Point> step) {
    Point w = problem.point();
    Point other = near(problem, w);
    for (int t = 0; t < n; t++) {
      w = step.apply(w);
      other = step.apply(other);
    }
    return distance(w, other);
  }
}
