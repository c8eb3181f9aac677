package org.silverpep.internal.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd_work;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevr_work;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.silverpep.internal.run.Deadline;

/** The kernels on OpenBLAS. LAPACK is column-major, so its upper triangle is our lower one. */
final class OpenBlasKernels implements Kernels {
  private static final byte UPPER = 'U';
  private static final byte LOWER = 'L';

  /** A tall product goes through native memory this many rows at a time. */
  private static final int STRIP = 1024;

  private final Deadline deadline;
  private final BlasThreads threads;
  private final Scratch first = new Scratch();
  private final Scratch second = new Scratch();
  private final Scratch third = new Scratch();

  private OpenBlasKernels(int threadCount, Deadline deadline) {
    this.deadline = deadline;
    threads = new BlasThreads(threadCount, deadline);
  }

  static Kernels load(int threadCount) {
    Kernels kernels = new OpenBlasKernels(threadCount, Deadline.none());
    // Some platforms' builds load but lack LAPACK, so try a call.
    double[] probe = {4};
    if (!kernels.cholesky(1, probe) || probe[0] != 2) {
      throw new UnsatisfiedLinkError("its LAPACK routines do not work");
    }
    return kernels;
  }

  @Override
  public Kernels copy(int threadCount, Deadline other) {
    return new OpenBlasKernels(threadCount, other);
  }

  @Override
  public Front front(int order) {
    return new NativeFront(order, deadline);
  }

  @Override
  public String name() {
    return "openblas";
  }

  @Override
  public void multiply(
      Transpose transpose, int m, int n, int k, double[] a, double[] b, double[] c) {

    boolean turnA = transpose == Transpose.FIRST;
    boolean turnB = transpose == Transpose.SECOND;
    DoubleBuffer right = second.holding(b, 0, k * n);
    for (int top = 0, rows; top < m; top += rows) {
      rows = turnA ? m : Math.min(STRIP, m - top);
      threads.expect(2.0 * rows * n * k);
      DoubleBuffer product = third.reserve(rows * n);
      cblas_dgemm(
          CblasRowMajor,
          turnA ? CblasTrans : CblasNoTrans,
          turnB ? CblasTrans : CblasNoTrans,
          rows,
          n,
          k,
          1,
          first.holding(a, top * k, rows * k),
          turnA ? m : k,
          right,
          turnB ? k : n,
          0,
          product,
          n);
      product.get(0, c, top * n, rows * n);
    }
  }

  @Override
  public boolean cholesky(int n, double[] a) {
    threads.expect(0.1 * n * n * n);
    DoubleBuffer matrix = first.holding(a, 0, n * n);
    if (LAPACKE_dpotrf_work(CblasColMajor, UPPER, n, matrix, n) != 0) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      matrix.get(i * n, a, i * n, i + 1);
      Arrays.fill(a, i * n + i + 1, i * n + n, 0);
    }
    return a[n * n - 1] > 0; // OpenBLAS lets NaN through.
  }

  @Override
  public void eigen(int n, double[] a, double[] values) {
    threads.expect(0.5 * n * n * n);
    int size = 1 + 70 * n + 2 * n * n;
    DoubleBuffer matrix = first.holding(a, 0, n * n);
    DoubleBuffer found = second.reserve(n);
    if (finite(n, a)
        && LAPACKE_dsyevd_work(
                CblasColMajor,
                (byte) 'V',
                LOWER,
                n,
                matrix,
                n,
                found,
                third.reserve(size),
                size,
                IntBuffer.allocate(3 + 5 * n),
                3 + 5 * n)
            == 0) {
      matrix.get(0, a, 0, n * n);
      found.get(0, values, 0, n);
    } else {
      Arrays.fill(values, Double.NaN);
    }
  }

  @Override
  public double smallestEigenvalue(int n, double[] a) {
    if (!finite(n, a)) {
      return Double.NaN;
    }
    threads.expect(0.5 * n * n * n);
    DoubleBuffer found = second.reserve(n);
    int info =
        LAPACKE_dsyevr_work(
            CblasColMajor,
            (byte) 'N',
            (byte) 'I',
            LOWER,
            n,
            first.holding(a, 0, n * n),
            n,
            0,
            0,
            1,
            1,
            0,
            IntBuffer.allocate(1),
            found,
            DoubleBuffer.allocate(1),
            1,
            IntBuffer.allocate(2 * n),
            third.reserve(40 * n),
            40 * n,
            IntBuffer.allocate(10 * n),
            10 * n);
    return info == 0 ? found.get(0) : Double.NaN;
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
    return 6 * order * (order + PanelSystem.WIDEST);
  }

  @Override
  public PositiveSystem system(int order) {
    return new PanelSystem(order, threads);
  }
}
