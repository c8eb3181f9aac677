package org.silverpep.internal.sdp.newton;

/**
 * The Schur matrix {@code A A' + B diag(scalar ratios) B' + diag(slack ratios)}, where A is the
 * rows' part in the scaled blocks and B their part in the scalars. A ratio is a variable over its
 * dual.
 */
public interface NewtonSystem {
  /** Returns the rows. */
  RowOperator rows();

  /** Returns how many centrality correctors are worth their cost beside a factorisation. */
  int correctors();

  /** Fills and factors the matrix at a point with this relative gap. Returns false on failure. */
  boolean factor(PrimalDualPoint point, double gap, double[] scalarRatios, double[] slackRatios);

  /** Replaces errors in the rows by the change of multipliers that removes them, approximately. */
  void solve(double[] x);

  /** Returns whether a solve finds a part of the primal step itself, through the next two. */
  default boolean isDeflated() {
    return false;
  }

  /** Takes that part out of a primal step, before the next solve. */
  default void withhold(double[][] matrices, double[] scalars, double[] scalarRatios) {}

  /** Puts that part into the primal step that the last solve's multipliers give. */
  default void correct(double[][] matrices, double[] scalars, double[] scalarRatios) {}
}
