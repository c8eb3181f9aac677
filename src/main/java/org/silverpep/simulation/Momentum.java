package org.silverpep.simulation;

/** The extrapolation of FISTA (Beck and Teboulle). */
final class Momentum {
  private double theta = 1;

  /** Overwrites {@code into} with the point from which the next step is taken. */
  void extrapolate(double[] previous, double[] current, double[] into) {
    double next = (1 + Math.sqrt(1 + 4 * theta * theta)) / 2;
    double weight = (theta - 1) / next;
    theta = next;
    for (int k = 0; k < into.length; k++) {
      into[k] = current[k] + weight * (current[k] - previous[k]);
    }
  }
}
