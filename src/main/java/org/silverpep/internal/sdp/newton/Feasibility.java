package org.silverpep.internal.sdp.newton;

import static org.silverpep.internal.sdp.program.Tuning.CHARGE_FACTOR;
import static org.silverpep.internal.sdp.program.Tuning.MOST_CHARGE;
import static org.silverpep.internal.sdp.program.Tuning.RESIDUAL_SHARE;

import java.util.concurrent.atomic.AtomicBoolean;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.sdp.program.Tuning;

/**
 * The bounds that an iterate gives. An infeasible one can lie on either side of the value.
 *
 * <p>No double meets an equality, and a program with no interior has no strictly feasible point at
 * all. There a tiny residual is allowed, and charged at many times its first-order effect.
 *
 * @param objective the objective, feasible or not
 * @param lower the objective if the point meets every row, or else minus infinity. Where blocks are
 *     linked it is only an estimate
 * @param upper the dual value if the multipliers are feasible, or else infinity
 */
public record Feasibility(double objective, double lower, double upper) {
  static Feasibility of(
      RowOperator rows, PrimalDualPoint point, Residuals residuals, boolean interior) {
    double upper = upper(rows, point, residuals, interior);
    return new Feasibility(
        residuals.objective,
        rows.blocks.links > 0
            ? Math.min(residuals.objective, upper - point.gap())
            : lower(rows.blocks, point, residuals, interior),
        upper);
  }

  private static double upper(
      RowOperator rows, PrimalDualPoint point, Residuals residuals, boolean interior) {
    double value = rows.blocks.offset();
    for (int r = 0; r < rows.blocks.size; r++) {
      value += rows.blocks.bound[r] * point.multipliers[r];
    }
    if (interior) {
      return isStrict(rows.team, point, residuals) ? value : Double.POSITIVE_INFINITY;
    }
    double most = MOST_CHARGE * Math.abs(value);
    double charge =
        point.gap() < most ? CHARGE_FACTOR * dualShortfall(rows, point, residuals) : Double.NaN;
    return charge <= most ? value + charge : Double.POSITIVE_INFINITY;
  }

  private static boolean isStrict(Team team, PrimalDualPoint point, Residuals residuals) {
    for (int j = 0; j < point.prices.length; j++) {
      if (!(residuals.prices[j] >= -RESIDUAL_SHARE * point.prices[j])) {
        return false;
      }
    }
    AtomicBoolean outside = new AtomicBoolean();
    team.each(
        point.cones.length,
        (k, kernels) -> {
          if (!outside.get()
              && !point.cones[k].allows(residuals.dual[k], 1 / RESIDUAL_SHARE, kernels)) {
            outside.set(true);
          }
        });
    return !outside.get();
  }

  /** Returns what the negative part of the dual is worth at this primal point. */
  private static double dualShortfall(
      RowOperator rows, PrimalDualPoint point, Residuals residuals) {
    double shortfall = 0;
    for (int j = 0; j < point.prices.length; j++) {
      double price = point.prices[j] + residuals.prices[j];
      shortfall += (rows.blocks.free[j] ? Math.abs(price) : Math.max(0, -price)) * point.size(j);
    }
    for (int k = 0; k < point.cones.length; k++) {
      shortfall += point.cones[k].shortfall(residuals.dual[k], rows.team.kernels);
    }
    return shortfall;
  }

  private static double lower(
      Blocks blocks, PrimalDualPoint point, Residuals residuals, boolean interior) {
    double size = Math.abs(residuals.objective);
    double charge = 0;
    for (int r = 0; r < blocks.size; r++) {
      double excess = residuals.values[r] - blocks.bound[r];
      if (blocks.equality[r] || !(excess <= 0)) {
        if (interior && !blocks.equality[r]) {
          return Double.NEGATIVE_INFINITY;
        }
        charge +=
            CHARGE_FACTOR
                * Math.abs(excess)
                * (Math.abs(point.multipliers[r]) + point.shrunk * point.multiplierSizes[r]);
      }
    }
    boolean settled = charge == 0 || point.gap() < Tuning.CHARGED_GAP * size;
    return settled && charge <= MOST_CHARGE * size
        ? residuals.objective - charge
        : Double.NEGATIVE_INFINITY;
  }
}
