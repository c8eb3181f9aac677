package org.silverpep.internal.sdp;

/** How far an {@link Iterate} is from feasible, computed afresh from the program's rows. */
final class Residuals {
  /** Each row's left-hand side, and the objective last. */
  final double[] values;

  /** Right-hand side less left-hand side less slack. */
  final double[] primal;

  /** The scaled Z that the multipliers give, less the iterate's. */
  final double[] dual;

  /** The prices that the multipliers give, less the iterate's. */
  final double[] prices;

  /** The objective, with its constant. */
  double objective;

  Residuals(Program program) {
    values = new double[program.size() + 1];
    primal = new double[program.size()];
    dual = new double[program.order * program.order];
    prices = new double[program.free.length];
  }

  void update(ScaledRows rows, Iterate point) {
    rows.rescale(point.scaling);
    rows.applyDiagonal(point.spectrum, point.scalars, values);
    objective = values[primal.length] + rows.program.offset();
    point.shrunk = Math.min(1, Math.max(Math.abs(objective), point.gap()) / point.initialMean);
    for (int r = 0; r < primal.length; r++) {
      primal[r] = rows.program.rows.bound[r] - values[r] - point.slacks[r];
    }
    rows.adjoint(point.multipliers, dual, prices);
    for (int k = 0; k < point.order; k++) {
      dual[k * point.order + k] -= point.spectrum[k];
    }
    for (int j = 0; j < prices.length; j++) {
      prices[j] -= point.prices[j];
    }
  }
}
