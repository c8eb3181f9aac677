package org.silverpep.analysis;

/** The algorithm that solves the semidefinite program. */
public enum Solver {
  /** The primal-dual interior-point method. */
  IPM,
  /** ojAlgo's LP solver with eigenvector cuts: an independent check for short schedules. */
  OJALGO
}
