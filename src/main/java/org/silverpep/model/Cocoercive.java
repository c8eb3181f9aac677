package org.silverpep.model;

/** Operators with {@code <Ax - Ay, x - y> >= beta |Ax - Ay|^2}. */
public final class Cocoercive implements OperatorClass {
  final double beta;

  /** Makes the class. */
  public Cocoercive(double beta) {
    this.beta = Numbers.positive("beta", beta);
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair(
        "",
        (i, j) -> {
          Point change = i.gradient().minus(j.gradient());
          return change.dot(i.x().minus(j.x())).atLeast(change.squaredNorm().times(beta));
        });
  }
}
