package org.silverpep.model;

/** Operators with {@code <Ax - Ay, x - y> >= beta |Ax - Ay|^2}. The conditions are exact. */
public final class Cocoercive implements OperatorClass {
  final double beta;

  /** Makes the class. */
  public Cocoercive(double beta) {
    this.beta = Numbers.positive("beta", beta);
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair("", (i, j) -> Pair.of(i, j).cocoercive(beta).atLeast(0));
  }
}
