package org.silverpep.internal.engine;

/** What one end of a bracket rests on. */
public enum Footing {
  /** An exact check, or a theorem. */
  PROVED,
  /** A feasible point, recomputed from the rows with a margin over rounding. */
  CHECKED,
  /** A point that is feasible only up to its residuals. */
  ESTIMATED
}
