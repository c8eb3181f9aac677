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

  /** With this many columns eliminated, solves for that much of x and updates the rest. */
  void forward(int eliminated, double[] x);

  /** Completes {@link #forward}, given the solution in the rest of x. */
  void backward(int eliminated, double[] x);

  @Override
  default void close() {}
}
