package org.silverpep.simulation;

import java.util.Arrays;

/** The mean over the samples of a loss of the prediction (Ax)[i]. */
final class Regression implements SmoothTerm {
  private enum Loss {
    SQUARED,
    LOGISTIC
  }

  private final Loss loss;
  private final SparseMatrix features;
  private final double[] targets;
  private final SquaredNorm norm;

  private Regression(Loss loss, SparseMatrix features, double[] targets) {
    this.loss = loss;
    this.features = features;
    this.targets = targets;
    norm = SquaredNorm.of(features);
  }

  static Regression leastSquares(Dataset data) {
    return new Regression(Loss.SQUARED, data.features(), data.targets());
  }

  static Regression logistic(Dataset data) {
    double[] targets = data.targets();
    double[] classes = Arrays.stream(targets).map(b -> b + 0.0).distinct().sorted().toArray();
    if (classes.length != 2) {
      throw new IllegalArgumentException(
          "logistic regression needs a target with two different values, but this one has "
              + classes.length
              + "; choose another target or another problem");
    }
    Arrays.setAll(targets, i -> targets[i] == classes[0] ? -1 : 1);
    return new Regression(Loss.LOGISTIC, data.features(), targets);
  }

  @Override
  public double value(double[] x) {
    requireLength(x);
    // Compensated, because gaps are small differences of these sums.
    double sum = 0;
    double lost = 0;
    for (int i = 0; i < targets.length; i++) {
      double term = lossAt(features.rowTimes(i, x), targets[i]) - lost;
      double next = sum + term;
      lost = (next - sum) - term;
      sum = next;
    }
    return sum / targets.length;
  }

  private double lossAt(double prediction, double target) {
    if (loss == Loss.SQUARED) {
      return (prediction - target) * (prediction - target) / 2;
    }
    return Math.max(0, -target * prediction) + Math.log1p(Math.exp(-Math.abs(prediction)));
  }

  @Override
  public void gradient(double[] x, double[] into) {
    requireLength(x);
    Arrays.fill(into, 0);
    for (int i = 0; i < targets.length; i++) {
      double prediction = features.rowTimes(i, x);
      double slope =
          loss == Loss.SQUARED
              ? prediction - targets[i]
              : -targets[i] / (1 + Math.exp(targets[i] * prediction));
      features.addRow(slope / targets.length, i, into);
    }
  }

  @Override
  public double smoothness() {
    return curvature() * norm.upper();
  }

  /** Returns a value that the smallest valid L is not below. */
  double leastSmoothness() {
    return curvature() * norm.lower();
  }

  /** Returns safe steps, one for each coordinate, that undo the scales of the features. */
  double[] coordinateSteps() {
    double[] factors =
        Arrays.stream(features.squaredColumnNorms())
            .map(square -> square > 1e-150 ? 1 / Math.sqrt(square) : 1)
            .toArray();
    double scaled = curvature() * SquaredNorm.of(features.scaleColumns(factors)).upper();
    return Arrays.stream(factors).map(factor -> factor * factor / scaled).toArray();
  }

  /** Least squares has a minimum on every polyhedron, but the logistic loss can fall for ever. */
  void requireMinimiser(ProximableTerm h) {
    if (loss == Loss.LOGISTIC && h instanceof Separable separable && !separable.confines()) {
      throw new IllegalArgumentException(
          "without a penalty, logistic regression has no minimiser when a plane separates the"
              + " classes; give a positive lambda");
    }
  }

  /** Returns roughly the multiplications in a gradient. */
  double work() {
    return 2.0 * features.nonZeros() + 20.0 * (features.rows() + features.columns());
  }

  private double curvature() {
    return (loss == Loss.SQUARED ? 1 : 0.25) / targets.length;
  }

  private void requireLength(double[] x) {
    if (x.length != features.columns()) {
      throw new IllegalArgumentException(
          "x has "
              + x.length
              + " coordinates; give one for each of "
              + features.columns()
              + " features");
    }
  }
}
