package org.silverpep.analysis;

/** The algorithm that solves the semidefinite program. */
public enum Solver {
  /** The interior-point method, on a working set of inequalities that grows as needed. */
  IPM,
  /** The interior-point method on all inequalities at once: slower, with the same result. */
  FULL,
  /** ojAlgo's LP solver with eigenvector cuts: an independent check for short schedules. */
  OJALGO
}
