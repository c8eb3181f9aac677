package org.silverpep.internal.witness;

import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.linalg.Vectors;

/** Affine functions {@code <slope, x> + intercept}, read as their maximum or as a polyhedron. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record AffinePieces(double[][] slopes, double[] intercepts) {
  /** Reads rows that are each a slope followed by an intercept. */
  public static AffinePieces of(List<double[]> rows, int dimension) {
    for (double[] row : rows) {
      if (row.length != dimension + 1 || !Arrays.stream(row).allMatch(Double::isFinite)) {
        throw new IllegalArgumentException(
            "each affine piece must be "
                + (dimension + 1)
                + " finite numbers: a slope, then an intercept");
      }
    }
    return new AffinePieces(
        rows.stream().map(row -> Arrays.copyOf(row, dimension)).toArray(double[][]::new),
        rows.stream().mapToDouble(row -> row[dimension]).toArray());
  }

  /** Returns the number of pieces. */
  public int count() {
    return intercepts.length;
  }

  /** Returns one piece's value. */
  public double value(int j, double[] x) {
    return Vectors.dot(slopes[j], x) + intercepts[j];
  }

  /** Returns about how far rounding can move {@link #value}. */
  public double rounding(int j, double[] x) {
    double size = Math.abs(intercepts[j]);
    for (int k = 0; k < x.length; k++) {
      size += Math.abs(slopes[j][k] * x[k]);
    }
    return 2e-16 * size;
  }

  /** Returns the largest of the values. */
  public double maximum(double[] x) {
    double maximum = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < count(); j++) {
      maximum = Math.max(maximum, value(j, x));
    }
    return maximum;
  }
}
