package org.silverpep.model;

import org.silverpep.internal.form.Family;

/** What a method has learnt of a function at one point. */
public final class Sample {
  final int number;
  private final boolean solution;
  private final Point x;
  private final Point gradient;
  private final Expression value;

  Sample(int number, boolean solution, Point x, Point gradient, Expression value) {
    this.number = number;
    this.solution = solution;
    this.x = x;
    this.gradient = gradient;
    this.value = value;
  }

  /** Returns the point. */
  public Point x() {
    return x;
  }

  /** Returns the gradient there: a subgradient, or an operator's output. */
  public Point gradient() {
    return gradient;
  }

  /** Returns the function's value there. */
  public Expression value() {
    return value;
  }

  /**
   * Returns whether the point came from {@code minimiser}, {@code zero} or {@code fixedPoint}, of
   * this function or of a sum that holds it. In a sum, this function's own gradient need not be
   * zero there.
   */
  public boolean isSolution() {
    return solution;
  }

  /** Returns whether the gradient is known to be zero, as at this function's own minimiser. */
  public boolean isStationary() {
    return gradient.vector.isZero();
  }

  Family.Probe probe() {
    return new Family.Probe(number, x.vector, gradient.vector, value.sum);
  }
}
