package org.silverpep.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevr_work;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import java.util.Arrays;

/** The kernels on OpenBLAS. LAPACK is column-major, so its upper triangle is our lower one. */
final class OpenBlasKernels implements Kernels {
  private static final byte UPPER = 'U';
  private static final byte LOWER = 'L';

  private final BlasThreads threads;
  private double[] work = new double[0];

  OpenBlasKernels(int threadCount) {
    threads = new BlasThreads(threadCount);
    // Some platforms' builds load but lack LAPACK, so try a call.
    double[] probe = {4};
    if (!cholesky(1, probe) || probe[0] != 2) {
      throw new UnsatisfiedLinkError("its LAPACK routines do not work");
    }
  }

  @Override
  public String name() {
    return "openblas";
  }

  @Override
  public void multiply(
      Transpose transpose, int m, int n, int k, double[] a, double[] b, double[] c) {
    threads.expect(2.0 * m * n * k);
    boolean first = transpose == Transpose.FIRST;
    boolean second = transpose == Transpose.SECOND;
    cblas_dgemm(
        CblasRowMajor,
        first ? CblasTrans : CblasNoTrans,
        second ? CblasTrans : CblasNoTrans,
        m,
        n,
        k,
        1,
        a,
        first ? m : k,
        b,
        second ? k : n,
        0,
        c,
        n);
  }

  @Override
  public boolean cholesky(int n, double[] a) {
    threads.expect(0.1 * n * n * n);
    if (LAPACKE_dpotrf_work(CblasColMajor, UPPER, n, a, n) != 0) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      Arrays.fill(a, i * n + i + 1, i * n + n, 0);
    }
    return a[n * n - 1] > 0; // OpenBLAS lets NaN through.
  }

  @Override
  public void eigen(int n, double[] a, double[] values) {
    threads.expect(0.5 * n * n * n);
    int size = 1 + 70 * n + 2 * n * n;
    if (work.length < size) {
      work = new double[size];
    }
    int[] integers = new int[3 + 5 * n];
    if (!finite(n, a)
        || LAPACKE_dsyevd_work(
                CblasColMajor,
                (byte) 'V',
                LOWER,
                n,
                a,
                n,
                values,
                work,
                size,
                integers,
                integers.length)
            != 0) {
      Arrays.fill(values, Double.NaN);
    }
  }

  @Override
  public double smallestEigenvalue(int n, double[] a) {
    if (!finite(n, a)) {
      return Double.NaN;
    }
    threads.expect(0.5 * n * n * n);
    double[] values = new double[n];
    int info =
        LAPACKE_dsyevr_work(
            CblasColMajor,
            (byte) 'N',
            (byte) 'I',
            LOWER,
            n,
            a,
            n,
            0,
            0,
            1,
            1,
            0,
            new int[1],
            values,
            new double[1],
            1,
            new int[2 * n],
            new double[40 * n],
            40 * n,
            new int[10 * n],
            10 * n);
    return info == 0 ? values[0] : Double.NaN;
  }

  /** LAPACK reports NaN as a bad argument, on standard output. */
  private static boolean finite(int n, double[] a) {
    double sum = 0;
    for (int i = 0; i < n * n; i++) {
      sum += a[i];
    }
    return Double.isFinite(sum);
  }

  @Override
  public double systemBytes(double order) {
    return 4 * order * (order + PanelSystem.WIDEST);
  }

  @Override
  public PositiveSystem system(int order) {
    return new PanelSystem(order, threads);
  }
}
