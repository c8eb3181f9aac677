package org.silverpep.internal.search.optimizer;

import org.silverpep.analysis.Method;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.StepMatrix;

/**
 * The methods {@code x+ = x + b (x - x-) - a grad f(x + c (x - x-))}, with the prox of {@code a h}
 * after it, and with a, b and c of their own at each step. The numbers are all a, then all b, then
 * all c. The first step starts from rest, and has only an a.
 */
final class OneMomentumTerm extends MethodsWithMemory {
  /**
   * With no h, the best iterate is one of the points of the gradients, as for {@link FullMemory}.
   */
  OneMomentumTerm(SearchOptions plan) {
    super(plan, plan.setting.method() != Method.GD || plan.iterate != Iterate.BEST);
  }

  @Override
  public Schedule method(double[] point) {
    double[][] rows = triangle(1);
    double[][] lookahead = triangle(0);
    for (int t = 0; t < n; t++) {
      rows[t][t] = point[t];
      for (int j = 0; j < t; j++) {
        rows[t][j] = point[n + t - 1] * rows[t - 1][j];
        lookahead[t][j] = looksAhead ? point[2 * n + t - 2] * rows[t - 1][j] : 0;
      }
    }
    return named(StepMatrix.proximal(rows, lookahead));
  }

  /** Keeps the weights of the two newest gradients. */
  @Override
  double[] nearest(StepMatrix matrix) {
    double[][] rows = matrix.subgradients();
    double[][] lookahead = matrix.lookaheadSubgradients();
    double[] point = new double[looksAhead ? 3 * n - 2 : 2 * n - 1];
    for (int t = 0; t < n; t++) {
      point[t] = rows[t][t] > 0 ? rows[t][t] : 1;
      if (t > 0) {
        point[n + t - 1] = rows[t][t - 1] / point[t - 1];
        if (looksAhead) {
          point[2 * n + t - 2] = lookahead[t][t - 1] / point[t - 1];
        }
      }
    }
    return point;
  }
}
