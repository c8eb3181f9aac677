package org.silverpep.model;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Vectors;

/** A symbolic vector, of any dimension: an iterate, a gradient, or a combination of them. */
public final class Point {
  final Problem problem;

  /** A difference keeps its two parts, so that n^2 inequalities can share n vectors. */
  final @Nullable Point minuend;

  final @Nullable Point subtrahend;

  private double @Nullable [] coordinates;

  Point(Problem problem, double[] coordinates) {
    this.problem = problem;
    this.coordinates = coordinates;
    minuend = null;
    subtrahend = null;
  }

  private Point(Point minuend, Point subtrahend) {
    problem = minuend.problem;
    this.minuend = minuend;
    this.subtrahend = subtrahend;
  }

  static Point basis(Problem problem, int index) {
    double[] coordinates = new double[index + 1];
    coordinates[index] = 1;
    return new Point(problem, coordinates);
  }

  /** Returns the coefficients on the problem's basis; those past the end are zero. */
  double[] coordinates() {
    double[] known = coordinates;
    if (known == null) {
      known = combine(Objects.requireNonNull(minuend), -1, Objects.requireNonNull(subtrahend));
      coordinates = known;
    }
    return known;
  }

  private static double[] combine(Point first, double factor, Point second) {
    double[] added = second.coordinates();
    double[] sum =
        Arrays.copyOf(first.coordinates(), Math.max(first.coordinates().length, added.length));
    Vectors.add(factor, added, sum);
    return sum;
  }

  boolean isOrigin() {
    return coordinates != null && coordinates.length == 0;
  }

  /** Returns the sum of the two points. */
  public Point plus(Point other) {
    problem.requireOwn(other.problem);
    if (isOrigin() || other.isOrigin()) {
      return isOrigin() ? other : this;
    }
    return new Point(problem, combine(this, 1, other));
  }

  /** Returns the difference of the two points. */
  public Point minus(Point other) {
    problem.requireOwn(other.problem);
    // Evaluating the parts now keeps a long chain of differences off the stack.
    coordinates();
    return other.coordinates().length == 0 ? this : new Point(this, other);
  }

  /** Returns a multiple of this point. */
  public Point times(double factor) {
    if (Numbers.finite(factor) == 1) {
      return this;
    }
    return factor == 0
        ? problem.origin()
        : new Point(problem, combine(problem.origin(), factor, this));
  }

  /** Returns the inner product of the two points. */
  public Expression dot(Point other) {
    problem.requireOwn(other.problem);
    return Expression.product(this, other);
  }

  /** Returns the inner product of this point with itself. */
  public Expression squaredNorm() {
    return dot(this);
  }
}
