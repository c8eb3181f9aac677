package org.silverpep.internal.linalg;

import java.util.function.Consumer;
import org.silverpep.internal.run.Deadline;

/** Dense linear algebra on row-major arrays. An instance serves one thread at a time. */
public interface Kernels {
  /** Up to this many rows, plain loops finish before OpenBLAS has loaded. */
  int TINY = 330;

  /** Which factor of a product is read transposed. */
  enum Transpose {
    NEITHER,
    FIRST,
    SECOND
  }

  /** Returns plain loops, which have nothing to load and so suit tiny problems. */
  static Kernels plain() {
    return new PlainKernels(Deadline.none());
  }

  /** Returns ojAlgo's pure-Java kernels. */
  static Kernels ojAlgo() {
    return new OjAlgoKernels(Deadline.none());
  }

  /**
   * Returns OpenBLAS on the given number of threads, a setting that the whole process shares.
   *
   * @throws LinkageError if the library does not load or lacks LAPACK
   */
  static Kernels openBlas(int threads) {
    return OpenBlasKernels.load(threads);
  }

  /** Returns OpenBLAS if it loads, or else ojAlgo after one line of warning. */
  static Kernels fastest(int threads, Consumer<String> warning) {
    try {
      return openBlas(threads);
    } catch (LinkageError e) {
      warning.accept(whyNot(e) + "; using ojAlgo, which is slower");
      return ojAlgo();
    }
  }

  /** Describes, in one line, a failure to load OpenBLAS. */
  static String whyNot(LinkageError failure) {
    return "OpenBLAS did not load (" + LoadFailure.reason(failure) + ")";
  }

  /**
   * Returns kernels of the same kind for another thread, whose long operations a deadline can end.
   */
  Kernels copy(int threads, Deadline deadline);

  /** Takes the memory for a front of the given order, which runs on one thread. */
  Front front(int order);

  /** Returns the name to report. */
  String name();

  /** Sets the m-by-n matrix c to the product of a (m by k) and b (k by n), after transposing. */
  void multiply(Transpose transpose, int m, int n, int k, double[] a, double[] b, double[] c);

  /** Replaces a by its lower Cholesky factor, or returns false if it is not positive definite. */
  boolean cholesky(int n, double[] a);

  /** Replaces the rows of the symmetric matrix a by eigenvectors, and stores their eigenvalues. */
  void eigen(int n, double[] a, double[] values);

  /** Returns the smallest eigenvalue of the symmetric matrix a, which it may overwrite. */
  double smallestEigenvalue(int n, double[] a);

  /** Takes the memory for a positive definite system of the given order. */
  PositiveSystem system(int order);

  /** Returns the bytes that {@link #system} takes. */
  double systemBytes(double order);
}
