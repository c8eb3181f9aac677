package org.silverpep.model;

/**
 * Operators that are mu-strongly monotone and beta-cocoercive. For more than two samples and mu
 * above 0, the conditions are only necessary.
 */
public final class CocoerciveMonotone extends TwoConditions {
  private final double beta;

  /** Makes the class, for {@code 0 <= mu <= 1 / beta}. */
  public CocoerciveMonotone(double mu, double beta) {
    this(
        Numbers.atMost(
            "mu", Numbers.nonNegative("mu", mu), "1 / beta", 1 / Numbers.positive("beta", beta)),
        beta,
        false);
  }

  private CocoerciveMonotone(double mu, double beta, boolean refined) {
    super(mu, 1 / beta, refined);
    this.beta = beta;
  }

  /**
   * Returns the same class with conditions on each triple of samples too: stronger, but still only
   * necessary. For n samples they cost about 9 n^3 vectors.
   */
  public CocoerciveMonotone refined() {
    return new CocoerciveMonotone(mu, beta, true);
  }

  @Override
  String label() {
    return "cocoercive";
  }

  @Override
  Expression second(Pair pair) {
    return pair.cocoercive(beta);
  }

  @Override
  double coupling() {
    return 4 * beta * mu - 2;
  }

  @Override
  boolean single() {
    return mu == 0 || mu == slope;
  }
}
