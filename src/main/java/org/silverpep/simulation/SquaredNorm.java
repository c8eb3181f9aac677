package org.silverpep.simulation;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.silverpep.internal.linalg.Vectors;

/**
 * A bracket on the largest eigenvalue of A'A. Power iteration gives only the lower end; with that
 * for L, no guarantee would hold.
 */
record SquaredNorm(double lower, double upper) {
  private static final int LARGEST_GRAM = 1000;
  private static final double MOST_GRAM_WORK = 2e9;
  private static final int POWER_STEPS = 300;
  private static final int SPARSE_STEPS = 60;

  static SquaredNorm of(SparseMatrix matrix) {
    SparseMatrix tall = matrix.columns() <= matrix.rows() ? matrix : matrix.transpose();
    int order = tall.columns();
    // Covers the rounding of the sums over the rows, and that of a Cholesky factorisation.
    double terms = tall.rows() + order + 4.0;
    if (order > LARGEST_GRAM || tall.gramWork() > MOST_GRAM_WORK) {
      return new SquaredNorm(
          power(tall::gramTimes, order, SPARSE_STEPS),
          collatzWielandt(tall.absolute()) * (1 + terms * Math.ulp(1.0)));
    }
    double[][] gram = tall.gram();
    double lower = power(new Array2DRowRealMatrix(gram, false)::operate, order, POWER_STEPS);
    double trace = Arrays.stream(tall.squaredColumnNorms()).sum();
    double upper = trace;
    for (double margin = 1e-12; lower > 0 && lower * (1 + margin) < trace; margin *= 10) {
      if (exceedsEigenvalues(lower * (1 + margin), gram)) {
        upper = lower * (1 + margin);
        break;
      }
    }
    return new SquaredNorm(lower, upper + terms * Math.ulp(1.0) * order * upper);
  }

  private static double power(UnaryOperator<double[]> times, int order, int steps) {
    Random random = new Random(0);
    double[] v = new double[order];
    Arrays.setAll(v, j -> random.nextGaussian());
    double quotient = 0;
    for (int step = 0; step < steps && normalise(v); step++) {
      double[] product = times.apply(v);
      quotient = Vectors.dot(v, product) / Vectors.dot(v, v);
      v = product;
    }
    return quotient;
  }

  /** For B = |A|'|A| and any v > 0, max (Bv)[j] / v[j] bounds the eigenvalues of B, and of A'A. */
  private static double collatzWielandt(SparseMatrix absolute) {
    double[] v = new double[absolute.columns()];
    Arrays.fill(v, 1);
    double best = Double.POSITIVE_INFINITY;
    for (int step = 0; step < SPARSE_STEPS; step++) {
      double[] product = absolute.gramTimes(v);
      double bound = 0;
      for (int j = 0; j < v.length; j++) {
        bound = Math.max(bound, product[j] / v[j]);
      }
      best = Math.min(best, bound);
      normalise(product);
      Arrays.setAll(v, j -> Math.max(product[j], 1e-30));
    }
    return best;
  }

  /** Scales the largest magnitude to 1, unless v is zero. */
  private static boolean normalise(double[] v) {
    double largest = Arrays.stream(v).map(Math::abs).max().orElse(0);
    if (largest > 0) {
      Arrays.setAll(v, j -> v[j] / largest);
    }
    return largest > 0;
  }

  private static boolean exceedsEigenvalues(double bound, double[][] gram) {
    double[][] difference = new double[gram.length][gram.length];
    for (int i = 0; i < gram.length; i++) {
      Vectors.add(-1 / bound, gram[i], difference[i]);
      difference[i][i] += 1;
    }
    try {
      var unused = new CholeskyDecomposition(new Array2DRowRealMatrix(difference, false), 1, 0);
      return true;
    } catch (NonPositiveDefiniteMatrixException tooSmall) {
      return false;
    }
  }
}
