package org.silverpep.examples;

import java.util.List;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.Solution;

/**
 * A method's model, ready to solve.
 *
 * @param metrics the worst case is that of the smallest of these
 * @param theory the published rate or bound, or NaN if there is none for these parameters
 */
record Example(Problem problem, List<Expression> metrics, double theory) {
  Example(Problem problem, Expression metric, double theory) {
    this(problem, List.of(metric), theory);
  }

  Solution solve() {
    return problem.maximiseMinimum(metrics);
  }

  /** Returns a starting point within 1 of a centre. */
  static Point near(Problem problem, Point centre) {
    Point x = problem.point();
    problem.require("initial", distance(x, centre).atMost(1));
    return x;
  }

  /** Returns {@code |x - y|^2}. */
  static Expression distance(Point x, Point y) {
    return x.minus(y).squaredNorm();
  }

  /** Returns {@code f(x) - f(y)}. */
  static Expression gap(Function f, Point x, Point y) {
    return f.value(x).minus(f.value(y));
  }

  /** Returns {@code (1 - t) x + t y}. */
  static Point mix(Point x, Point y, double t) {
    return x.plus(y.minus(x).times(t));
  }

  static Expression mean(List<Expression> terms) {
    return terms.stream().reduce(Expression::plus).orElseThrow().times(1.0 / terms.size());
  }

  static double square(double number) {
    return number * number;
  }
}
