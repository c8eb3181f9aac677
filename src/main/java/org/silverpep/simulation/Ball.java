package org.silverpep.simulation;

import java.util.Arrays;
import org.silverpep.internal.linalg.Vectors;

/** The indicator of |x| &le; radius. */
record Ball(double radius) implements ProximableTerm, Projection {
  @Override
  public double value(double[] x) {
    double rounding = (x.length + 4.0) * Math.ulp(1.0);
    return Math.sqrt(Vectors.dot(x, x)) <= radius * (1 + rounding) ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public void prox(double[] x, double step) {
    double norm = Math.sqrt(Vectors.dot(x, x));
    if (norm > radius) {
      Arrays.setAll(x, k -> x[k] / norm * radius);
    }
  }
}
