package org.silverpep.model;

/** L-Lipschitz operators: non-expansive for L = 1. */
public final class Lipschitz implements OperatorClass {
  final double constant;

  /** Makes the class. */
  public Lipschitz(double constant) {
    this.constant = Numbers.positive("L", constant);
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair(
        "",
        (i, j) ->
            i.gradient()
                .minus(j.gradient())
                .squaredNorm()
                .atMost(i.x().minus(j.x()).squaredNorm().times(constant * constant)));
  }
}
