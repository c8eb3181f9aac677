package org.silverpep.simulation;

/** What a run measures at each iterate. */
public enum Quantity {
  /** F(x) - F*. */
  GAP,
  /** The squared distance to the minimiser. */
  DISTANCE,
  /** The squared norm of the gradient of f plus the subgradient of h from the last prox step. */
  GRADIENT
}
