package org.silverpep.internal.sdp.newton;

/** A change to each part of an {@link PrimalDualPoint}, the matrices in the scaled basis. */
final class Direction {
  final double[][] matrices;
  final double[][] dualMatrices;
  final double[] scalars;
  final double[] prices;
  final double[] slacks;
  final double[] multipliers;

  /** The longest steps that stay in the cones, capped a little above 1. */
  double primalLimit;

  double dualLimit;

  Direction(Blocks blocks) {
    matrices = blocks.matrices();
    dualMatrices = blocks.matrices();
    scalars = new double[blocks.free.length];
    prices = new double[scalars.length];
    slacks = new double[blocks.size];
    multipliers = new double[slacks.length];
  }

  /** Returns how much of a full step this allows, between 0 and 1. */
  double reach() {
    return Math.sqrt(Math.min(1, primalLimit) * Math.min(1, dualLimit));
  }
}
