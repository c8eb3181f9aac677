package org.silverpep.model;

/**
 * Maximally monotone operators with {@code <Ax - Ay, x - y> >= mu |x - y|^2}. The conditions are
 * exact.
 */
public final class StronglyMonotone implements OperatorClass {
  private final double mu;

  /** Makes the class. */
  public StronglyMonotone(double mu) {
    this.mu = Numbers.nonNegative("mu", mu);
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair("", (i, j) -> Pair.of(i, j).monotone(mu).atLeast(0));
  }
}
