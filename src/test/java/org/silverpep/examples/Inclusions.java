package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.pow;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import org.silverpep.model.CocoerciveMonotone;
import org.silverpep.model.Function;
import org.silverpep.model.Indicator;
import org.silverpep.model.LipschitzMonotone;
import org.silverpep.model.Monotone;
import org.silverpep.model.Operator;
import org.silverpep.model.OperatorClass;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.StronglyMonotone;

/** Methods for monotone inclusions and variational inequalities. The metric is the last move. */
final class Inclusions {
  private Inclusions() {}

  /**
   * Gu and Yang, "Tight sublinear convergence rate of the proximal point algorithm for maximal
   * monotone inclusion problems" (2020).
   */
  static Example proximalPoint(double alpha, int n) {
    Problem problem = new Problem();
    Operator a = problem.declareOperator("A", new Monotone());
    Point x = near(problem, a.zero());
    for (int t = 0; t < n; t++) {
      x = a.resolvent(x, alpha);
    }
    return new Example(problem, a.apply(x).times(alpha).squaredNorm(), pow(1 - 1.0 / n, n - 1) / n);
  }

  /** Kim, "Accelerated proximal point method for maximally monotone operators" (2021). */
  static Example acceleratedProximalPoint(double alpha, int n) {
    Problem problem = new Problem();
    Operator a = problem.declareOperator("A", new Monotone());
    Point x = near(problem, a.zero());
    Point y = x;
    Point move = problem.origin();
    for (int t = 0; t < n; t++) {
      Point next = a.resolvent(y, alpha);
      Point correction = next.minus(x).minus(move);
      move = next.minus(y);
      y = next.plus(correction.times(t / (t + 2.0)));
      x = next;
    }
    return new Example(problem, move.squaredNorm(), 1 / square(n));
  }

  /**
   * OS-PPM. Park and Ryu, "Exact optimal accelerated complexity for fixed-point iterations" (2022).
   */
  static Example stronglyMonotoneProximalPoint(int n, double mu) {
    Problem problem = new Problem();
    Operator a = problem.declareOperator("A", new StronglyMonotone(mu));
    Point x = near(problem, a.zero());
    Point y = x;
    Point move = problem.origin();
    double gamma = 1 + 2 * mu;
    double phi = 1;
    for (int t = 0; t < n; t++) {
      Point next = a.resolvent(y, 1);
      Point momentum = next.minus(x).minus(move.times(1 / gamma)).times(phi - 1);
      move = next.minus(y);
      double nextPhi = 1 + gamma * gamma * phi;
      y = next.plus(momentum.plus(move.times(2 * mu * phi)).times(1 / nextPhi));
      x = next;
      phi = nextPhi;
    }
    return new Example(problem, move.squaredNorm(), square(2 * mu / (pow(gamma, n) - 1)));
  }

  /**
   * Popov's method. Gorbunov, Taylor and Gidel, "Last-iterate convergence of optimistic gradient
   * method for monotone variational inequalities" (2022).
   */
  static Example pastExtragradient(int n, double gamma, double L) {
    Problem problem = new Problem();
    Operator field = problem.declareOperator("F", new LipschitzMonotone(0, L));
    Function set = problem.declare("set", new Indicator());
    Point x = set.project(near(problem, field.plus(set.subdifferential()).zero()));
    Point lead = x;
    Point previous = x;
    for (int t = 0; t < n; t++) {
      previous = x;
      lead = set.project(x.minus(field.apply(lead).times(gamma)));
      x = set.project(x.minus(field.apply(lead).times(gamma)));
    }
    return new Example(problem, distance(x, previous), NaN);
  }

  /** From the same paper as {@link #pastExtragradient}. */
  static Example optimistic(int n, double gamma, double L) {
    return optimisticOn(new LipschitzMonotone(0, L), n, gamma);
  }

  /**
   * Rubbens, Hendrickx and Taylor, "A constructive approach to strengthen algebraic descriptions of
   * function and operator classes" (2025).
   */
  static Example optimisticRefined(int n, double gamma, double L) {
    return optimisticOn(new LipschitzMonotone(0, L).refined(), n, gamma);
  }

  /** From the same paper as {@link #optimisticRefined}. */
  static Example optimisticCocoercive(int n, double gamma, double beta) {
    return optimisticOn(new CocoerciveMonotone(0, beta).refined(), n, gamma);
  }

  private static Example optimisticOn(OperatorClass kind, int n, double gamma) {
    Problem problem = new Problem();
    Operator field = problem.declareOperator("F", kind);
    Function set = problem.declare("set", new Indicator());
    Point x = set.project(near(problem, field.plus(set.subdifferential()).zero()));
    Point lead = x;
    Point previous = x;
    for (int t = 0; t < n; t++) {
      previous = lead;
      lead = set.project(x.minus(field.apply(previous).times(gamma)));
      x = lead.plus(field.apply(previous).minus(field.apply(lead)).times(gamma));
    }
    return new Example(problem, distance(lead, previous), NaN);
  }
}
