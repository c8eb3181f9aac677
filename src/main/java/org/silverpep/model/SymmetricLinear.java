package org.silverpep.model;

/**
 * Symmetric linear operators with eigenvalues in [mu, L]. The conditions are exact (Bousselmi,
 * Hendrickx and Glineur, 2023).
 */
public final class SymmetricLinear implements OperatorClass {
  private final double mu;
  private final double largest;

  /** Makes the class, for {@code mu <= L} of any sign. */
  public SymmetricLinear(double mu, double largest) {
    this.largest = Numbers.finite("L", largest);
    this.mu = Numbers.atMost("mu", Numbers.finite("mu", mu), "L", largest);
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair(
        "symmetric", (i, j) -> i.x().dot(j.gradient()).equalTo(j.x().dot(i.gradient())));
    samples.gram(
        "spectrum",
        (i, j) -> i.gradient().plus(-mu, i.x()).dot(j.x().times(largest).minus(j.gradient())));
  }
}
