package org.silverpep.model;

import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Vec;

/** A symbolic vector, of any dimension: an iterate, a gradient, or a combination of them. */
public final class Point {
  final Problem problem;
  final Vec vector;

  Point(Problem problem, Vec vector) {
    this.problem = problem;
    this.vector = vector;
  }

  /** Returns the sum of the two points. */
  public Point plus(Point other) {
    return plus(1, other);
  }

  /** Returns the difference of the two points. */
  public Point minus(Point other) {
    return plus(-1, other);
  }

  Point plus(double factor, Point other) {
    problem.requireOwn(other.problem);
    return new Point(problem, vector.plus(Numbers.finite(factor), other.vector));
  }

  /** Returns a multiple of this point. */
  public Point times(double factor) {
    return new Point(problem, vector.times(Numbers.finite(factor)));
  }

  /** Returns the inner product of the two points. */
  public Expression dot(Point other) {
    problem.requireOwn(other.problem);
    return new Expression(problem, Expr.product(vector, other.vector));
  }

  /** Returns the inner product of this point with itself. */
  public Expression squaredNorm() {
    return dot(this);
  }
}
