package org.silverpep.examples;

import static java.lang.Double.NaN;
import static java.lang.Math.max;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.gap;
import static org.silverpep.examples.Example.near;
import static org.silverpep.examples.Example.square;

import java.util.function.BiFunction;
import org.silverpep.model.BlockSmoothConvex;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Partition;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.SmoothStronglyConvex;

/** Descent along one block of coordinates at a time. */
final class Coordinates {
  private Coordinates() {}

  /**
   * Shi and Liu, "Better worst-case complexity analysis of the block coordinate descent method for
   * large scale machine learning" (2017).
   */
  static Example cyclic(double[] L, int n) {
    Problem problem = new Problem();
    Partition blocks = problem.declarePartition("blocks", L.length);
    Function f = problem.declare("f", new BlockSmoothConvex(blocks, L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    for (int t = 0; t < n; t++) {
      int k = t % L.length;
      x = x.minus(blocks.block(f.gradient(x), k).times(1 / L[k]));
    }
    return new Example(problem, gap(f, x, best), NaN);
  }

  /**
   * Step t, on a random one of d blocks. Taylor and Bach, "Stochastic first-order methods:
   * non-asymptotic and computer-aided analyses via potential functions" (2019).
   */
  static Example random(double L, double gamma, int d, int t) {
    Problem problem = new Problem();
    Partition blocks = problem.declarePartition("blocks", d);
    Function f = problem.declare("f", new SmoothConvex(L));
    Point best = f.minimiser();
    BiFunction<Integer, Point, Expression> potential =
        (k, x) -> gap(f, x, best).times(1 + k * gamma * L / d).plus(distance(x, best).times(L / 2));
    Point x = problem.point();
    problem.require("initial", potential.apply(t - 1, x).atMost(1));
    Expression after =
        Stochastic.expect(
            d, k -> potential.apply(t, x.minus(blocks.block(f.gradient(x), k).times(gamma))));
    return new Example(problem, after, gamma * L <= 1 ? 1 : NaN);
  }

  /** From the same paper as {@link #random}. */
  static Example randomStronglyConvex(double L, double mu, double gamma, int d) {
    Problem problem = new Problem();
    Partition blocks = problem.declarePartition("blocks", d);
    Function f = problem.declare("f", new SmoothStronglyConvex(mu, L));
    Point best = f.minimiser();
    Point x = near(problem, best);
    Expression after =
        Stochastic.expect(
            d, k -> distance(x.minus(blocks.block(f.gradient(x), k).times(gamma)), best));
    return new Example(problem, after, (square(max(1 - gamma * mu, gamma * L - 1)) + d - 1) / d);
  }
}
