package org.silverpep.model;

import java.util.ArrayList;
import java.util.List;

/**
 * An unknown member of a function class, or a weighted sum of such. Asking about a point again
 * gives the same answer.
 */
public final class Function {
  private record Part(double weight, Oracle oracle) {}

  private final Problem problem;
  private final List<Part> parts;

  Function(Oracle oracle) {
    this(oracle.problem, List.of(new Part(1, oracle)));
  }

  private Function(Problem problem, List<Part> parts) {
    this.problem = problem;
    this.parts = parts;
  }

  /** Returns the sum of the two functions. */
  public Function plus(Function other) {
    problem.requireOwn(other.problem);
    List<Part> sum = new ArrayList<>(parts);
    for (Part added : other.parts) {
      double known =
          sum.stream().filter(part -> part.oracle == added.oracle).mapToDouble(Part::weight).sum();
      sum.removeIf(part -> part.oracle == added.oracle);
      sum.add(new Part(known + added.weight, added.oracle));
    }
    return new Function(problem, sum);
  }

  /** Returns a positive multiple of this function. */
  public Function times(double factor) {
    Numbers.positive("a function's factor", factor);
    return new Function(
        problem, parts.stream().map(part -> new Part(factor * part.weight, part.oracle)).toList());
  }

  /** Returns the value at a point. */
  public Expression value(Point x) {
    Expression value = Expression.zero(problem);
    for (Part part : parts) {
      value = value.plus(part.oracle.at(x).value().times(part.weight));
    }
    return value;
  }

  /**
   * Returns the gradient at a point. Where there are many, it is the one last used there: after a
   * prox step, that step's.
   */
  public Point gradient(Point x) {
    Point gradient = problem.origin();
    for (Part part : parts) {
      gradient = gradient.plus(part.oracle.at(x).gradient().times(part.weight));
    }
    return gradient;
  }

  /** Returns any subgradient at a point, which need not be one that was used there before. */
  public Point subgradient(Point x) {
    problem.requireOwn(x.problem);
    for (Part part : parts) {
      if (!(part.oracle.conditions instanceof CurvatureClass curved
          && Double.isFinite(curved.smoothness))) {
        part.oracle.add(x, null, false);
      }
    }
    return gradient(x);
  }

  /** Returns any vector within {@code relative |g| + absolute} of the gradient g. */
  public Point inexactGradient(Point x, double relative, double absolute) {
    Numbers.nonNegative("the relative error", relative);
    Numbers.nonNegative("the absolute error", absolute);
    Point gradient = gradient(x);
    Point inexact = gradient;
    if (relative > 0) {
      Point error = problem.vector();
      problem.requireOfStep("inexact", error.squaredNorm().atMost(gradient.squaredNorm()));
      inexact = inexact.plus(error.times(relative));
    }
    if (absolute > 0) {
      Point error = problem.vector();
      problem.requireOfStep("inexact", error.squaredNorm().atMost(1));
      inexact = inexact.plus(error.times(absolute));
    }
    return inexact;
  }

  /** Returns a new point at which the gradient is zero: a minimiser, if the function is convex. */
  public Point minimiser() {
    return withGradient(problem.point(), problem.origin(), true);
  }

  /** Returns the minimiser of {@code step f + |. - x|^2 / 2}. */
  public Point prox(Point x, double step) {
    problem.requireOwn(x.problem);
    Numbers.positive("the step", step);
    Point gradient = problem.vector();
    if (parts.size() == 1) {
      // The presolve can shift a gradient that is an unknown of its own.
      return last().add(x.plus(-step * parts.get(0).weight, gradient), gradient, false).x();
    }
    return withGradient(x.plus(-step, gradient), gradient, false);
  }

  /** Returns the projection of a point on the set of an {@link Indicator}. */
  public Point project(Point x) {
    requireIndicator("project on");
    return prox(x, problem.curvature() > 0 ? 1 / problem.curvature() : 1);
  }

  /** Returns a point of an {@link Indicator}'s set that minimises the product with a direction. */
  public Point minimiseLinear(Point direction) {
    problem.requireOwn(direction.problem);
    requireIndicator("minimise a linear function over");
    return withGradient(problem.point(), direction.times(-1), false);
  }

  /**
   * Returns the minimiser over x plus the span of some directions. The model keeps only that the
   * gradient there is orthogonal to them and to the move, so a rate is an upper bound; for gradient
   * descent on smooth strongly convex functions it is exact.
   */
  public Point lineSearch(Point x, Point... directions) {
    problem.requireOwn(x.problem);
    problem.relax("line search");
    Point next = x.plus(problem.vector());
    Point gradient = gradient(next);
    problem.requireOfStep("line search", gradient.dot(next.minus(x)).equalTo(0));
    for (Point direction : directions) {
      problem.requireOfStep("line search", gradient.dot(direction).equalTo(0));
    }
    return next;
  }

  /** Samples each part at a new point, so that their gradients add up to the given one. */
  Point withGradient(Point x, Point gradient, boolean solution) {
    Point rest = gradient;
    for (Part part : parts.subList(0, parts.size() - 1)) {
      rest = rest.minus(part.oracle.add(x, null, solution).gradient().times(part.weight));
    }
    last().add(x, rest.times(1 / parts.get(parts.size() - 1).weight), solution);
    return x;
  }

  Oracle last() {
    return parts.get(parts.size() - 1).oracle;
  }

  private void requireIndicator(String action) {
    for (Part part : parts) {
      if (!(part.oracle.conditions instanceof Indicator)) {
        throw new IllegalArgumentException(
            "cannot " + action + " " + part.oracle.name + ", which is not an Indicator");
      }
    }
  }
}
