package org.silverpep.internal.exact;

import org.silverpep.internal.run.Deadline;

/** Decides by symmetric elimination whether a small matrix is semidefinite, singular or not. */
public final class Elimination {
  /** Past this many binary digits in a pivot, the matrix is left unproved. */
  private static final int MOST_BITS = 1 << 13;

  private Elimination() {}

  /** Completes the squares one by one, in the upper triangle. A zero pivot must have a zero row. */
  public static boolean provesSemidefinite(Surd[][] matrix, Deadline stop) {
    for (int p = 0; p < matrix.length; p++) {
      if (matrix[p][p].signum() < 0) {
        return false;
      }
      for (int i = p + 1; i < matrix.length; i++) {
        stop.check();
        if (!matrix[p][i].isZero()) {
          if (matrix[p][p].isZero() || matrix[p][p].bitLength() > MOST_BITS) {
            return false;
          }
          Surd factor = matrix[p][i].over(matrix[p][p]);
          for (int j = i; j < matrix.length; j++) {
            matrix[i][j] = matrix[i][j].minus(factor.times(matrix[p][j]));
          }
        }
      }
    }
    return true;
  }
}
