package org.silverpep.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * An unknown member of a function class, or a sum or difference of multiples of such. Asking about
 * a point again gives the same answer.
 */
public final class Function {
  private record Part(double weight, SampledMap oracle) {}

  private final Problem problem;
  private final List<Part> parts;

  Function(SampledMap oracle) {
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
      if (known + added.weight != 0) {
        sum.add(new Part(known + added.weight, added.oracle));
      }
    }
    if (sum.isEmpty()) {
      throw new IllegalArgumentException("the terms cancel, and leave no function or operator");
    }
    return new Function(problem, sum);
  }

  /** Returns the difference of the two functions. Its gradients are differences of subgradients. */
  public Function minus(Function other) {
    return plus(other.scaled(-1));
  }

  /** Returns a positive multiple of this function. */
  public Function times(double factor) {
    return scaled(Numbers.positive("a function's factor", factor));
  }

  Function scaled(double factor) {
    return new Function(
        problem, parts.stream().map(part -> new Part(factor * part.weight, part.oracle)).toList());
  }

  /**
   * Returns the subdifferential as an operator. That of an {@link Indicator} is the normal cone.
   */
  public Operator subdifferential() {
    return new Operator(this);
  }

  /** Returns the value at a point. */
  public Expression value(Point x) {
    Expression value = Expression.zero(problem);
    for (Part part : parts) {
      part.oracle.valuesUsed = true;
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

  /**
   * Returns any epsilon-subgradient v of a convex function at x. The error is {@code f(x) + f*(v) -
   * <v, x>}, the least epsilon that v fits: require a bound on it.
   */
  public Inexact epsilonSubgradient(Point x) {
    problem.requireOwn(x.problem);
    Point slope = problem.vector();
    return new Inexact(x, slope, fenchelGap(x, slope));
  }

  /** The conjugate's supremum is taken at a point where the slope is a subgradient. */
  private Expression fenchelGap(Point x, Point slope) {
    relaxUnlessConvex(0, "epsilon-subgradient");
    Expression value = value(x);
    Point touching = pointWithGradient(slope);
    return value.minus(value(touching)).minus(slope.dot(x.minus(touching)));
  }

  /**
   * Returns a new point with the given gradient: for a convex function, a minimiser of {@code f -
   * <gradient, .>}.
   */
  public Point pointWithGradient(Point gradient) {
    problem.requireOwn(gradient.problem);
    return withGradient(problem.point(), gradient, false);
  }

  /** Returns a new point at which the gradient is zero: a minimiser, if the function is convex. */
  public Point minimiser() {
    return withGradient(problem.point(), problem.origin(), true);
  }

  /**
   * Returns the minimiser of {@code step f + |. - x|^2 / 2}. If that sum may not be convex, the
   * model keeps only that its gradient is zero, so a rate is an upper bound.
   */
  public Point prox(Point x, double step) {
    Point next = resolvent(x, step);
    relaxUnlessConvex(1 / step, "prox");
    return next;
  }

  Point resolvent(Point x, double step) {
    problem.requireOwn(x.problem);
    Numbers.positive("the step", step);
    Point gradient = problem.vector();
    if (parts.size() == 1) {
      // The presolve can shift a gradient that is an unknown of its own.
      return last().add(x.plus(-step * parts.get(0).weight, gradient), gradient, false).x();
    }
    return withGradient(x.plus(-step, gradient), gradient, false);
  }

  /**
   * Returns any approximation of {@link #prox} of a convex function. Require a bound on its error.
   */
  public Inexact inexactProx(Point x, double step, Inexact.Criterion criterion) {
    problem.requireOwn(x.problem);
    Numbers.positive("the step", step);
    Objects.requireNonNull(criterion, "criterion");
    Point slope = problem.vector();
    Point residual = criterion == Inexact.Criterion.EPSILON ? problem.origin() : problem.vector();
    Point next = x.plus(-step, slope).plus(residual);
    Expression error = residual.squaredNorm().times(0.5);
    return criterion == Inexact.Criterion.RESIDUAL
        ? new Inexact(withGradient(next, slope, false), slope, error)
        : new Inexact(next, slope, error.plus(fenchelGap(next, slope).times(step)));
  }

  /**
   * Returns {@code D(x, y) = f(x) - f(y) - <f'(y), x - y>}, the Bregman divergence of this
   * function.
   */
  public Expression divergence(Point x, Point y) {
    return value(x).minus(value(y)).minus(gradient(y).dot(x.minus(y)));
  }

  /**
   * Returns the minimiser of {@code step <direction, .> + D(., x)}, for this function's {@link
   * #divergence}: a step of mirror descent.
   */
  public Point bregmanStep(Point x, Point direction, double step) {
    return mirror(this, x, direction, step);
  }

  /**
   * Returns the minimiser of {@code step (<direction, .> + term) + D(., x)}. The term is often an
   * {@link Indicator}.
   */
  public Point bregmanStep(Point x, Point direction, Function term, double step) {
    return mirror(plus(term.scaled(Numbers.positive("the step", step))), x, direction, step);
  }

  /**
   * Returns the minimiser of {@code step term + D(., x)}, for this function's {@link #divergence}.
   */
  public Point bregmanProx(Point x, Function term, double step) {
    return bregmanStep(x, problem.origin(), term, step);
  }

  private Point mirror(Function minimised, Point x, Point direction, double step) {
    Numbers.positive("the step", step);
    minimised.relaxUnlessConvex(0, "Bregman step");
    return minimised.pointWithGradient(gradient(x).plus(-step, direction));
  }

  /**
   * A zero gradient makes a minimiser only if this function, with some added curvature, is convex.
   */
  private void relaxUnlessConvex(double added, String step) {
    double least =
        parts.stream().mapToDouble(part -> part.oracle.leastCurvature(part.weight)).sum();
    if (least + added < 0) {
      problem.relax(step);
    }
  }

  /** Returns the projection of a point on a set: an {@link Indicator}, or a class of your own. */
  public Point project(Point x) {
    requireIndicator("project on");
    return prox(x, problem.curvature() > 0 ? 1 / problem.curvature() : 1);
  }

  /**
   * Returns a point of a set that minimises the product with a direction. The set is an {@link
   * Indicator}, or a class of your own.
   */
  public Point minimiseLinear(Point direction) {
    problem.requireOwn(direction.problem);
    requireIndicator("minimise a linear function over");
    return pointWithGradient(direction.times(-1));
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

  /** Returns the sum of the parts' transposes. */
  Function transposed() {
    return parts.stream()
        .map(part -> part.oracle.transposed().scaled(part.weight))
        .reduce(Function::plus)
        .orElseThrow();
  }

  /** Returns whether this is one function as it was declared. */
  boolean isDeclared() {
    return parts.size() == 1 && parts.get(0).weight == 1;
  }

  SampledMap last() {
    return parts.get(parts.size() - 1).oracle;
  }

  private void requireIndicator(String action) {
    for (Part part : parts) {
      if (part.weight < 0) {
        throw new IllegalArgumentException("cannot " + action + " a difference of functions");
      }
      if (part.oracle.conditions instanceof CurvatureClass builtIn
          && !(builtIn instanceof Indicator)) {
        throw new IllegalArgumentException(
            "cannot " + action + " " + part.oracle.name + ", which is not an Indicator");
      }
    }
  }
}
