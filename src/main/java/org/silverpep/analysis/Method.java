package org.silverpep.analysis;

/** The method that takes the steps. */
public enum Method {
  /** Proximal gradient descent on f + h, with h convex. */
  PROXIMAL,
  /** Projected gradient descent: h is an indicator. Its worst case equals the proximal one. */
  PROJECTED,
  /** Plain gradient descent: h = 0. */
  GD
}
