package org.silverpep.simulation;

import java.util.Arrays;

/** An immutable matrix in compressed rows. Every operation is linear in its size as stored. */
final class SparseMatrix {
  private final int columns;
  private final int[] starts;
  private final int[] indices;
  private final double[] values;

  /** Row i holds the entries from {@code starts[i]} up to {@code starts[i + 1]}, in any order. */
  SparseMatrix(int columns, int[] starts, int[] indices, double[] values) {
    this.columns = columns;
    this.starts = starts;
    this.indices = indices;
    this.values = values;
  }

  static SparseMatrix of(double[][] rows) {
    int[] starts = new int[rows.length + 1];
    for (int i = 0; i < rows.length; i++) {
      starts[i + 1] = starts[i] + (int) Arrays.stream(rows[i]).filter(v -> v != 0).count();
    }
    int[] indices = new int[starts[rows.length]];
    double[] values = new double[indices.length];
    int k = 0;
    for (double[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        if (row[j] != 0) {
          indices[k] = j;
          values[k++] = row[j];
        }
      }
    }
    return new SparseMatrix(rows[0].length, starts, indices, values);
  }

  int rows() {
    return starts.length - 1;
  }

  int columns() {
    return columns;
  }

  int nonZeros() {
    return values.length;
  }

  double largestMagnitude() {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  double rowTimes(int row, double[] x) {
    double sum = 0;
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      sum += values[k] * x[indices[k]];
    }
    return sum;
  }

  void addRow(double factor, int row, double[] into) {
    for (int k = starts[row]; k < starts[row + 1]; k++) {
      into[indices[k]] += factor * values[k];
    }
  }

  /** Returns A'Ax. */
  double[] gramTimes(double[] x) {
    double[] product = new double[columns];
    for (int i = 0; i < rows(); i++) {
      addRow(rowTimes(i, x), i, product);
    }
    return product;
  }

  /** Returns A'A, which is dense and takes {@link #gramWork} multiplications. */
  double[][] gram() {
    double[][] gram = new double[columns][columns];
    for (int i = 0; i < rows(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        addRow(values[k], i, gram[indices[k]]);
      }
    }
    return gram;
  }

  double gramWork() {
    double work = 0;
    for (int i = 0; i < rows(); i++) {
      work += Math.pow(starts[i + 1] - starts[i], 2);
    }
    return work;
  }

  double[] squaredColumnNorms() {
    double[] norms = new double[columns];
    for (int k = 0; k < values.length; k++) {
      norms[indices[k]] += values[k] * values[k];
    }
    return norms;
  }

  SparseMatrix absolute() {
    return new SparseMatrix(
        columns, starts, indices, Arrays.stream(values).map(Math::abs).toArray());
  }

  SparseMatrix scaleColumns(double[] factors) {
    double[] scaled = new double[values.length];
    Arrays.setAll(scaled, k -> values[k] * factors[indices[k]]);
    return new SparseMatrix(columns, starts, indices, scaled);
  }

  SparseMatrix transpose() {
    int[] newStarts = new int[columns + 1];
    for (int index : indices) {
      newStarts[index + 1]++;
    }
    for (int j = 0; j < columns; j++) {
      newStarts[j + 1] += newStarts[j];
    }
    int[] next = newStarts.clone();
    int[] newIndices = new int[indices.length];
    double[] newValues = new double[values.length];
    for (int i = 0; i < rows(); i++) {
      for (int k = starts[i]; k < starts[i + 1]; k++) {
        int place = next[indices[k]]++;
        newIndices[place] = i;
        newValues[place] = values[k];
      }
    }
    return new SparseMatrix(rows(), newStarts, newIndices, newValues);
  }
}
