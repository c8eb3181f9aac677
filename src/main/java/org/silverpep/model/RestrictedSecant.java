package org.silverpep.model;

/**
 * Functions with one minimiser x*, a restricted secant inequality {@code <g, x - x*> >= mu |x -
 * x*|^2} and an error bound {@code |g| <= L |x - x*|}. They need be neither convex nor smooth.
 *
 * <p>The conditions on the gradients are exact (Guille-Escuret, Goujaud, Ibrahim and Mitliagkas,
 * 2022). Those on the values, {@code mu |x - x*|^2 / 2 <= f - f* <= L |x - x*|^2 / 2}, are only
 * necessary, so the rate of a model that asks for a value is an upper bound.
 */
public final class RestrictedSecant extends CurvatureClass {
  private final double secant;
  private final double errorBound;

  /** Makes the class, for {@code 0 < mu <= L}. */
  public RestrictedSecant(double mu, double errorBound) {
    super(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    this.errorBound = Numbers.positive("L", errorBound);
    secant = Numbers.atMost("mu", Numbers.positive("mu", mu), "L", errorBound);
  }

  @Override
  public void interpolate(Interpolation samples) {
    Sample best = samples.minimiser();
    for (Sample i : samples.list()) {
      if (i.number != best.number) {
        Point away = i.x().minus(best.x());
        Expression distance = away.squaredNorm();
        samples.require("secant", i, i.gradient().dot(away).atLeast(distance.times(secant)));
        samples.require(
            "error", i, i.gradient().squaredNorm().atMost(distance.times(errorBound * errorBound)));
        if (samples.oracle.valuesUsed) {
          Expression gap = i.value().minus(best.value());
          samples.require("below", i, gap.atLeast(distance.times(secant / 2)));
          samples.require("above", i, gap.atMost(distance.times(errorBound / 2)));
          samples.onlyNecessary();
        }
      }
    }
  }
}
