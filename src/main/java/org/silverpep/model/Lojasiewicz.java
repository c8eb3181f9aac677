package org.silverpep.model;

/**
 * L-smooth functions, convex or not, with a minimiser and the Polyak-Łojasiewicz inequality {@code
 * f - min f <= |g|^2 / (2 mu)}. The conditions are only necessary.
 */
public final class Lojasiewicz extends CurvatureClass {
  private final double dominance;
  private final boolean refined;

  /** Makes the class, for {@code 0 < mu <= L}. */
  public Lojasiewicz(double mu, double smoothness) {
    this(mu, smoothness, false);
  }

  private Lojasiewicz(double mu, double smoothness, boolean refined) {
    super(-Numbers.positive("L", smoothness), smoothness);
    dominance = Numbers.atMost("mu", Numbers.positive("mu", mu), "L", smoothness);
    this.refined = refined;
  }

  /**
   * Returns the same class with the stronger conditions of Rubbens, Hendrickx and Taylor (2025).
   * They are still only necessary, and cost four vectors for each ordered pair of samples.
   */
  public Lojasiewicz refined() {
    return new Lojasiewicz(dominance, smoothness, true);
  }

  @Override
  public void interpolate(Interpolation samples) {
    super.interpolate(samples);
    samples.onlyNecessary();
    Sample best = samples.minimiser();
    for (Sample i : samples.list()) {
      if (i.number != best.number) {
        Expression gap = i.value().minus(best.value());
        samples.require("above", i, gap.atMost(i.gradient().squaredNorm().times(0.5 / dominance)));
        samples.require("below", i, gap.atLeast(descent(i)));
      }
    }
    if (refined) {
      Interpolation.requireRows(4 * Math.pow(samples.list().size(), 2));
      for (Sample i : samples.list()) {
        for (Sample j : samples.list()) {
          // With the minimiser as i, b is 0 below, and smoothness implies the rest.
          if (i.number != j.number && i.number != best.number) {
            refine(samples, best, i, j);
          }
        }
      }
    }
  }

  /** What a gradient step is sure to gain. */
  private Expression descent(Sample i) {
    return i.gradient().squaredNorm().times(0.5 / smoothness);
  }

  /**
   * With a the slack of smoothness from i to j, each t from 0 to 2 mu / (2 L + mu) has {@code a (1
   * - t)(2 mu - (L + mu) t) >= t ((1 - t)^2 b - c)}.
   */
  private void refine(Interpolation samples, Sample best, Sample i, Sample j) {
    double sum = smoothness + dominance;
    Point move = i.x().minus(j.x());
    Expression a =
        i.value()
            .minus(j.value())
            .minus(i.gradient().plus(j.gradient()).dot(move).times(0.5))
            .minus(i.gradient().minus(j.gradient()).squaredNorm().times(0.25 / smoothness))
            .plus(move.squaredNorm().times(0.25 * smoothness));
    Expression b = i.value().minus(best.value()).minus(descent(i)).times(sum);
    Expression c = j.value().minus(best.value()).plus(descent(j)).times(smoothness - dominance);

    // The cubic p0 + p1 u + p2 u^2 + p3 u^3, in u = t / end.
    double end = 2 * dominance / (2 * smoothness + dominance);
    Expression p0 = a.times(2 * dominance);
    Expression p1 = c.minus(b).minus(a.times(sum + 2 * dominance)).times(end);
    Expression p2 = a.times(sum).plus(b.times(2)).times(end * end);
    Expression p3 = b.times(-end * end * end);

    // The same times (1 + s)^3, with u = s / (1 + s).
    samples.nonNegativePolynomial(
        "cubic",
        i,
        j,
        p0,
        p0.times(3).plus(p1),
        p0.times(3).plus(p1.times(2)).plus(p2),
        p0.plus(p1).plus(p2).plus(p3));
  }
}
