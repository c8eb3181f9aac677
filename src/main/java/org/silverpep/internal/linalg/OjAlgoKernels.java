package org.silverpep.internal.linalg;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.silverpep.internal.run.Deadline;

/** The kernels on ojAlgo. It is column-major, so it sees each of our arrays transposed. */
final class OjAlgoKernels implements Kernels {
  /** A larger eigenvalue decomposition takes long, and ojAlgo's cannot be stopped. */
  private static final int LARGEST_EIGEN = 400;

  static {
    QuietOjAlgo.ensure();
  }

  /** ojAlgo's factorisation cannot be stopped, and past this order it takes about a second. */
  private static final int MOST_ORDER = 1500;

  /** A product is taken in strips of about this many operations, so that it can be stopped. */
  private static final double STRIP = 5e8;

  private final Deadline deadline;

  OjAlgoKernels(Deadline deadline) {
    this.deadline = deadline;
  }

  @Override
  public Kernels copy(int threads, Deadline other) {
    return new OjAlgoKernels(other);
  }

  @Override
  public Front front(int order) {
    return new PlainFront(order, deadline);
  }

  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public void multiply(
      Transpose transpose, int m, int n, int k, double[] a, double[] b, double[] c) {

    R064Store left = transpose == Transpose.SECOND ? upright(b, n, k) : transposed(b, k, n);
    double[] rows = transpose == Transpose.FIRST ? upright(a, k, m).data : a;

    int strip = (int) Math.max(1, Math.min(m, STRIP / (2.0 * n * k)));
    for (int top = 0; top < m; top += strip) {
      int height = Math.min(strip, m - top);
      deadline.before(2.0 * height * n * k);
      R064Store product = R064Store.FACTORY.make(n, height);
      product.fillByMultiplying(
          left, R064Store.wrap(Arrays.copyOfRange(rows, top * k, (top + height) * k), k));
      System.arraycopy(product.data, 0, c, top * n, height * n);
    }
  }

  private static R064Store transposed(double[] a, int rows, int columns) {
    return R064Store.wrap(
        a.length == rows * columns ? a : Arrays.copyOf(a, rows * columns), columns);
  }

  private static R064Store upright(double[] a, int rows, int columns) {
    return R064Store.FACTORY.transpose(transposed(a, rows, columns));
  }

  @Override
  public boolean cholesky(int n, double[] a) {
    deadline.before((double) n * n * n);
    UnitSystem system = new UnitSystem(n);
    System.arraycopy(a, 0, system.matrix.data, 0, n * n);
    if (!system.factor()) {
      return false;
    }

    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        a[i * n + j] = system.matrix.doubleValue(i, j) / system.scale[i];
      }
    }
    return true;
  }

  @Override
  public void eigen(int n, double[] a, double[] values) {
    deadline.before((double) n * n * n);
    // ojAlgo's thresholds are absolute, so it gets entries near 1.
    double scale = Double.MIN_NORMAL;
    for (int i = 0; i < n * n; i++) {
      scale = Math.max(scale, Math.abs(a[i]));
    }
    if (!Double.isFinite(scale)) {
      Arrays.fill(values, Double.NaN);
      return;
    }
    if (n > LARGEST_EIGEN) {
      SymmetricEigen.decompose(n, a, values, deadline);
      return;
    }
    R064Store matrix = R064Store.FACTORY.make(n, n);
    for (int i = 0; i < n * n; i++) {
      matrix.data[i] = a[i] / scale;
    }
    Eigenvalue<Double> decomposition = Eigenvalue.R064.make(matrix, true);
    decomposition.decompose(matrix);
    MatrixStore<Double> vectors = decomposition.getV();
    MatrixStore<Double> diagonal = decomposition.getD();
    for (int i = 0; i < n; i++) {
      values[i] = diagonal.doubleValue(i, i) * scale;
      for (int j = 0; j < n; j++) {
        a[i * n + j] = vectors.doubleValue(j, i);
      }
    }
  }

  @Override
  public double smallestEigenvalue(int n, double[] a) {
    double[] values = new double[n];
    eigen(n, a, values);
    return Arrays.stream(values).min().orElseThrow();
  }

  @Override
  public double systemBytes(double order) {
    return 16 * order * order;
  }

  @Override
  public PositiveSystem system(int order) {
    return order > MOST_ORDER ? new PlainFront(order, deadline) : new UnitSystem(order);
  }

  /** ojAlgo compares pivots with the largest one, so the diagonal is first scaled to 1. */
  private static final class UnitSystem implements PositiveSystem {
    private final int order;
    private final R064Store matrix;
    private final Cholesky<Double> cholesky;
    private final double[] scale;

    UnitSystem(int order) {
      this.order = order;
      matrix = R064Store.FACTORY.make(order, order);
      cholesky = Cholesky.R064.make(matrix);
      scale = new double[order];
    }

    @Override
    public void setColumn(int j, double[] values) {
      System.arraycopy(values, j, matrix.data, j * order + j, order - j);
    }

    @Override
    public boolean factor() {
      for (int j = 0; j < order; j++) {
        scale[j] = 1 / Math.sqrt(matrix.data[j * order + j]);
        if (!(scale[j] > 0 && Double.isFinite(scale[j]))) {
          return false;
        }
      }
      for (int j = 0; j < order; j++) {
        for (int i = j; i < order; i++) {
          matrix.data[j * order + i] = matrix.data[j * order + i] * scale[i] * scale[j];
          matrix.data[i * order + j] = matrix.data[j * order + i];
        }
      }
      if (!cholesky.decompose(matrix) || !cholesky.isSPD()) {
        return false;
      }
      cholesky.getL().supplyTo(matrix);
      return true;
    }

    @Override
    public void forward(double[] x, int count) {
      R064Store right = R064Store.FACTORY.make(order, count);
      for (int i = 0; i < order * count; i++) {
        right.data[i] = x[i] * scale[i % order];
      }
      right.substituteForwards(matrix, false, false, false);
      System.arraycopy(right.data, 0, x, 0, order * count);
    }

    @Override
    public void backward(double[] x) {
      R064Store right = R064Store.wrap(Arrays.copyOf(x, order), order);
      right.substituteBackwards(matrix, false, true, false);
      for (int i = 0; i < order; i++) {
        x[i] = right.data[i] * scale[i];
      }
    }
  }
}
