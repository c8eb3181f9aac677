package org.silverpep.internal.linalg;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.core.DD;

/** The factorisation A = U'U of a symmetric matrix in double-double, with U upper triangular. */
public final class DoubleDoubleCholesky {
  private final DoubleDoubleArray[] upper;
  private final int order;
  private double leastPivot = Double.POSITIVE_INFINITY;

  /**
   * Factors a row-major matrix, of which it reads the upper triangle. A pivot that is not above the
   * given share of its diagonal entry is skipped: its row of U is zero, and so is its unknown in a
   * solve.
   */
  public DoubleDoubleCholesky(
      int order, DoubleDoubleArray matrix, double share, BooleanSupplier stop) {
    this.order = order;
    upper = new DoubleDoubleArray[order];
    Arrays.setAll(upper, i -> new DoubleDoubleArray(order));
    for (int i = 0; i < order && !stop.getAsBoolean(); i++) {
      DoubleDoubleArray row = matrix.slice(i * order, (i + 1) * order);
      for (int k = 0; k < i; k++) {
        row.add(i, upper[k].get(i).negate(), upper[k], i, order - i);
      }
      double pivot = row.rounded(i);
      if (pivot > share * Math.abs(matrix.rounded(i * order + i))) {
        upper[i].add(i, row.get(i).sqrt().reciprocal(), row, i, order - i);
      }
    }
    for (int i = 0; i < order; i++) {
      leastPivot = Math.min(leastPivot, upper[i].rounded(i) * upper[i].rounded(i));
    }
  }

  /** Factors a matrix that is too small to be worth stopping. */
  public DoubleDoubleCholesky(int order, DoubleDoubleArray matrix, double share) {
    this(order, matrix, share, () -> false);
  }

  /** Returns whether no pivot was skipped. */
  public boolean definite() {
    return leastPivot > 0;
  }

  /** Returns the least pivot, which is 0 if one was skipped. */
  public double leastPivot() {
    return leastPivot;
  }

  /** Returns a column of U. The columns have A for their Gram matrix. */
  public DoubleDoubleArray column(int index) {
    DoubleDoubleArray column = new DoubleDoubleArray(order);
    for (int k = 0; k <= index; k++) {
      column.set(k, upper[k].get(index));
    }
    return column;
  }

  /** Returns the x with U'x = b. */
  public DoubleDoubleArray forward(DoubleDoubleArray b) {
    DoubleDoubleArray x = b.copy();
    for (int k = 0; k < order; k++) {
      DD entry = upper[k].rounded(k) > 0 ? x.get(k).divide(upper[k].get(k)) : DD.ZERO;
      x.add(k + 1, entry.negate(), upper[k], k + 1, order - k - 1);
      x.set(k, entry);
    }
    return x;
  }

  /** Returns the x with Ax = b. */
  public DoubleDoubleArray solve(DoubleDoubleArray b) {
    DoubleDoubleArray x = forward(b);
    for (int k = order - 1; k >= 0; k--) {
      DD rest = x.get(k).subtract(x.dot(k + 1, upper[k], k + 1, order - k - 1));
      x.set(k, upper[k].rounded(k) > 0 ? rest.divide(upper[k].get(k)) : DD.ZERO);
    }
    return x;
  }

  /** Returns the inverse of A, row-major. */
  public DoubleDoubleArray inverse() {
    DoubleDoubleArray inverse = new DoubleDoubleArray(order * order);
    for (int k = 0; k < order; k++) {
      DoubleDoubleArray unit = new DoubleDoubleArray(order);
      unit.set(k, DD.ONE);
      inverse.add(k * order, DD.ONE, solve(unit), 0, order);
    }
    return inverse;
  }

  /** Returns a symmetric matrix in the basis where A is the identity, rounded to doubles. */
  public double[] relative(DoubleDoubleArray matrix) {
    DoubleDoubleArray[] half = new DoubleDoubleArray[order];
    Arrays.setAll(half, i -> forward(matrix.slice(i * order, (i + 1) * order)));
    double[] whole = new double[order * order];
    for (int j = 0; j < order; j++) {
      DoubleDoubleArray column = new DoubleDoubleArray(order);
      for (int i = 0; i < order; i++) {
        column.set(i, half[i].get(j));
      }
      System.arraycopy(forward(column).rounded(), 0, whole, j * order, order);
    }
    Vectors.symmetrize(order, whole);
    return whole;
  }
}
