package org.silverpep.examples;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.mix;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.silverpep.model.Convex;
import org.silverpep.model.Function;
import org.silverpep.model.FunctionClass;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.Quadratic;
import org.silverpep.model.SmoothStronglyConvex;

/** Proximal point and proximal gradient methods. */
final class Proximal {
  private Proximal() {}

  /**
   * Taylor, Hendrickx and Glineur, "Exact worst-case performance of first-order methods for
   * composite convex optimization" (2017).
   */
  static Example point(double gamma, int n) {
    return point(DoubleStream.generate(() -> gamma).limit(n).toArray());
  }

  /** The same with any steps. */
  static Example point(double[] steps) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Point best = f.minimiser();
    Point x = near(problem, best);
    for (double step : steps) {
      x = f.prox(x, step);
    }
    return new Example(problem, gap(f, x, best), 1 / (4 * Arrays.stream(steps).sum()));
  }

  /** Güler, "New proximal point algorithms for convex minimization" (1992). */
  static Example acceleratedPoint(double weight, double[] steps, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).plus(distance(x, best).times(weight / 2)).atMost(1));
    Point v = x;
    double a = weight;
    for (int t = 0; t < n; t++) {
      double alpha = (sqrt(square(a * steps[t]) + 4 * a * steps[t]) - a * steps[t]) / 2;
      Point y = mix(x, v, alpha);
      x = f.prox(y, steps[t]);
      v = v.plus(x.minus(y).times(1 / alpha));
      a *= 1 - alpha;
    }
    return new Example(
        problem,
        gap(f, x, best),
        4 / (weight * square(Arrays.stream(steps, 0, n).map(Math::sqrt).sum())));
  }

  /**
   * Taylor, Hendrickx and Glineur, "Exact worst-case convergence rates of the proximal gradient
   * method for composite convex minimization" (2018).
   */
  static Example gradient(double L, double mu, double gamma, int n) {
    return forwardBackward(
        new SmoothStronglyConvex(mu, L), gamma, n, max(1 - gamma * mu, gamma * L - 1));
  }

  /** The rate of {@link #gradient} is reached where the smooth part is quadratic. */
  static Example gradientOnQuadratics(double L, double mu, double gamma, int n) {
    return forwardBackward(new Quadratic(mu, L), gamma, n, max(1 - gamma * mu, gamma * L - 1));
  }

  private static Example forwardBackward(FunctionClass smooth, double gamma, int n, double factor) {
    Problem problem = new Problem();
    Function f = problem.declare("f", smooth);
    Function h = problem.declare("h", new Convex());
    Point best = f.plus(h).minimiser();
    Point x = near(problem, best);
    for (int t = 0; t < n; t++) {
      x = h.prox(x.minus(f.gradient(x).times(gamma)), gamma);
    }
    return new Example(problem, distance(x, best), pow(factor, 2 * n));
  }

  /**
   * Beck and Teboulle, "A fast iterative shrinkage-thresholding algorithm for linear inverse
   * problems" (2009).
   */
  static Example fista(double mu, double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Function h = problem.declare("h", new Convex());
    Point best = f.plus(h).minimiser();
    Point x = near(problem, best);
    Point previous = x;
    double theta = 0;
    for (int t = 0; t < n; t++) {
      Point y = x.plus(x.minus(previous).times((theta - 1) / Momentum.nextTheta(theta)));
      theta = Momentum.nextTheta(theta);
      previous = x;
      x = h.prox(y.minus(f.gradient(y).times(1 / L)), 1 / L);
    }
    return new Example(problem, gap(f.plus(h), x, best), L / (2 * theta * theta));
  }

  /** With momentum t / (t + 3), from the same paper as {@link #point(double, int)}. */
  static Example simplifiedFista(double mu, double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Function h = problem.declare("h", new Convex());
    Point best = f.plus(h).minimiser();
    Point x = near(problem, best);
    Point y = x;
    for (int t = 0; t < n; t++) {
      Point next = h.prox(y.minus(f.gradient(y).times(1 / L)), 1 / L);
      y = next.plus(next.minus(x).times(t / (t + 3.0)));
      x = next;
    }
    return new Example(problem, gap(f.plus(h), x, best), 2 * L / (n * n + 5 * n + 2));
  }
}
