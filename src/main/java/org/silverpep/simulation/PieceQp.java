package org.silverpep.simulation;

import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.silverpep.internal.linalg.QuietOjAlgo;
import org.silverpep.internal.linalg.Vectors;

/** The quadratic program behind {@link PieceProx}, by ojAlgo. */
final class PieceQp {
  /** With more pieces ojAlgo takes far longer than pivoting, and is rarely exact. */
  private static final int MOST_PIECES = 20;

  private PieceQp() {}

  /** Minimises {@code step |sum w slope|^2 / 2 - sum w piece(z)}. Returns w, or nothing. */
  static double[] solve(AffinePieces pieces, boolean simplex, double[] z, double step) {
    int count = pieces.count();
    if (count > MOST_PIECES) {
      return new double[0];
    }
    QuietOjAlgo.ensure();
    double scale = Double.MIN_NORMAL;
    for (double[] slope : pieces.slopes()) {
      scale = Math.max(scale, step * Vectors.dot(slope, slope));
    }
    R064Store quadratic = R064Store.FACTORY.make(count, count);
    R064Store linear = R064Store.FACTORY.make(count, 1);
    R064Store signs = R064Store.FACTORY.make(count, count);
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        quadratic.set(i, j, step * Vectors.dot(pieces.slopes()[i], pieces.slopes()[j]) / scale);
      }
      linear.set(i, 0, pieces.value(i, z) / scale);
      signs.set(i, i, -1.0);
      if (!Double.isFinite(linear.doubleValue(i, 0))) {
        return new double[0];
      }
    }
    ConvexSolver.Builder builder =
        ConvexSolver.newBuilder()
            .objective(quadratic, linear)
            .inequalities(signs, R064Store.FACTORY.make(count, 1));
    if (simplex) {
      R064Store ones = R064Store.FACTORY.make(1, count);
      ones.fillAll(1.0);
      builder.equalities(ones, R064Store.wrap(1.0));
    }
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = 10 * count;
    Optimisation.Result result = builder.build(options).solve();
    double[] weights = new double[count];
    double sum = 0;
    for (int j = 0; j < count && result.getState().isFeasible(); j++) {
      weights[j] = result.doubleValue(j) > 1e-14 ? result.doubleValue(j) : 0;
      sum += weights[j];
    }
    for (int j = 0; j < count && simplex; j++) {
      weights[j] /= sum;
    }
    return sum > 0 ? weights : new double[0];
  }
}
