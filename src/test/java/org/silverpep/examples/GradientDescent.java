package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.silverpep.model.Function;
import org.silverpep.model.Linear;
import org.silverpep.model.Operator;
import org.silverpep.model.OperatorClass;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.Quadratic;
import org.silverpep.model.SkewLinear;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.SmoothStronglyConvex;
import org.silverpep.model.SymmetricLinear;
import org.silverpep.schedule.Schedules;

/** Gradient descent on smooth convex functions. */
final class GradientDescent {
  private GradientDescent() {}

  /**
   * Drori and Teboulle, "Performance of first-order methods for smooth convex minimization: a novel
   * approach" (2014).
   */
  static Example constantStep(double L, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    for (int t = 0; t < n; t++) {
      x = x.minus(f.gradient(x).times(gamma));
    }
    return new Example(
        problem, gap(f, x, best), gamma * L <= 1 ? L / (4 * n * L * gamma + 2) : NaN);
  }

  /** Two runs approach each other. Polyak, "Introduction to optimization" (1987). */
  static Example contraction(double L, double mu, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point x = problem.point();
    Point y = near(problem, x);
    for (int t = 0; t < n; t++) {
      x = x.minus(f.gradient(x).times(gamma));
      y = y.minus(f.gradient(y).times(gamma));
    }
    return new Example(problem, distance(x, y), pow(max(1 - gamma * mu, gamma * L - 1), 2 * n));
  }

  /**
   * Bousselmi, Hendrickx and Glineur, "Interpolation conditions for linear operators and
   * applications to performance estimation problems" (2023).
   */
  static Example onQuadratics(double mu, double L, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Quadratic(mu, L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    for (int t = 0; t < n; t++) {
      x = x.minus(f.gradient(x).times(gamma));
    }
    double q = min(L, max(mu, 1 / (gamma * (2 * n + 1))));
    return new Example(
        problem,
        gap(f, x, best),
        max(q * pow(1 - gamma * q, 2 * n), L * pow(1 - gamma * L, 2 * n)) / 2);
  }

  /** On g(Mx), from the same paper as {@link #onQuadratics}. The rate is its conjecture. */
  static Example throughLinearMap(
      double mu, double L, String kind, double least, double norm, double gamma, int n) {
    Problem problem = new Problem();
    Function g = problem.declare("g", new SmoothStronglyConvex(mu, L));
    OperatorClass maps =
        switch (kind) {
          case "gen" -> new Linear(norm);
          case "sym" -> new SymmetricLinear(least, norm);
          case "skew" -> new SkewLinear(norm);
          default -> throw new IllegalArgumentException("no kind of map is called " + kind);
        };
    Operator map = problem.declareOperator("M", maps);
    // Nothing is lost by measuring x from the minimiser, and by taking g to be least there too:
    // its gradient there is in the kernel of the transpose, so that linear term never shows.
    Point image = g.minimiser();
    Point x = near(problem, problem.origin());
    for (int t = 0; t < n; t++) {
      x = x.minus(map.transpose().apply(g.gradient(image.plus(map.apply(x)))).times(gamma));
    }

    // The worst map is a multiple m of the identity. Bisection finds the best h = mu gamma m^2.
    double kappa = mu / L;
    double h = 0;
    for (double width = 0.5; width > 1e-16; width /= 2) {
      double tried = h + width;
      h = (1 - (2 * n + 1) * tried) / pow(1 - tried, 2 * n + 1) > 1 - kappa ? tried : h;
    }
    double m = min(norm, max(kind.equals("sym") ? least : 0, sqrt(h / (mu * gamma))));
    double huber = mu * m * m / (kappa - 1 + pow(1 - mu * gamma * m * m, -2 * n));
    double parabola = L * norm * norm * pow(1 - L * gamma * norm * norm, 2 * n);
    return new Example(problem, gap(g, image.plus(map.apply(x)), image), max(huber, parabola) / 2);
  }

  /**
   * Altschuler and Parrilo, "Acceleration by stepsize hedging II" (2023). It takes the most steps
   * 2^k - 1 that fit in n.
   */
  static Example silver(double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    int length = Integer.highestOneBit(n + 1) - 1;
    for (double step : Schedules.silver(length).steps()) {
      x = x.minus(f.gradient(x).times(step / L));
    }
    return new Example(
        problem,
        gap(f, x, best),
        L / (1 + sqrt(4 * pow(1 + sqrt(2), 2 * Integer.bitCount(length)) - 3)));
  }

  /**
   * Altschuler and Parrilo, "Acceleration by stepsize hedging I" (2023), with one block for each
   * power of 2 in n.
   */
  static Example silverStronglyConvex(double L, double mu, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    DoubleUnaryOperator psi = t -> (1 + L / mu * t) / (1 + t);
    double z = mu / L;
    double theory = 1;
    List<Double> body = new ArrayList<>();
    for (int length = 1; length <= n; length *= 2) {
      if ((n & length) != 0) {
        for (int t = 0; t < length; t++) {
          double step = t < body.size() ? body.get(t) : psi.applyAsDouble(z);
          x = x.minus(f.gradient(x).times(step / L));
        }
        theory *= square((1 - z) / (1 + z));
      }
      double ratio = 1 - z + sqrt(1 + square(1 - z));
      List<Double> half = List.copyOf(body);
      body.add(psi.applyAsDouble(z / ratio));
      body.addAll(half);
      z *= ratio;
    }
    return new Example(problem, distance(x, best), theory);
  }

  /**
   * One Polyak step that comes out as gamma. Barré, Taylor and d'Aspremont, "Complexity guarantees
   * for Polyak steps with momentum" (2020).
   */
  static Example polyakDistance(double L, double mu, double gamma) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    problem.require(
        "step", f.gradient(x).squaredNorm().times(gamma).equalTo(gap(f, x, best).times(2)));
    Point next = x.minus(f.gradient(x).times(gamma));
    return new Example(
        problem,
        distance(next, best),
        gamma * L >= 1 && gamma * mu <= 1
            ? (gamma * L - 1) * (1 - gamma * mu) / (gamma * (L + mu) - 1)
            : 0);
  }

  /** The variant for values, from the same paper as {@link #polyakDistance}. */
  static Example polyakValue(double L, double mu, double gamma) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).atMost(1));
    double h = gamma * L;
    problem.require(
        "step", f.gradient(x).squaredNorm().equalTo(gap(f, x, best).times(2 * L * (2 - h))));
    Point next = x.minus(f.gradient(x).times(gamma));
    return new Example(
        problem,
        gap(f, next, best),
        h >= 1 && h <= 2 - mu / L ? (h - 1) * (h * (3 - gamma * (L + mu)) - 1) : 0);
  }
}
