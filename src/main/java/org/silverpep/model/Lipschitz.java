package org.silverpep.model;

/** L-Lipschitz operators: non-expansive for L = 1. The conditions are exact. */
public final class Lipschitz implements OperatorClass {
  final double constant;

  /** Makes the class. */
  public Lipschitz(double constant) {
    this.constant = Numbers.positive("L", constant);
  }

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair("", (i, j) -> Pair.of(i, j).lipschitz(constant).atLeast(0));
  }
}
