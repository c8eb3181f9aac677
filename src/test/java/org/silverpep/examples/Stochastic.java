package org.silverpep.examples;

import static java.lang.Math.sqrt;
import static org.silverpep.examples.Example.distance;
import static org.silverpep.examples.Example.mean;
import static org.silverpep.examples.Example.square;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.silverpep.model.Convex;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothStronglyConvex;

/** One step on a mean of n functions. An expectation is the mean over the n choices. */
final class Stochastic {
  private Stochastic() {}

  /**
   * With variance v^2 at the minimiser. Taylor and Bach, "Stochastic first-order methods:
   * non-asymptotic and computer-aided analyses via potential functions" (2019).
   */
  static Example sgd(double L, double mu, double gamma, double v, double R, int n) {
    Problem problem = new Problem();
    List<Function> terms = terms(problem, mu, L, n);
    Point best = average(terms).minimiser();
    Point x = problem.point();
    problem.require("initial", distance(x, best).atMost(R * R));
    problem.require(
        "variance", expect(n, i -> terms.get(i).gradient(best).squaredNorm()).atMost(v * v));
    Expression after =
        expect(n, i -> distance(x.minus(terms.get(i).gradient(x).times(gamma)), best));
    return new Example(
        problem,
        after,
        square(gamma * R * (L - mu) / 2 + Math.hypot(R * (1 - gamma * (L + mu) / 2), gamma * v)));
  }

  /** The method of {@link #sgd}, where all the terms share the minimiser. */
  static Example overparametrised(double L, double mu, double gamma, int n) {
    return sgd(L, mu, gamma, 0, 1, n);
  }

  /**
   * Defazio, Bach and Lacoste-Julien, "SAGA: a fast incremental gradient method with support for
   * non-strongly convex composite objectives" (2014).
   */
  static Example saga(double L, double mu, int n) {
    Problem problem = new Problem();
    List<Function> terms = terms(problem, mu, L, n);
    Function h = problem.declare("h", new Convex());
    Point best = average(terms).plus(h).minimiser();
    double gamma = 1 / (2 * (mu * n + L));
    double c = 1 / (2 * gamma * (1 - mu * gamma) * n);
    BiFunction<Point, List<Point>, Expression> potential =
        (x, table) ->
            distance(x, best)
                .times(c)
                .plus(expect(n, j -> terms.get(j).divergence(table.get(j), best)));
    Point x = problem.point();
    List<Point> table = Stream.generate(problem::point).limit(n).toList();
    problem.require("initial", potential.apply(x, table).atMost(1));
    List<Point> stored =
        IntStream.range(0, n).mapToObj(j -> terms.get(j).gradient(table.get(j))).toList();
    Expression after =
        expect(
            n,
            i -> {
              Point estimate = terms.get(i).gradient(x).minus(stored.get(i)).plus(centre(stored));
              return potential.apply(
                  h.prox(x.minus(estimate.times(gamma)), gamma), replaced(table, i, x));
            });
    return new Example(problem, after, 1 - gamma * mu);
  }

  /** Point-SAGA. Defazio, "A simple practical accelerated method for finite sums" (2016). */
  static Example pointSaga(double L, double mu, int n) {
    Problem problem = new Problem();
    List<Function> terms = terms(problem, mu, L, n);
    Point best = average(terms).minimiser();
    double gamma = (sqrt(square(n - 1) + 4 * n * L / mu) - (n - 1)) / (2 * L * n);
    BiFunction<Point, List<Point>, Expression> potential =
        (x, table) ->
            distance(x, best)
                .plus(
                    expect(n, j -> distance(table.get(j), terms.get(j).gradient(best)))
                        .times(1 / (mu * L)));
    Point x = problem.point();
    List<Point> table = Stream.generate(() -> problem.point().minus(best)).limit(n).toList();
    problem.require("initial", potential.apply(x, table).atMost(1));
    Expression after =
        expect(
            n,
            i -> {
              Point next =
                  terms.get(i).prox(x.plus(table.get(i).minus(centre(table)).times(gamma)), gamma);
              return potential.apply(next, replaced(table, i, terms.get(i).gradient(next)));
            });
    return new Example(problem, after, 1 / (1 + mu * gamma));
  }

  private static List<Function> terms(Problem problem, double mu, double L, int n) {
    return IntStream.range(0, n)
        .mapToObj(i -> problem.declare("f" + i, new SmoothStronglyConvex(mu, L)))
        .toList();
  }

  private static Function average(List<Function> terms) {
    return terms.stream().reduce(Function::plus).orElseThrow().times(1.0 / terms.size());
  }

  private static Point centre(List<Point> points) {
    return points.stream().reduce(Point::plus).orElseThrow().times(1.0 / points.size());
  }

  static Expression expect(int n, IntFunction<Expression> outcome) {
    return mean(IntStream.range(0, n).mapToObj(outcome).toList());
  }

  private static List<Point> replaced(List<Point> table, int index, Point entry) {
    List<Point> copy = new ArrayList<>(table);
    copy.set(index, entry);
    return copy;
  }
}
