package org.silverpep.simulation;

/** The sum over the coordinates of l1 |x| + l2 x^2 / 2, for lower &le; x &le; upper. */
record Separable(double l1, double l2, double lower, double upper)
    implements ProximableTerm, Projection {
  @Override
  public boolean projects() {
    return l1 == 0 && l2 == 0;
  }

  @Override
  public double value(double[] x) {
    double sum = 0;
    for (double coordinate : x) {
      if (coordinate < lower || coordinate > upper) {
        return Double.POSITIVE_INFINITY;
      }
      sum += Math.abs(coordinate) * (l1 + l2 * Math.abs(coordinate) / 2);
    }
    return sum;
  }

  @Override
  public void prox(double[] x, double step) {
    for (int k = 0; k < x.length; k++) {
      x[k] = prox(x[k], step);
    }
  }

  double prox(double x, double step) {
    double shrunk = Math.copySign(Math.max(0, Math.abs(x) - step * l1), x) / (1 + step * l2);
    return Math.max(lower, Math.min(upper, shrunk));
  }

  /** Tells whether h grows without bound in every direction. */
  boolean confines() {
    return l1 > 0 || l2 > 0 || Double.isFinite(upper - lower);
  }

  /**
   * Bounds F(x) - F* for f &ge; 0, by minimising the linearisation of f at x, plus h, over a set
   * that holds x*: the box, or else l1 |y|_1 &le; F(x). Infinite if there is no such set.
   */
  double gapBound(double[] x, double[] gradient, double objective) {
    boolean boxed = Double.isFinite(upper - lower);
    if (!boxed && l1 == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double gap = 0;
    double excess = 0;
    for (int k = 0; k < x.length; k++) {
      double slope = gradient[k] + l2 * x[k];
      gap += l1 * Math.abs(x[k]) + slope * (boxed ? x[k] - (slope > 0 ? lower : upper) : x[k]);
      excess = Math.max(excess, Math.abs(slope) - l1);
    }
    return Math.max(0, boxed ? gap : gap + excess * objective / l1);
  }
}
