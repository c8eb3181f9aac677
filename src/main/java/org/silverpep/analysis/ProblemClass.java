package org.silverpep.analysis;

/** The functions f over which the worst case is taken. */
public enum ProblemClass {
  /** L-smooth and mu-strongly convex. */
  SMOOTH,
  /** Quadratic, with eigenvalues in [mu, L]. */
  QUADRATIC
}
