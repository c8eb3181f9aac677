package org.silverpep.model;

/**
 * Linear operators with singular values of at most L. They have a {@link Operator#transpose}. The
 * conditions are exact (Bousselmi, Hendrickx and Glineur, 2023).
 */
public final class Linear implements OperatorClass {
  private final double norm;

  /** Makes the class, from L. */
  public Linear(double norm) {
    this.norm = Numbers.positive("L", norm);
  }

  @Override
  public void interpolate(Interpolation samples) {
    requireNorm(samples, norm);
    SampledMap transpose = samples.oracle.transpose;
    if (transpose != null) {
      Interpolation transposed = new Interpolation(transpose);
      requireNorm(transposed, norm);
      for (Sample i : samples.list()) {
        for (Sample j : transposed.list()) {
          samples.require(
              "transpose", i, j, i.gradient().dot(j.x()).equalTo(i.x().dot(j.gradient())));
        }
      }
    }
  }

  /** No combination of the inputs grows by more than the norm. */
  static void requireNorm(Interpolation samples, double norm) {
    samples.gram(
        "norm",
        (i, j) -> i.x().dot(j.x()).times(norm * norm).minus(i.gradient().dot(j.gradient())));
  }
}
