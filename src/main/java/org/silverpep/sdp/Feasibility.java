package org.silverpep.sdp;

import org.silverpep.linalg.Kernels;

/** Decides whether an iterate bounds the value. An infeasible one can lie on either side of it. */
final class Feasibility {
  /** How much of a dual variable its residual may use up. The rest is a margin for rounding. */
  private static final double SHARE = 0.5;

  private static final double SAFETY = 10;
  private static final double MOST_CHARGE = 1e-6;

  private final Kernels kernels;
  private final double[] matrix;

  Feasibility(int order, Kernels kernels) {
    this.kernels = kernels;
    matrix = new double[order * order];
  }

  /** Returns the dual value if the multipliers are strictly feasible, or else infinity. */
  double upper(Program program, Iterate point, Residuals residuals) {
    for (int j = 0; j < point.prices.length; j++) {
      if (!(residuals.prices[j] >= -SHARE * point.prices[j])) {
        return Double.POSITIVE_INFINITY;
      }
    }
    point.moved(residuals.dual, 1 / SHARE, matrix);
    if (!kernels.cholesky(point.order, matrix)) {
      return Double.POSITIVE_INFINITY;
    }
    double value = program.offset();
    for (int r = 0; r < program.size(); r++) {
      value += program.rows.bound[r] * point.multipliers[r];
    }
    return value;
  }

  /**
   * Returns the objective if the point meets every row, or else minus infinity. No double meets an
   * equality, so those may be off by very little, which is charged at many times its multiplier.
   */
  double lower(Program program, Iterate point, Residuals residuals) {
    double value = residuals.values[program.size()];
    double shrunk = Math.abs(value) / point.initialMean;
    double charge = 0;
    for (int r = 0; r < program.size(); r++) {
      double excess = residuals.values[r] - program.rows.bound[r];
      if (program.rows.equality[r]) {
        charge +=
            SAFETY
                * Math.abs(excess)
                * (Math.abs(point.multipliers[r]) + shrunk * point.multiplierSizes[r]);
      } else if (!(excess <= 0)) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return charge <= MOST_CHARGE * Math.abs(value)
        ? value - charge + program.offset()
        : Double.NEGATIVE_INFINITY;
  }
}
