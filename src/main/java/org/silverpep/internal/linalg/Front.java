package org.silverpep.internal.linalg;

/**
 * A symmetric matrix whose leading columns are replaced by those of its Cholesky factor, which
 * leaves their Schur complement in the rest. Any one thread at a time may use it.
 */
public interface Front extends AutoCloseable {
  /** Stores values[j..order) as column j. */
  void setColumn(int j, double[] values);

  /**
   * Eliminates further columns, up to the second. Returns false at a pivot that is not positive.
   */
  boolean eliminate(int from, int to);

  /** Stores column j in values[j..order). */
  void getColumn(int j, double[] values);

  /** Returns the order. */
  int order();

  /** With this many columns eliminated, solves for that much of x and updates the rest. */
  void forward(int eliminated, double[] x);

  /** Completes {@link #forward}, given the solution in the rest of x. */
  void backward(int eliminated, double[] x);

  /** Adds the last count rows and columns of another front to those from the given one on. */
  default void add(int at, Front source, int count) {
    double[] theirs = new double[source.order()];
    double[] ours = new double[order()];
    int from = source.order() - count;
    for (int j = 0; j < count; j++) {
      source.getColumn(from + j, theirs);
      getColumn(at + j, ours);
      Vectors.add(1, theirs, from + j, ours, at + j, count - j);
      setColumn(at + j, ours);
    }
  }

  @Override
  default void close() {}
}
