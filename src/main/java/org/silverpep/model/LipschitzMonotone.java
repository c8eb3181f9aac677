package org.silverpep.model;

/**
 * Operators that are mu-strongly monotone and L-Lipschitz. For more than two samples, the
 * conditions are only necessary.
 */
public final class LipschitzMonotone extends TwoConditions {
  /** Makes the class, for {@code 0 <= mu <= L}. */
  public LipschitzMonotone(double mu, double constant) {
    this(
        Numbers.atMost("mu", Numbers.nonNegative("mu", mu), "L", Numbers.positive("L", constant)),
        constant,
        false);
  }

  private LipschitzMonotone(double mu, double constant, boolean refined) {
    super(mu, constant, refined);
  }

  /**
   * Returns the same class with conditions on each triple of samples too: stronger, but still only
   * necessary. For n samples they cost about 9 n^3 vectors.
   */
  public LipschitzMonotone refined() {
    return new LipschitzMonotone(mu, slope, true);
  }

  @Override
  String label() {
    return "lipschitz";
  }

  @Override
  Expression second(Pair pair) {
    return pair.lipschitz(slope).times(0.5 / slope);
  }

  @Override
  double coupling() {
    return 2 * mu / slope;
  }

  @Override
  boolean single() {
    return mu == slope;
  }
}
