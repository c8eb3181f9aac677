package org.silverpep.internal.linalg;

import org.silverpep.internal.run.Deadline;

/** A front, or a whole system, in plain loops. */
final class PlainFront implements Front, PositiveSystem {
  /** This many columns are updated together, while those that update them stay in the cache. */
  private static final int PANEL = 32;

  private final int order;
  private final double[][] columns;
  private final Deadline deadline;

  PlainFront(int order, Deadline deadline) {
    this.order = order;
    this.deadline = deadline;
    columns = new double[order][order];
  }

  @Override
  public void setColumn(int j, double[] values) {
    System.arraycopy(values, j, columns[j], j, order - j);
  }

  @Override
  public void getColumn(int j, double[] values) {
    System.arraycopy(columns[j], j, values, j, order - j);
  }

  @Override
  public boolean factor() {
    return eliminate(0, order);
  }

  @Override
  public boolean eliminate(int from, int to) {
    for (int first = from; first < order; first += PANEL) {
      int end = Math.min(order, first + PANEL);
      deadline.before(2.0 * PANEL * (first - from) * (order - first));
      subtract(from, Math.min(first, to), first, end);
      for (int j = first; j < end; j++) {
        subtract(first, Math.min(j, to), j, j + 1);
        if (j < to && !normalise(columns[j], j)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean normalise(double[] column, int j) {
    if (!(column[j] > 0)) {
      return false;
    }
    double inverse = 1 / Math.sqrt(column[j]);
    for (int i = j; i < column.length; i++) {
      column[i] *= inverse;
    }
    return true;
  }

  /** Updates the columns from first to end with the factor's columns from one index to another. */
  private void subtract(int from, int to, int first, int end) {
    int k = from;
    for (; k + 3 < to; k += 4) {
      for (int j = first; j < end; j++) {
        subtractFour(columns[k], columns[k + 1], columns[k + 2], columns[k + 3], columns[j], j);
      }
    }
    for (; k < to; k++) {
      for (int j = first; j < end; j++) {
        subtractOne(columns[k][j], columns[k], columns[j], j);
      }
    }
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

  private static void subtractOne(double factor, double[] column, double[] target, int from) {
    for (int i = from; i < column.length; i++) {
      target[i] -= factor * column[i];
    }
  }

  @Override
  public void forward(int eliminated, double[] x) {
    for (int j = 0; j < eliminated; j++) {
      x[j] /= columns[j][j];
      subtractOne(x[j], columns[j], x, j + 1);
    }
  }

  @Override
  public void forward(double[] x, int count) {
    double[] one = new double[order];
    for (int start = 0; start < count * order; start += order) {
      deadline.before((double) count * order * order);
      System.arraycopy(x, start, one, 0, order);
      forward(order, one);
      System.arraycopy(one, 0, x, start, order);
    }
  }

  @Override
  public void backward(int eliminated, double[] x) {
    for (int j = eliminated - 1; j >= 0; j--) {
      x[j] = (x[j] - Vectors.dot(columns[j], j + 1, x, j + 1, order - j - 1)) / columns[j][j];
    }
  }

  @Override
  public void backward(double[] x) {
    backward(order, x);
  }

  @Override
  public void close() {}
}
