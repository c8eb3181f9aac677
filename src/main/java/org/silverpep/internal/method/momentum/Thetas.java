package org.silverpep.internal.method.momentum;

/** The sequence behind OGM, POGM and OptISTA for n steps: FISTA's, with a larger last term. */
public final class Thetas {
  private final double[] theta;

  /** Computes the terms 0 to n. */
  public Thetas(int n) {
    theta = new double[n + 1];
    theta[0] = 1;
    for (int t = 1; t <= n; t++) {
      theta[t] = (1 + Math.sqrt(1 + (t == n ? 8 : 4) * theta[t - 1] * theta[t - 1])) / 2;
    }
  }

  /** Returns the last term. */
  public double last() {
    return theta[theta.length - 1];
  }

  /** Returns the weight in step t of the move between the last two gradient steps. */
  public double inertia(int t) {
    return (theta[t] - 1) / theta[t + 1];
  }

  /** Returns the weight in step t by which the gradient step itself is lengthened. */
  public double overshoot(int t) {
    return theta[t] / theta[t + 1];
  }

  /** Returns the length of POGM's step t. */
  public double pogmStep(int t) {
    return 1 + inertia(t) + overshoot(t);
  }

  /** Returns the length of OptISTA's step t. */
  public double optistaStep(int t) {
    double square = last() * last();
    return 2 * theta[t] / square * (square - 2 * theta[t] * theta[t] + theta[t]);
  }
}
