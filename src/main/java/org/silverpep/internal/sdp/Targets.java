package org.silverpep.internal.sdp;

import static org.silverpep.internal.linalg.Kernels.Transpose.FIRST;
import static org.silverpep.internal.linalg.Kernels.Transpose.NEITHER;

import java.util.Arrays;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;

/** The change that a Newton step should make to the product of each variable and its dual. */
final class Targets {
  /** Gondzio's corrector leaves alone the products within this factor of the goal. */
  private static final double BOX = 5;

  final double[] matrix;
  final double[] scalars;
  final double[] slacks;

  private final Kernels kernels;
  private final int order;
  private final double[] first;
  private final double[] second;
  private final double[] product;

  Targets(Program program, Kernels kernels) {
    this.kernels = kernels;
    order = program.order;
    matrix = new double[order * order];
    scalars = new double[program.free.length];
    slacks = new double[program.size()];
    first = new double[matrix.length];
    second = new double[matrix.length];
    product = new double[matrix.length];
  }

  /** Aims every product at the goal. */
  void aim(Iterate point, double goal) {
    Arrays.fill(matrix, 0);
    for (int k = 0; k < order; k++) {
      matrix[k * order + k] = goal - point.spectrum[k] * point.spectrum[k];
    }
    for (int j = 0; j < scalars.length; j++) {
      scalars[j] = goal - point.scalars[j] * point.prices[j];
    }
    for (int r = 0; r < slacks.length; r++) {
      slacks[r] = goal - point.slacks[r] * point.multipliers[r];
    }
  }

  /** Mehrotra's correction: allows for the second-order term of a predicted step. */
  void allowFor(Direction predicted, double weight) {
    kernels.multiply(NEITHER, order, order, order, predicted.matrix, predicted.dualMatrix, product);
    Vectors.symmetrize(order, product);
    Vectors.add(-weight, product, matrix);
    for (int j = 0; j < scalars.length; j++) {
      scalars[j] -= weight * predicted.scalars[j] * predicted.prices[j];
    }
    for (int r = 0; r < slacks.length; r++) {
      slacks[r] -= weight * predicted.slacks[r] * predicted.multipliers[r];
    }
  }

  /** Gondzio's correction: pulls towards the goal the products that a longer step would scatter. */
  void recentre(Iterate point, Direction direction, double primal, double dual, double goal) {
    point.moved(direction.matrix, primal, first);
    point.moved(direction.dualMatrix, dual, second);
    kernels.multiply(NEITHER, order, order, order, first, second, product);
    Vectors.symmetrize(order, product);
    double[] values = new double[order];
    kernels.eigen(order, product, values);
    for (int k = 0; k < order; k++) {
      double pull = pull(values[k], goal);
      for (int i = k * order; i < (k + 1) * order; i++) {
        first[i] = pull * product[i];
      }
    }
    kernels.multiply(FIRST, order, order, order, product, first, second);
    Vectors.symmetrize(order, second);
    Vectors.add(1, second, matrix);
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
    if (product < goal / BOX) {
      return goal / BOX - product;
    }
    return product > goal * BOX ? Math.max(goal * BOX - product, -goal * BOX) : 0;
  }
}
