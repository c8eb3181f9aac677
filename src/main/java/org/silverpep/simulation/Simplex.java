package org.silverpep.simulation;

import java.util.Arrays;

/** The indicator of the points x &ge; 0 whose coordinates add up to {@code total}. */
record Simplex(double total) implements ProximableTerm, Projection {
  @Override
  public double value(double[] x) {
    double rounding = (x.length + 4.0) * Math.ulp(1.0) * total;
    boolean inside =
        Arrays.stream(x).allMatch(coordinate -> coordinate >= 0)
            && Math.abs(Arrays.stream(x).sum() - total) <= rounding;
    return inside ? 0 : Double.POSITIVE_INFINITY;
  }

  /** The projection is max(x - level, 0), at the level that makes its sum the total. */
  @Override
  public void prox(double[] x, double step) {
    // A shift changes nothing, and keeps the total from being lost beside huge coordinates.
    double largest = Arrays.stream(x).max().orElse(0);
    Arrays.setAll(x, k -> x[k] - largest);
    double[] sorted = Arrays.stream(x).sorted().toArray();
    double sum = 0;
    double level = Double.NEGATIVE_INFINITY;
    for (int count = 1; count <= x.length; count++) {
      sum += sorted[x.length - count];
      level = Math.max(level, (sum - total) / count);
    }
    for (int k = 0; k < x.length; k++) {
      x[k] = Math.max(0, x[k] - level);
    }
    double correction = total / Arrays.stream(x).sum();
    Arrays.setAll(x, k -> x[k] * correction);
  }
}
