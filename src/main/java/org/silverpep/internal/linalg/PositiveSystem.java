package org.silverpep.internal.linalg;

/** A large positive definite matrix that is filled, factored in place and solved, many times. */
public interface PositiveSystem extends AutoCloseable {
  /** Stores values[j..order) as column j. Threads may store different columns at once. */
  void setColumn(int j, double[] values);

  /** Factors the matrix. Returns false if it is not positive definite. */
  boolean factor();

  /** With L the Cholesky factor, replaces each of count consecutive vectors x by L^-1 x. */
  void forward(double[] x, int count);

  /** Replaces x by L^-T x. */
  void backward(double[] x);

  /** Changes the order within the memory already held. Returns false if it cannot. */
  default boolean resize(int order) {
    return false;
  }

  @Override
  default void close() {}
}
