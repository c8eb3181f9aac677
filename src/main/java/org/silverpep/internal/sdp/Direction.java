package org.silverpep.internal.sdp;

/** A change to each part of an {@link Iterate}, the matrices in the scaled basis. */
final class Direction {
  final double[] matrix;
  final double[] dualMatrix;
  final double[] scalars;
  final double[] prices;
  final double[] slacks;
  final double[] multipliers;

  /** The longest steps that stay in the cones, capped a little above 1. */
  double primalLimit;

  double dualLimit;

  Direction(Program program) {
    matrix = new double[program.order * program.order];
    dualMatrix = new double[matrix.length];
    scalars = new double[program.free.length];
    prices = new double[scalars.length];
    slacks = new double[program.size()];
    multipliers = new double[slacks.length];
  }

  /** Returns how much of a full step this allows, between 0 and 1. */
  double reach() {
    return Math.sqrt(Math.min(1, primalLimit) * Math.min(1, dualLimit));
  }
}
