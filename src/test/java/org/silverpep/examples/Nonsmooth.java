package org.silverpep.examples;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.model.Convex;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Inexact;
import org.silverpep.model.LipschitzConvex;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.QuadraticUpperBound;
import org.silverpep.model.RestrictedSecant;

/** Subgradient methods, and classes with only a bound on their growth. */
final class Nonsmooth {
  private Nonsmooth() {}

  /** The best iterate. Nesterov, "Introductory lectures on convex optimization" (2003). */
  static Example subgradient(double M, int n, double gamma) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new LipschitzConvex(M));
    Point best = f.minimiser();
    Point x = near(problem, best);
    List<Expression> gaps = new ArrayList<>();
    for (int t = 0; t <= n; t++) {
      gaps.add(gap(f, x, best));
      x = x.minus(f.gradient(x).times(gamma));
    }
    return new Example(problem, gaps, 1 / (2 * (n + 1) * gamma) + gamma * M * M / 2);
  }

  /**
   * Millán and Machado, "Inexact proximal epsilon-subgradient methods for composite convex
   * optimization problems" (2019).
   */
  static Example epsilonSubgradient(double M, int n, double gamma, double epsilon, double R) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new Convex());
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", distance(x, best).atMost(R * R));
    List<Expression> gaps = new ArrayList<>(List.of(gap(f, x, best)));
    for (int t = 0; t < n; t++) {
      Inexact step = f.epsilonSubgradient(x);
      problem.require("error " + t, step.error().atMost(epsilon));
      problem.require("length " + t, step.gradient().squaredNorm().atMost(M * M));
      x = x.minus(step.gradient().times(gamma));
      gaps.add(gap(f, x, best));
    }
    problem.require("length " + n, f.gradient(x).squaredNorm().atMost(M * M));
    return new Example(problem, gaps, R * R / (2 * (n + 1) * gamma) + gamma * M * M / 2 + epsilon);
  }

  /**
   * Guille-Escuret, Goujaud, Ibrahim and Mitliagkas, "Gradient descent is optimal under lower
   * restricted secant inequality and upper error bound" (2022).
   */
  static Example restrictedSecant(double mu, double L, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new RestrictedSecant(mu, L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    for (int t = 0; t < n; t++) {
      x = x.minus(f.gradient(x).times(gamma));
    }
    return new Example(problem, distance(x, best), pow(1 - 2 * gamma * mu + square(gamma * L), n));
  }

  /**
   * Goujaud, Taylor and Dieuleveut, "Optimal first-order methods for convex functions with a
   * quadratic upper bound" (2022).
   */
  static Example constantStepUnderQuadratic(double L, double gamma, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new QuadraticUpperBound(L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    for (int t = 0; t < n; t++) {
      x = x.minus(f.gradient(x).times(gamma));
    }
    return new Example(
        problem, gap(f, x, best), L / 2 * max(1 / (2 * n * L * gamma + 1), L * gamma));
  }

  /** From the same paper as {@link #constantStepUnderQuadratic}. The rate is its conjecture. */
  static Example decreasingStepsUnderQuadratic(double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new QuadraticUpperBound(L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    double u = 1;
    for (int t = 0; t < n; t++) {
      u = (u + sqrt(u * u + 8)) / 2;
      x = x.minus(f.gradient(x).times(1 / (L * u)));
    }
    return new Example(problem, gap(f, x, best), L / (2 * u));
  }

  /** From the same paper as {@link #constantStepUnderQuadratic}. */
  static Example heavyBallUnderQuadratic(double L, int n) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new QuadraticUpperBound(L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    Point velocity = problem.origin();
    for (int t = 0; t < n; t++) {
      velocity = velocity.times(t).minus(f.gradient(x).times(1 / L)).times(1.0 / (t + 2));
      x = x.plus(velocity);
    }
    return new Example(problem, gap(f, x, best), L / (2 * n + 2));
  }
}
