package org.silverpep.model;

/** An unknown member of an operator class, or a weighted sum of such. */
public final class Operator {
  /** The same bookkeeping, with the output for a gradient. */
  private final Function samples;

  Operator(Function samples) {
    this.samples = samples;
  }

  /** Returns the sum of the two operators. */
  public Operator plus(Operator other) {
    return new Operator(samples.plus(other.samples));
  }

  /** Returns a positive multiple of this operator. */
  public Operator times(double factor) {
    return new Operator(samples.times(factor));
  }

  /** Returns the output at a point. Where there are many, it is the one last used there. */
  public Point apply(Point x) {
    return samples.gradient(x);
  }

  /** Returns the point y with {@code y + step A(y) = x}. */
  public Point resolvent(Point x, double step) {
    return samples.prox(x, step);
  }

  /** Returns a new point at which the output is zero. */
  public Point zero() {
    return samples.minimiser();
  }

  /** Returns a new point that the operator leaves in place. */
  public Point fixedPoint() {
    Point x = samples.last().problem.point();
    return samples.withGradient(x, x, true);
  }
}
