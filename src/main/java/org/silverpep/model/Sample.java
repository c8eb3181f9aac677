package org.silverpep.model;

import org.silverpep.internal.form.Family;

/** What a method has learnt of a function at one point. */
public final class Sample {
  final int number;
  private final Point x;
  private final Point gradient;
  private final Expression value;

  Sample(int number, Point x, Point gradient, Expression value) {
    this.number = number;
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

  Family.Probe probe() {
    return new Family.Probe(number, x.vector, gradient.vector, value.sum);
  }
}
