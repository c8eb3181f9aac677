package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.min;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.mix;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import org.silverpep.model.Function;
import org.silverpep.model.Indicator;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;

/** Methods that reach a set through projections or linear minimisation. */
final class Constrained {
  private Constrained() {}

  /**
   * Frank and Wolfe's method. The bound is from Jaggi, "Revisiting Frank-Wolfe: projection-free
   * sparse convex optimization" (2013).
   */
  static Example frankWolfe(double L, double D, int n) {
    return frankWolfe(L, D, Double.POSITIVE_INFINITY, "none", n);
  }

  /**
   * The same on a set that also lies within R of a centre: the "origin", or "none" in particular.
   */
  static Example frankWolfe(double L, double D, double R, String centre, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(L));
    Indicator sets = new Indicator(D);
    Function set =
        problem.declare(
            "set",
            centre.equals("none") ? sets.withRadius(R) : sets.withRadius(R, problem.origin()));
    Point best = f.plus(set).minimiser();
    Point x = problem.point();
    set.value(x); // The start lies in the set.
    for (int t = 0; t < n; t++) {
      x = mix(x, set.minimiseLinear(f.gradient(x)), 2.0 / (t + 2));
    }
    return new Example(problem, gap(f, x, best), 2 * L * square(min(D, 2 * R)) / (n + 2));
  }

  /** Von Neumann, "On rings of operators. Reduction theory" (1949). */
  static Example alternateProjections(int n) {
    Problem problem = new Problem();
    Function a = problem.declare("A", new Indicator());
    Function b = problem.declare("B", new Indicator());
    Point x = near(problem, a.plus(b).minimiser());
    for (int t = 0; t < n; t++) {
      x = b.project(a.project(x));
    }
    return new Example(problem, distance(a.project(x), x), NaN);
  }

  /**
   * Cimmino, "Calcolo approssimato per le soluzioni dei sistemi di equazioni lineari" (1938), here
   * for any two convex sets.
   */
  static Example averagedProjections(int n) {
    Problem problem = new Problem();
    Function a = problem.declare("A", new Indicator());
    Function b = problem.declare("B", new Indicator());
    Point x = near(problem, a.plus(b).minimiser());
    for (int t = 0; t < n; t++) {
      x = mix(a.project(x), b.project(x), 0.5);
    }
    return new Example(problem, distance(a.project(x), b.project(x)), NaN);
  }

  /**
   * Boyle and Dykstra, "A method for finding projections onto the intersection of convex sets in
   * Hilbert spaces" (1986).
   */
  static Example dykstra(int n) {
    Problem problem = new Problem();
    Function a = problem.declare("A", new Indicator());
    Function b = problem.declare("B", new Indicator());
    Point x = near(problem, a.plus(b).minimiser());
    Point p = problem.origin();
    Point q = problem.origin();
    for (int t = 0; t < n; t++) {
      Point y = a.project(x.plus(p));
      p = x.plus(p).minus(y);
      x = b.project(y.plus(q));
      q = y.plus(q).minus(x);
    }
    return new Example(problem, distance(a.project(x), x), NaN);
  }
}
