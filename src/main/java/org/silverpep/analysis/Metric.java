package org.silverpep.analysis;

/** What is measured at the last iterate. */
public enum Metric {
  /** F(xn) - F*. */
  GAP,
  /** The squared distance from xn to the minimiser. */
  DISTANCE,
  /** The squared norm of the gradient of f at xn plus the last prox step's subgradient of h. */
  GRADIENT
}
