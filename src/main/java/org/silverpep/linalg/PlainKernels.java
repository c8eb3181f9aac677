package org.silverpep.linalg;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Plain loops. Either library takes longer to load than these take to solve a short schedule. */
final class PlainKernels implements Kernels {
  @Override
  public String name() {
    return "java";
  }

  @Override
  public void multiply(
      Transpose transpose, int m, int n, int k, double[] a, double[] b, double[] c) {
    int aRow = transpose == Transpose.FIRST ? 1 : k;
    int aInner = transpose == Transpose.FIRST ? m : 1;
    int bColumn = transpose == Transpose.SECOND ? k : 1;
    int bInner = transpose == Transpose.SECOND ? 1 : n;
    for (int i = 0; i < m; i += 2) {
      multiplyTwoRows(i, Math.min(i + 1, m - 1), n, k, a, aRow, aInner, b, bColumn, bInner, c);
    }
  }

  /** Two rows by two columns at a time halves the loads; an odd edge is computed twice. */
  private static void multiplyTwoRows(
      int i0,
      int i1,
      int n,
      int k,
      double[] a,
      int aRow,
      int aInner,
      double[] b,
      int bColumn,
      int bInner,
      double[] c) {
    for (int j0 = 0; j0 < n; j0 += 2) {
      int j1 = Math.min(j0 + 1, n - 1);
      double c00 = 0;
      double c01 = 0;
      double c10 = 0;
      double c11 = 0;
      for (int l = 0, p = 0, q = 0; l < k; l++, p += aInner, q += bInner) {
        double a0 = a[i0 * aRow + p];
        double a1 = a[i1 * aRow + p];
        double b0 = b[j0 * bColumn + q];
        double b1 = b[j1 * bColumn + q];
        c00 += a0 * b0;
        c01 += a0 * b1;
        c10 += a1 * b0;
        c11 += a1 * b1;
      }
      c[i0 * n + j0] = c00;
      c[i0 * n + j1] = c01;
      c[i1 * n + j0] = c10;
      c[i1 * n + j1] = c11;
    }
  }

  @Override
  public boolean cholesky(int n, double[] a) {
    for (int j = 0; j < n; j++) {
      double pivot = a[j * n + j] - Vectors.dot(a, j * n, a, j * n, j);
      if (!(pivot > 0)) {
        return false;
      }
      a[j * n + j] = Math.sqrt(pivot);
      double inverse = 1 / a[j * n + j];
      for (int i = j + 1; i < n; i++) {
        a[i * n + j] = (a[i * n + j] - Vectors.dot(a, i * n, a, j * n, j)) * inverse;
      }
      Arrays.fill(a, j * n + j + 1, j * n + n, 0);
    }
    return true;
  }

  @Override
  public void eigen(int n, double[] a, double[] values) {
    SymmetricEigen.decompose(n, a, values);
  }

  @Override
  public double smallestEigenvalue(int n, double[] a) {
    return SymmetricEigen.smallest(n, a);
  }

  @Override
  public double systemBytes(double order) {
    return 8 * order * order;
  }

  @Override
  public PositiveSystem system(int order) {
    double[][] columns = new double[order][order];
    return new PositiveSystem() {
      @Override
      public void setColumn(int j, double[] values) {
        System.arraycopy(values, j, columns[j], j, order - j);
      }

      @Override
      public boolean factor(BooleanSupplier stop) {
        for (int j = 0; j < order; j++) {
          double[] column = columns[j];
          int k = 0;
          for (; k + 3 < j; k += 4) {
            subtractFour(columns[k], columns[k + 1], columns[k + 2], columns[k + 3], column, j);
          }
          for (; k < j; k++) {
            Vectors.add(-columns[k][j], columns[k], j, column, j, order - j);
          }
          if (!(column[j] > 0)) {
            return false;
          }
          double inverse = 1 / Math.sqrt(column[j]);
          for (int i = j; i < order; i++) {
            column[i] *= inverse;
          }
        }
        return true;
      }

      @Override
      public void forward(double[] x, int count) {
        for (int start = 0; start < count * order; start += order) {
          for (int j = 0; j < order; j++) {
            x[start + j] /= columns[j][j];
            Vectors.add(-x[start + j], columns[j], j + 1, x, start + j + 1, order - j - 1);
          }
        }
      }

      @Override
      public void backward(double[] x) {
        for (int j = order - 1; j >= 0; j--) {
          x[j] = (x[j] - Vectors.dot(columns[j], j + 1, x, j + 1, order - j - 1)) / columns[j][j];
        }
      }
    };
  }

  /** One index into every array lets the compiler vectorise this loop. */
  private static void subtractFour(
      double[] a, double[] b, double[] c, double[] d, double[] column, int j) {
    double fa = a[j];
    double fb = b[j];
    double fc = c[j];
    double fd = d[j];
    for (int i = j; i < column.length; i++) {
      column[i] -= (fa * a[i] + fb * b[i]) + (fc * c[i] + fd * d[i]);
    }
  }
}
