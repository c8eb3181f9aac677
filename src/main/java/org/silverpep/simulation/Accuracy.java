package org.silverpep.simulation;

/**
 * How well the constants of an instance are known, where they were computed numerically.
 *
 * @param optimum F*, the objective at the computed minimiser
 * @param gap how far F* may be off; a smaller gap in a run means nothing
 * @param gapIsBound whether {@code gap} is a duality gap, in floating point, and not an estimate
 * @param distance an estimate of how far the computed minimiser is from a true one
 * @param leastSmoothness a value that the smallest valid L is not below; 0 if none is known
 */
public record Accuracy(
    double optimum, double gap, boolean gapIsBound, double distance, double leastSmoothness) {

  /** Returns the value of a quantity below which a run shows only the error of x* and rounding. */
  public double floor(Quantity quantity) {
    return switch (quantity) {
      case GAP -> gap;
      case DISTANCE -> distance * distance;
      case GRADIENT -> 0;
    };
  }
}
