package org.silverpep.examples;

import static java.lang.Math.pow;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.model.Function;
import org.silverpep.model.FunctionClass;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.QuadraticUpperBound;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.SmoothStronglyConvex;

/**
 * Methods that search a line or a span. The model relaxes the search, yet these rates are attained.
 */
final class LineSearches {
  private LineSearches() {}

  /**
   * De Klerk, Glineur and Taylor, "On the worst-case complexity of the gradient method with exact
   * line search for smooth strongly convex functions" (2017).
   */
  static Example steepestDescent(double L, double mu, int n) {
    return steepestDescent(L, mu, 0, n);
  }

  /** The same paper, with a direction whose relative error is epsilon. */
  static Example steepestDescent(double L, double mu, double epsilon, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", gap(f, x, best).atMost(1));
    for (int t = 0; t < n; t++) {
      x = f.lineSearch(x, f.inexactGradient(x, epsilon, 0));
    }
    double kappa = mu * (1 - epsilon) / (L * (1 + epsilon));
    return new Example(problem, gap(f, x, best), pow((1 - kappa) / (1 + kappa), 2 * n));
  }

  /**
   * Drori and Taylor, "Efficient first-order methods for convex minimization: a constructive
   * approach" (2020).
   */
  static Example conjugateGradient(double L, int n) {
    return spanSearch(new SmoothConvex(L), n, L / (2 * square(Momentum.optimisedThetas(n)[n])));
  }

  /**
   * Goujaud, Taylor and Dieuleveut, "Optimal first-order methods for convex functions with a
   * quadratic upper bound" (2022).
   */
  static Example conjugateGradientUnderQuadratic(double L, int n) {
    return spanSearch(new QuadraticUpperBound(L), n, L / (2 * n + 2));
  }

  private static Example spanSearch(FunctionClass kind, int n, double theory) {
    Problem problem = new Problem();
    Function f = problem.declare("f", kind);
    Point best = f.minimiser();
    Point x = near(problem, best);
    List<Point> span = new ArrayList<>();
    for (int t = 0; t < n; t++) {
      span.add(f.gradient(x));
      Point next = f.lineSearch(x, span.toArray(Point[]::new));
      span.add(next.minus(x));
      x = next;
    }
    return new Example(problem, gap(f, x, best), theory);
  }
}
