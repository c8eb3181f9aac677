package org.silverpep.model;

/** An unknown member of an operator class, or a weighted sum of such. */
public final class Operator {
  /** The same bookkeeping, with the output for a gradient. */
  final Function samples;

  Operator(Function samples) {
    this.samples = samples;
  }

  /** Returns the sum of the two operators. */
  public Operator plus(Operator other) {
    return new Operator(samples.plus(other.samples));
  }

  /** Returns the difference of the two operators. */
  public Operator minus(Operator other) {
    return new Operator(samples.minus(other.samples));
  }

  /**
   * Returns the transpose of a {@link Linear}, {@link SymmetricLinear} or {@link SkewLinear}
   * operator, or of a sum of such.
   */
  public Operator transpose() {
    return new Operator(samples.transposed());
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
    return samples.resolvent(x, step);
  }

  /** Returns a new point at which the operator has the given output. */
  public Point pointWithOutput(Point output) {
    return samples.pointWithGradient(output);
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

  /**
   * Returns the displacement vector of a {@link NonExpansive} operator T: the shortest vector in
   * the closure of the range of I - T. A model solves faster if it asks for this before it applies
   * T.
   */
  public Point displacement() {
    SampledMap oracle = samples.last();
    if (!samples.isDeclared() || !(oracle.operatorClass instanceof NonExpansive)) {
      throw new IllegalArgumentException(
          "only an operator declared as NonExpansive has a displacement vector");
    }
    if (oracle.displacement == null) {
      oracle.displacement = oracle.problem.vector();
    }
    return oracle.displacement;
  }

  /**
   * Returns a new point x at which {@code x - T(x)} is the {@link #displacement}. It stands in for
   * a fixed point.
   */
  public Point leastDisplaced() {
    Point displacement = displacement();
    Point x = displacement.problem.point();
    return samples.withGradient(x, x.minus(displacement), true);
  }
}
