package org.silverpep.internal.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsv;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.silverpep.internal.run.Deadline;

/** A front on OpenBLAS: a column-major square in native memory, with one vector after it. */
final class NativeFront implements Front {
  /** Narrow panels leave most of the work to the product, which is faster than the solve. */
  private static final int PANEL = 96;

  private final int order;
  private final Deadline deadline;
  private final DoublePointer memory;
  private final DoubleBuffer matrix;
  private final DoubleBuffer vector;

  NativeFront(int order, Deadline deadline) {
    this.order = order;
    this.deadline = deadline;
    memory = new DoublePointer((order + 1L) * order + 1);
    matrix = memory.asBuffer();
    vector = at(0, order);
  }

  private DoubleBuffer at(int i, int j) {
    return matrix.slice(j * order + i, matrix.capacity() - j * order - i);
  }

  @Override
  public void setColumn(int j, double[] values) {
    matrix.put(j * order + j, values, j, order - j);
  }

  @Override
  public void getColumn(int j, double[] values) {
    matrix.get(j * order + j, values, j, order - j);
  }

  @Override
  public boolean eliminate(int from, int to) {
    for (int first = from; first < to; first += PANEL) {
      int end = Math.min(to, first + PANEL);
      int width = end - first;
      int rest = order - end;
      deadline.before((double) rest * rest * width);
      DoubleBuffer corner = at(first, first);
      if (LAPACKE_dpotrf_work(CblasColMajor, (byte) 'L', width, corner, order) != 0
          || !(matrix.get((end - 1) * (order + 1)) > 0)) { // OpenBLAS lets NaN through.
        return false;
      }
      if (rest > 0) {
        DoubleBuffer below = at(end, first);
        cblas_dtrsm(
            CblasColMajor,
            CblasRight,
            CblasLower,
            CblasTrans,
            CblasNonUnit,
            rest,
            width,
            1,
            corner,
            order,
            below,
            order);
        cblas_dsyrk(
            CblasColMajor,
            CblasLower,
            CblasNoTrans,
            rest,
            width,
            -1,
            below,
            order,
            1,
            at(end, end),
            order);
      }
    }
    return true;
  }

  @Override
  public void forward(int eliminated, double[] x) {
    vector.put(0, x, 0, order);
    solve(eliminated, CblasNoTrans);
    subtract(eliminated, CblasNoTrans, vector, at(eliminated, order));
    vector.get(0, x, 0, order);
  }

  @Override
  public void backward(int eliminated, double[] x) {
    vector.put(0, x, 0, order);
    subtract(eliminated, CblasTrans, at(eliminated, order), vector);
    solve(eliminated, CblasTrans);
    vector.get(0, x, 0, eliminated);
  }

  private void solve(int eliminated, int transpose) {
    if (eliminated > 0) {
      cblas_dtrsv(
          CblasColMajor, CblasLower, transpose, CblasNonUnit, eliminated, matrix, order, vector, 1);
    }
  }

  private void subtract(int eliminated, int transpose, DoubleBuffer source, DoubleBuffer target) {
    if (eliminated > 0 && eliminated < order) {
      cblas_dgemv(
          CblasColMajor,
          transpose,
          order - eliminated,
          eliminated,
          -1,
          at(eliminated, 0),
          order,
          source,
          1,
          1,
          target,
          1);
    }
  }

  @Override
  public void close() {
    memory.close();
  }
}
