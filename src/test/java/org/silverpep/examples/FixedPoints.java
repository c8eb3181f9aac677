package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.mix;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import java.util.function.IntToDoubleFunction;
import org.silverpep.model.Lipschitz;
import org.silverpep.model.NonExpansive;
import org.silverpep.model.Operator;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;

/** Iterations toward a fixed point of a map T. */
final class FixedPoints {
  private FixedPoints() {}

  /** Lieder, "On the convergence rate of the Halpern-iteration" (2021). */
  static Example halpern(int n) {
    Problem problem = new Problem();
    Operator map = problem.declareOperator("T", new NonExpansive());
    Point anchor = near(problem, map.fixedPoint());
    Point x = anchor;
    for (int t = 0; t < n; t++) {
      x = mix(map.apply(x), anchor, 1.0 / (t + 2));
    }
    return new Example(problem, distance(x, map.apply(x)), square(2.0 / (n + 1)));
  }

  /**
   * With no fixed point. Park and Ryu, "Accelerated infeasibility detection of constrained
   * optimization and fixed-point iterations" (2023).
   */
  static Example inconsistentHalpern(int n) {
    Problem problem = new Problem();
    Operator map = problem.declareOperator("T", new NonExpansive());
    Point anchor = near(problem, map.leastDisplaced());
    Point x = anchor;
    double harmonic = 0;
    for (int t = 0; t < n; t++) {
      x = mix(map.apply(x), anchor, 1.0 / (t + 2));
      harmonic += 1.0 / (t + 1);
    }
    return new Example(
        problem,
        distance(x.minus(map.apply(x)), map.displacement()),
        square((sqrt(harmonic + 12) + 1) / (n + 1)));
  }

  /**
   * For a contraction by 1 / gamma. Park and Ryu, "Exact optimal accelerated complexity for
   * fixed-point iterations" (2022).
   */
  static Example contractiveHalpern(int n, double gamma) {
    Problem problem = new Problem();
    Operator map = problem.declareOperator("T", new Lipschitz(1 / gamma));
    Point anchor = near(problem, map.fixedPoint());
    Point x = anchor;
    double phi = 1;
    for (int t = 0; t < n; t++) {
      phi = 1 + gamma * gamma * phi;
      x = mix(map.apply(x), anchor, 1 / phi);
    }
    return new Example(
        problem,
        distance(x, map.apply(x)),
        square((1 + 1 / gamma) * (gamma - 1) / (pow(gamma, n + 1) - 1)));
  }

  /**
   * For steps from 1/2 to 1. The rate is from Lieder's thesis, "Projection based methods for conic
   * linear programming" (2018).
   */
  static Example krasnoselskiiMann(int n, double gamma) {
    double ratio = n / (n + 1.0);
    double theory =
        2 * gamma - 1 <= sqrt(ratio)
            ? pow(ratio, n) / (4 * (n + 1) * gamma * (1 - gamma))
            : pow(2 * gamma - 1, 2 * n);
    return averaged(n, t -> gamma, theory);
  }

  /** The method of {@link #krasnoselskiiMann}, with steps that rise toward 1. */
  static Example increasingSteps(int n) {
    return averaged(n, t -> (t + 1.0) / (t + 2), NaN);
  }

  private static Example averaged(int n, IntToDoubleFunction step, double theory) {
    Problem problem = new Problem();
    Operator map = problem.declareOperator("T", new NonExpansive());
    Point x = near(problem, map.fixedPoint());
    for (int t = 0; t < n; t++) {
      x = mix(x, map.apply(x), step.applyAsDouble(t));
    }
    return new Example(problem, distance(x, map.apply(x)).times(0.25), theory);
  }
}
