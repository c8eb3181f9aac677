package org.silverpep.internal.sdp.newton;

import org.silverpep.internal.linalg.Vectors;

/** How far an {@link PrimalDualPoint} is from feasible, computed afresh from the program's rows. */
final class Residuals {
  /** Each row's left-hand side, and the objective last. */
  final double[] values;

  /** Right-hand side less left-hand side less slack. */
  final double[] primal;

  /** The scaled Z that the multipliers give, less the iterate's. */
  final double[][] dual;

  /** The prices that the multipliers give, less the iterate's. */
  final double[] prices;

  /** The objective, with its constant. */
  double objective;

  Residuals(Blocks blocks) {
    values = new double[blocks.size + 1];
    primal = new double[blocks.size];
    dual = blocks.matrices();
    prices = new double[blocks.free.length];
  }

  void update(RowOperator rows, PrimalDualPoint point) {
    rows.rescale(point, values);
    objective = values[primal.length] + rows.blocks.offset();
    point.shrunk = Math.min(1, Math.max(Math.abs(objective), point.gap()) / point.initialMean);
    for (int r = 0; r < primal.length; r++) {
      primal[r] = rows.blocks.bound[r] - values[r] - point.slacks[r];
    }
    rows.adjoint(point.multipliers, dual, prices);
    for (int k = 0; k < dual.length; k++) {
      Cone cone = point.cones[k];
      for (int i = 0; i < cone.order; i++) {
        dual[k][i * cone.order + i] -= cone.spectrum[i];
      }
    }
    Vectors.add(-1, point.prices, prices);
  }
}
