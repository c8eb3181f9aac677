package org.silverpep.model;

/**
 * Skew-symmetric linear operators with singular values of at most L. The conditions are exact
 * (Bousselmi, Hendrickx and Glineur, 2023).
 */
public final class SkewLinear implements OperatorClass {
  private final double norm;

  /** Makes the class, from L. */
  public SkewLinear(double norm) {
    this.norm = Numbers.positive("L", norm);
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair(
        "skew", (i, j) -> i.x().dot(j.gradient()).plus(j.x().dot(i.gradient())).equalTo(0));
    for (Sample i : samples.list()) {
      samples.require("skew", i, i.x().dot(i.gradient()).equalTo(0));
    }
    Linear.requireNorm(samples, norm);
  }
}
