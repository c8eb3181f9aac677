package org.silverpep.internal.sdp;

import org.silverpep.internal.linalg.Kernels;

/**
 * Decides whether an iterate bounds the value. An infeasible one can lie on either side of it.
 *
 * <p>No double meets an equality, and a program with no interior has no strictly feasible point at
 * all. There a tiny residual is allowed, and charged at many times its first-order effect.
 */
final class Feasibility {
  /** How much of a dual variable its residual may use up. The rest is a margin for rounding. */
  private static final double SHARE = 0.5;

  private static final double SAFETY = 10;
  private static final double MOST_CHARGE = 1e-5;

  private final Kernels kernels;
  private final boolean interior;
  private final double[] matrix;

  Feasibility(int order, boolean interior, Kernels kernels) {
    this.kernels = kernels;
    this.interior = interior;
    matrix = new double[order * order];
  }

  /** Returns the dual value if the multipliers are feasible, or else infinity. */
  double upper(Program program, Iterate point, Residuals residuals) {
    double value = program.offset();
    for (int r = 0; r < program.size(); r++) {
      value += program.rows.bound[r] * point.multipliers[r];
    }
    if (interior) {
      return isStrict(point, residuals) ? value : Double.POSITIVE_INFINITY;
    }
    double most = MOST_CHARGE * Math.abs(value);
    double charge =
        point.gap() < most ? SAFETY * dualShortfall(program, point, residuals) : Double.NaN;
    return charge <= most ? value + charge : Double.POSITIVE_INFINITY;
  }

  private boolean isStrict(Iterate point, Residuals residuals) {
    for (int j = 0; j < point.prices.length; j++) {
      if (!(residuals.prices[j] >= -SHARE * point.prices[j])) {
        return false;
      }
    }
    point.moved(residuals.dual, 1 / SHARE, matrix);
    return kernels.cholesky(point.order, matrix);
  }

  /** Returns what the negative part of the dual is worth at this primal point. */
  private double dualShortfall(Program program, Iterate point, Residuals residuals) {
    double shortfall = 0;

    for (int j = 0; j < point.prices.length; j++) {
      double price = point.prices[j] + residuals.prices[j];
      shortfall += (program.free[j] ? Math.abs(price) : Math.max(0, -price)) * point.size(j);
    }
    int order = point.order;
    point.moved(residuals.dual, 1, matrix);
    for (int k = 0; k < matrix.length; k++) {
      matrix[k] *= Math.sqrt(point.spectrum[k / order] * point.spectrum[k % order]);
    }
    double[] values = new double[order];
    kernels.eigen(order, matrix, values);
    for (double value : values) {
      shortfall += Math.max(0, -value);
    }
    return shortfall;
  }

  /** Returns the objective if the point meets every row, or else minus infinity. */
  double lower(Program program, Iterate point, Residuals residuals) {
    double size = Math.abs(residuals.objective);

    double charge = 0;
    for (int r = 0; r < program.size(); r++) {
      double excess = residuals.values[r] - program.rows.bound[r];
      if (program.rows.equality[r] || !(excess <= 0)) {
        if (interior && !program.rows.equality[r]) {
          return Double.NEGATIVE_INFINITY;
        }
        charge +=
            SAFETY
                * Math.abs(excess)
                * (Math.abs(point.multipliers[r]) + point.shrunk * point.multiplierSizes[r]);
      }
    }
    boolean settled = charge == 0 || point.gap() < 100 * MOST_CHARGE * size;
    return settled && charge <= MOST_CHARGE * size
        ? residuals.objective - charge
        : Double.NEGATIVE_INFINITY;
  }
}
