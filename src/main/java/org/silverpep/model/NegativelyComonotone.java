package org.silverpep.model;

/**
 * Maximal operators with {@code <Ax - Ay, x - y> >= -rho |Ax - Ay|^2}, which may have many values
 * at a point. The conditions are exact (Gorbunov, Taylor, Horváth and Gidel, 2023).
 */
public final class NegativelyComonotone implements OperatorClass {
  private final double rho;

  /** Makes the class. */
  public NegativelyComonotone(double rho) {
    this.rho = Numbers.nonNegative("rho", rho);
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair("", (i, j) -> Pair.of(i, j).cocoercive(-rho).atLeast(0));
  }
}
