package org.silverpep.internal.sdp.newton;

import static org.silverpep.internal.sdp.program.Tuning.CENTRAL_BOX;

import java.util.Arrays;
import org.silverpep.internal.linalg.Team;

/** The change that a Newton step should make to the product of each variable and its dual. */
final class Targets {
  final double[][] matrices;
  final double[] scalars;
  final double[] slacks;

  private final Team team;

  Targets(Blocks blocks, Team team) {
    this.team = team;
    matrices = blocks.matrices();
    scalars = new double[blocks.free.length];
    slacks = new double[blocks.size];
  }

  /** Aims every product at the goal. */
  void aim(PrimalDualPoint point, double goal) {
    for (int k = 0; k < matrices.length; k++) {
      Cone cone = point.cones[k];
      Arrays.fill(matrices[k], 0);
      for (int i = 0; i < cone.order; i++) {
        matrices[k][i * cone.order + i] = goal - cone.spectrum[i] * cone.spectrum[i];
      }
    }
    for (int j = 0; j < scalars.length; j++) {
      scalars[j] = goal - point.scalars[j] * point.prices[j];
    }
    for (int r = 0; r < slacks.length; r++) {
      slacks[r] = goal - point.slacks[r] * point.multipliers[r];
    }
  }

  /** Mehrotra's correction: allows for the second-order term of a predicted step. */
  void allowFor(PrimalDualPoint point, Direction predicted, double weight) {
    team.each(
        matrices.length,
        (k, kernels) ->
            point.cones[k].addProduct(
                -weight, predicted.matrices[k], predicted.dualMatrices[k], matrices[k], kernels));
    for (int j = 0; j < scalars.length; j++) {
      scalars[j] -= weight * predicted.scalars[j] * predicted.prices[j];
    }
    for (int r = 0; r < slacks.length; r++) {
      slacks[r] -= weight * predicted.slacks[r] * predicted.multipliers[r];
    }
  }

  /** Gondzio's correction: pulls towards the goal the products that a longer step would scatter. */
  void recentre(
      PrimalDualPoint point, Direction direction, double primal, double dual, double goal) {
    team.each(
        matrices.length,
        (k, kernels) ->
            point.cones[k].addPull(
                direction.matrices[k],
                primal,
                direction.dualMatrices[k],
                dual,
                product -> pull(product, goal),
                matrices[k],
                kernels));
    for (int j = 0; j < scalars.length; j++) {
      double scalar = point.scalars[j] + primal * direction.scalars[j];
      scalars[j] += pull(scalar * (point.prices[j] + dual * direction.prices[j]), goal);
    }
    for (int r = 0; r < slacks.length; r++) {
      double slack = point.slacks[r] + primal * direction.slacks[r];
      slacks[r] += pull(slack * (point.multipliers[r] + dual * direction.multipliers[r]), goal);
    }
  }

  private static double pull(double product, double goal) {
    if (product < goal / CENTRAL_BOX) {
      return goal / CENTRAL_BOX - product;
    }
    return product > goal * CENTRAL_BOX
        ? Math.max(goal * CENTRAL_BOX - product, -goal * CENTRAL_BOX)
        : 0;
  }
}
