package org.silverpep.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.schedule.StepMatrix;

/**
 * The steps of a {@link StepMatrix}. They use only sums g + s and differences of two gradients, and
 * moving a linear term between f and h changes neither.
 */
final class MatrixRecurrence<V> extends Recurrence<V> {
  private final Oracle<V> oracle;
  private final double[][] ofGradients;
  private final double[][] ofSubgradients;
  private final double[][] aheadOfGradients;
  private final double[][] aheadOfSubgradients;
  private final List<V> gradients = new ArrayList<>();

  /** g[j] + s[j+1]. */
  private final List<V> sums = new ArrayList<>();

  private V x;

  MatrixRecurrence(Oracle<V> oracle, V start, StepMatrix matrix) {
    super(oracle);
    this.oracle = oracle;
    ofGradients = matrix.gradients();
    ofSubgradients = matrix.subgradients();
    aheadOfGradients = matrix.lookaheadGradients();
    aheadOfSubgradients = matrix.lookaheadSubgradients();
    x = start;
  }

  @Override
  V advance(int t, double length) {
    V at = t == 0 ? x : moved(aheadOfGradients[t], aheadOfSubgradients[t]);
    V gradient = oracle.gradient(at);
    gradients.add(gradient);
    x = step(moved(ofGradients[t], ofSubgradients[t]), at, length);
    sums.add(oracle.add(gradient, 1, oracle.subgradient()));
    return x;
  }

  /** Returns x less the terms that are known. The newest gradient makes the two sums equal. */
  private V moved(double[] gradientRow, double[] subgradientRow) {
    int newest = gradients.size() - 1;
    V point = x;
    for (int j = 0; j < sums.size(); j++) {
      if (subgradientRow[j] != 0) {
        point = oracle.add(point, -subgradientRow[j], sums.get(j));
      }
      if (j < newest && gradientRow[j] != subgradientRow[j]) {
        // Two terms, as the difference of the weights would be rounded.
        point = shift(point, subgradientRow[j], gradients.get(j), gradients.get(newest));
        point = shift(point, -gradientRow[j], gradients.get(j), gradients.get(newest));
      }
    }
    return point;
  }
}
