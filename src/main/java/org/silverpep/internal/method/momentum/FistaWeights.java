package org.silverpep.internal.method.momentum;

/** The extrapolation of FISTA (Beck and Teboulle). */
public final class FistaWeights {
  private double theta = 1;

  /** Returns the weight of the last move in the next extrapolation. The first is 0. */
  public double nextWeight() {
    double next = (1 + Math.sqrt(1 + 4 * theta * theta)) / 2;
    double weight = (theta - 1) / next;
    theta = next;
    return weight;
  }

  /** Overwrites {@code into} with the point from which the next step is taken. */
  public void extrapolate(double[] previous, double[] current, double[] into) {
    double weight = nextWeight();
    for (int k = 0; k < into.length; k++) {
      into[k] = current[k] + weight * (current[k] - previous[k]);
    }
  }
}
