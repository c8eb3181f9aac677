package org.silverpep.internal.linalg;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf_work;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsv;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;

/**
 * A lower triangle in native memory, as column-major panels that each start at the diagonal. That
 * takes half the memory of a square, and lets a factorisation stop between two panels.
 */
final class PanelSystem implements PositiveSystem {
  static final int WIDEST = 256;

  /** Room is reserved for this much more order. Pages that are never touched cost nothing. */
  private static final double HEADROOM = 1.2;

  private final int capacity;
  private final int width;
  private final BlasThreads threads;
  private final DoublePointer[] memory;
  private final DoubleBuffer[] buffers;
  private final Scratch scratch = new Scratch();
  private int order;
  private int panels;
  private DoubleBuffer vector;

  PanelSystem(int order, BlasThreads threads) {
    this.threads = threads;
    capacity = (int) (HEADROOM * order);
    width = Math.max(64, Math.min(WIDEST, order / 384 * 32));
    resize(capacity);
    buffers = new DoubleBuffer[panels];
    memory = new DoublePointer[panels];
    for (int p = 0; p < panels; p++) {
      memory[p] = new DoublePointer((long) height(p) * columns(p));
      buffers[p] = memory[p].asBuffer();
    }
    resize(order);
    vector = scratch.reserve(capacity);
  }

  @Override
  public boolean resize(int newOrder) {
    if (newOrder <= capacity) {
      order = newOrder;
      panels = (order + width - 1) / width;
    }
    return newOrder <= capacity;
  }

  private int height(int panel) {
    return order - panel * width;
  }

  private int columns(int panel) {
    return Math.min(width, height(panel));
  }

  private static DoubleBuffer from(DoubleBuffer buffer, int offset) {
    return buffer.slice(offset, buffer.capacity() - offset);
  }

  @Override
  public void setColumn(int j, double[] values) {
    int p = j / width;
    // From the top of the panel, so that the updates never read memory that was not written.
    buffers[p].put(j % width * height(p), values, p * width, height(p));
  }

  @Override
  public boolean factor() {
    for (int p = 0; p < panels; p++) {
      DoubleBuffer panel = buffers[p];
      int height = height(p);
      int last = columns(p) - 1;
      threads.expect((double) height * height * width);
      if (LAPACKE_dpotrf_work(CblasColMajor, (byte) 'L', columns(p), panel, height) != 0
          || !(panel.get(last * height + last) > 0)) {
        return false;
      }
      if (height > width) {
        cblas_dtrsm(
            CblasColMajor,
            CblasRight,
            CblasLower,
            CblasTrans,
            CblasNonUnit,
            height - width,
            width,
            1,
            panel,
            height,
            from(panel, width),
            height);
      }
      for (int q = p + 1; q < panels; q++) {
        threads.expect((double) height * height * width);
        DoubleBuffer below = from(panel, (q - p) * width);
        cblas_dgemm(
            CblasColMajor,
            CblasNoTrans,
            CblasTrans,
            height(q),
            columns(q),
            width,
            -1,
            below,
            height,
            below,
            height,
            1,
            buffers[q],
            height(q));
      }
    }
    return true;
  }

  @Override
  public void forward(double[] x, int count) {
    threads.expect((double) order * order * Math.max(5, count / 4));
    if (count > 1) {
      forwardMany(x, count);
      return;
    }
    vector.put(0, x, 0, order);
    for (int p = 0; p < panels; p++) {
      solveDiagonal(p, CblasNoTrans);
      subtract(p, CblasNoTrans, p * width, (p + 1) * width);
    }
    vector.get(0, x, 0, order);
  }

  private void forwardMany(double[] x, int count) {
    vector = scratch.reserve(Math.max(capacity, order * count));
    vector.put(0, x, 0, order * count);
    for (int p = 0; p < panels; p++) {
      threads.expect((double) order * order * Math.max(5, count / 4));
      DoubleBuffer solved = from(vector, p * width);
      cblas_dtrsm(
          CblasColMajor,
          CblasLeft,
          CblasLower,
          CblasNoTrans,
          CblasNonUnit,
          columns(p),
          count,
          1,
          buffers[p],
          height(p),
          solved,
          order);
      if (height(p) > width) {
        cblas_dgemm(
            CblasColMajor,
            CblasNoTrans,
            CblasNoTrans,
            height(p) - width,
            count,
            width,
            -1,
            from(buffers[p], width),
            height(p),
            solved,
            order,
            1,
            from(solved, width),
            order);
      }
    }
    vector.get(0, x, 0, order * count);
  }

  @Override
  public void backward(double[] x) {
    threads.expect(5.0 * order * order);
    vector.put(0, x, 0, order);
    for (int p = panels - 1; p >= 0; p--) {
      subtract(p, CblasTrans, (p + 1) * width, p * width);
      solveDiagonal(p, CblasTrans);
    }
    vector.get(0, x, 0, order);
  }

  private void solveDiagonal(int p, int transpose) {
    cblas_dtrsv(
        CblasColMajor,
        CblasLower,
        transpose,
        CblasNonUnit,
        columns(p),
        buffers[p],
        height(p),
        from(vector, p * width),
        1);
  }

  private void subtract(int p, int transpose, int source, int target) {
    if (height(p) > width) {
      cblas_dgemv(
          CblasColMajor,
          transpose,
          height(p) - width,
          width,
          -1,
          from(buffers[p], width),
          height(p),
          from(vector, source),
          1,
          1,
          from(vector, target),
          1);
    }
  }

  @Override
  public void close() {
    for (DoublePointer pointer : memory) {
      pointer.close();
    }
  }
}
