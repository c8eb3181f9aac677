package org.silverpep.internal.linalg;

import java.util.Arrays;
import org.silverpep.internal.run.Deadline;

/** Plain loops. Either library takes longer to load than these take to solve a short schedule. */
final class PlainKernels implements Kernels {
  private double[] left = new double[0];
  private double[] right = new double[0];
  private final Deadline deadline;

  PlainKernels(Deadline deadline) {
    this.deadline = deadline;
  }

  @Override
  public Kernels copy(int threads, Deadline other) {
    return new PlainKernels(other);
  }

  @Override
  public String name() {
    return "java";
  }

  @Override
  public void multiply(
      Transpose transpose, int m, int n, int k, double[] a, double[] b, double[] c) {
    // With both factors along their rows, the inner loop needs no bounds checks.
    double[] rows = a;
    double[] columns = b;
    if (transpose == Transpose.FIRST) {
      left = turn(k, m, a, left);
      rows = left;
    }
    if (transpose != Transpose.SECOND) {
      right = turn(k, n, b, right);
      columns = right;
    }
    for (int i = 0; i < m; i += 2) {
      deadline.before(2.0 * m * n * k);
      for (int j = 0; j < n; j += 4) {
        block(i, Math.min(i + 1, m - 1), j, n, k, rows, columns, c);
      }
    }
  }

  private static double[] turn(int m, int n, double[] a, double[] spare) {
    double[] turned = spare.length < m * n ? new double[m * n] : spare;
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < n; j++) {
        turned[j * m + i] = a[i * n + j];
      }
    }
    return turned;
  }

  /** Two rows by four columns at a time saves loads; at an edge an entry is computed again. */
  private static void block(
      int i0, int i1, int j0, int n, int k, double[] a, double[] b, double[] c) {
    int j1 = Math.min(j0 + 1, n - 1);
    int j2 = Math.min(j0 + 2, n - 1);
    int j3 = Math.min(j0 + 3, n - 1);
    double c00 = 0;
    double c01 = 0;
    double c02 = 0;
    double c03 = 0;
    double c10 = 0;
    double c11 = 0;
    double c12 = 0;
    double c13 = 0;
    for (int l = 0; l < k; l++) {
      double a0 = a[i0 * k + l];
      double a1 = a[i1 * k + l];
      c00 += a0 * b[j0 * k + l];
      c10 += a1 * b[j0 * k + l];
      c01 += a0 * b[j1 * k + l];
      c11 += a1 * b[j1 * k + l];
      c02 += a0 * b[j2 * k + l];
      c12 += a1 * b[j2 * k + l];
      c03 += a0 * b[j3 * k + l];
      c13 += a1 * b[j3 * k + l];
    }
    c[i0 * n + j0] = c00;
    c[i0 * n + j1] = c01;
    c[i0 * n + j2] = c02;
    c[i0 * n + j3] = c03;
    c[i1 * n + j0] = c10;
    c[i1 * n + j1] = c11;
    c[i1 * n + j2] = c12;
    c[i1 * n + j3] = c13;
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
    SymmetricEigen.decompose(n, a, values, deadline);
  }

  @Override
  public double smallestEigenvalue(int n, double[] a) {
    return SymmetricEigen.smallest(n, a, deadline);
  }

  @Override
  public double systemBytes(double order) {
    return 8 * order * order;
  }

  @Override
  public PositiveSystem system(int order) {
    return new PlainFront(order, deadline);
  }

  @Override
  public Front front(int order) {
    return new PlainFront(order, deadline);
  }
}
