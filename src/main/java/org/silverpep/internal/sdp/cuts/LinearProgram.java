package org.silverpep.internal.sdp.cuts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.silverpep.internal.linalg.QuietOjAlgo;

/** Minimise c'x over x >= 0 subject to rows {@code a'x <= b}, by ojAlgo's simplex method. */
final class LinearProgram {
  /** A simplex method that cycles is cut off after this many pivots per row and variable. */
  private static final int PIVOTS = 10;

  static {
    QuietOjAlgo.ensure();
  }

  private final double[] costs;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Double> bounds = new ArrayList<>();

  LinearProgram(double[] costs) {
    this.costs = costs;
  }

  void atMost(double[] coefficients, double bound) {
    rows.add(coefficients);
    bounds.add(bound);
  }

  /** Returns a non-negative x that the caller must check, or null if ojAlgo finds none. */
  double @Nullable [] minimise() {
    LinearSolver.Builder builder = LinearSolver.newBuilder(costs);
    for (int r = 0; r < rows.size(); r++) {
      builder.inequality(bounds.get(r), rows.get(r));
    }
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = PIVOTS * (rows.size() + costs.length);
    options.sparse = false;
    Optimisation.Result result = builder.build(options).solve();
    if (!result.getState().isFeasible()) {
      return null;
    }
    double[] x = new double[costs.length];
    for (int k = 0; k < x.length; k++) {
      x[k] = Math.max(0, result.doubleValue(k));
      if (!Double.isFinite(x[k])) {
        return null;
      }
    }
    return x;
  }
}
