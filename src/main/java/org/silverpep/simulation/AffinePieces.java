package org.silverpep.simulation;

import org.silverpep.internal.linalg.Vectors;

/** Affine functions {@code <slope, x> + intercept}, read as their maximum or as a polyhedron. */
final class AffinePieces {
  private final double[][] slopes;
  private final double[] intercepts;

  AffinePieces(double[][] slopes, double[] intercepts) {
    this.slopes = slopes;
    this.intercepts = intercepts;
  }

  double[][] slopes() {
    return slopes;
  }

  double[] intercepts() {
    return intercepts;
  }

  int count() {
    return intercepts.length;
  }

  double value(int j, double[] x) {
    return Vectors.dot(slopes[j], x) + intercepts[j];
  }

  /** Returns about how far rounding can move {@link #value}. */
  double rounding(int j, double[] x) {
    double size = Math.abs(intercepts[j]);
    for (int k = 0; k < x.length; k++) {
      size += Math.abs(slopes[j][k] * x[k]);
    }
    return 2e-16 * size;
  }

  double maximum(double[] x) {
    double maximum = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < count(); j++) {
      maximum = Math.max(maximum, value(j, x));
    }
    return maximum;
  }
}
