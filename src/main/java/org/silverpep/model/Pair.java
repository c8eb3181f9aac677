package org.silverpep.model;

/** The products of the differences between two samples of an operator. */
record Pair(Expression move, Expression cross, Expression change) {
  /** Returns {@code |x - y|^2}, {@code <Ax - Ay, x - y>} and {@code |Ax - Ay|^2}. */
  static Pair of(Sample i, Sample j) {
    Point move = i.x().minus(j.x());
    Point change = i.gradient().minus(j.gradient());
    return new Pair(move.squaredNorm(), change.dot(move), change.squaredNorm());
  }

  /** Returns what is at least 0 for a mu-strongly monotone operator. */
  Expression monotone(double mu) {
    return cross.minus(move.times(mu));
  }

  /** Returns what is at least 0 for a beta-cocoercive operator. */
  Expression cocoercive(double beta) {
    return cross.minus(change.times(beta));
  }

  /** Returns what is at least 0 for an L-Lipschitz operator. */
  Expression lipschitz(double constant) {
    return move.times(constant * constant).minus(change);
  }
}
