package org.silverpep.internal.sdp;

import static org.silverpep.internal.linalg.Kernels.Transpose.FIRST;
import static org.silverpep.internal.linalg.Kernels.Transpose.NEITHER;
import static org.silverpep.internal.linalg.Kernels.Transpose.SECOND;

import java.util.Arrays;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;

/**
 * A primal-dual point. X and its dual Z are never formed: {@code X = R D R'} and {@code R' Z R = D}
 * with D diagonal, which keeps their small eigenvalues accurate.
 */
final class Iterate {
  final int order;

  /** R, the Nesterov-Todd scaling. */
  final double[] scaling;

  /** What R has been multiplied by since {@link #resetGrowth}. */
  final double[] growth;

  /** The diagonal of D. */
  final double[] spectrum;

  final double[] scalars;

  /** The scalars' dual variables, zero for the free ones. */
  final double[] prices;

  final double[] scalarSizes;
  final double initialMean;

  /** The rows' slacks, zero for equalities. */
  double[] slacks;

  /** The rows' multipliers, followed by -1 for the objective. */
  double[] multipliers;

  /** For each row, the size that its multiplier has at the start. */
  double[] multiplierSizes;

  int pairs;

  /**
   * How far the objective has fallen below its guessed size, at most 1. Other guesses follow it.
   */
  double shrunk = 1;

  /** How inaccurate the last step's unrefined solves were, relative to the slacks. */
  double solveError;

  /** Whether that has reached the point where the Schur matrix needs a {@link Deflation}. */
  boolean deflate;

  private final double[] factor;
  private final double[] first;
  private final double[] second;

  Iterate(Program program, Scale scale) {
    order = program.order;
    int size = program.size();
    double[] rowSizes = scale.rowSizes(program);
    initialMean = rowSizes[size];
    scaling = new double[order * order];
    spectrum = new double[order];
    for (int k = 0; k < order; k++) {
      spectrum[k] = Math.sqrt(initialMean);
      scaling[k * order + k] = scale.lengths[k] / Math.sqrt(spectrum[k]);
    }
    pairs = order;
    scalarSizes = scale.scalars;
    scalars = new double[scalarSizes.length];
    prices = new double[scalars.length];
    for (int j = 0; j < scalars.length; j++) {
      if (!program.free[j]) {
        scalars[j] = scalarSizes[j];
        prices[j] = initialMean / scalars[j];
        pairs++;
      }
    }
    slacks = new double[size];
    multipliers = new double[size + 1];
    multiplierSizes = new double[size];
    multipliers[size] = -1;
    for (int r = 0; r < size; r++) {
      multiplierSizes[r] = initialMean / rowSizes[r];
      if (!program.rows.equality[r]) {
        slacks[r] = rowSizes[r];
        multipliers[r] = multiplierSizes[r];
        pairs++;
      }
    }
    factor = new double[order * order];
    first = new double[order * order];
    second = new double[order * order];
    growth = new double[order * order];
    resetGrowth();
  }

  void resetGrowth() {
    Arrays.fill(growth, 0);
    for (int k = 0; k < order; k++) {
      growth[k * order + k] = 1;
    }
  }

  /** Returns the sum of the products of each variable and its dual. */
  double gap() {
    return Vectors.dot(spectrum, spectrum)
        + Vectors.dot(scalars, prices)
        + Vectors.dot(slacks, multipliers);
  }

  /** Returns how large a scalar is, or may yet be. */
  double size(int scalar) {
    return Math.max(shrunk * scalarSizes[scalar], Math.abs(scalars[scalar]));
  }

  double mean() {
    return gap() / pairs;
  }

  /** Keeps the rows at the given positions, and appends centred inequalities with these slacks. */
  void exchangeRows(int[] staying, double[] joining) {
    double mean = mean();
    int size = staying.length + joining.length;
    pairs += size - slacks.length;
    slacks = gather(slacks, staying, size);
    multipliers = gather(multipliers, staying, size + 1);
    multiplierSizes = gather(multiplierSizes, staying, size);
    multipliers[size] = -1;
    for (int k = 0; k < joining.length; k++) {
      slacks[staying.length + k] = joining[k];
      multipliers[staying.length + k] = mean / joining[k];
    }
  }

  private static double[] gather(double[] values, int[] positions, int length) {
    double[] gathered = new double[length];
    for (int k = 0; k < positions.length; k++) {
      gathered[k] = values[positions[k]];
    }
    return gathered;
  }

  /** Returns {@link #gap} after a step. */
  double gapAfter(Direction direction, double primal, double dual) {
    double gap = primal * dual * Vectors.dot(direction.matrix, direction.dualMatrix);
    for (int k = 0; k < order; k++) {
      int kk = k * order + k;
      gap +=
          spectrum[k]
              * (spectrum[k] + primal * direction.matrix[kk] + dual * direction.dualMatrix[kk]);
    }
    for (int j = 0; j < scalars.length; j++) {
      gap +=
          (scalars[j] + primal * direction.scalars[j]) * (prices[j] + dual * direction.prices[j]);
    }
    for (int r = 0; r < slacks.length; r++) {
      gap +=
          (slacks[r] + primal * direction.slacks[r])
              * (multipliers[r] + dual * direction.multipliers[r]);
    }
    return gap;
  }

  /** Sets target to D + step * change. */
  void moved(double[] change, double step, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] = step * change[i];
    }
    for (int k = 0; k < order; k++) {
      target[k * order + k] += spectrum[k];
    }
  }

  /** Takes a step. Returns false, and stays put, if rounding has taken it out of the cone. */
  boolean advance(Direction direction, double primal, double dual, Kernels kernels) {
    // With L L' the new scaled X and L' Z L = V D^2 V', the new scaling is R L V D^(-1/2).
    moved(direction.matrix, primal, factor);
    if (!kernels.cholesky(order, factor)) {
      return false;
    }
    moved(direction.dualMatrix, dual, first);
    kernels.multiply(NEITHER, order, order, order, first, factor, second);
    kernels.multiply(FIRST, order, order, order, factor, second, first);
    Vectors.symmetrize(order, first);
    double[] squares = new double[order];
    kernels.eigen(order, first, squares);
    for (double square : squares) {
      if (!(square > 0 && square < Double.POSITIVE_INFINITY)) {
        return false;
      }
    }
    for (int k = 0; k < order; k++) {
      spectrum[k] = Math.sqrt(squares[k]);
      double shrink = 1 / Math.sqrt(spectrum[k]);
      for (int i = k * order; i < (k + 1) * order; i++) {
        first[i] *= shrink;
      }
    }
    kernels.multiply(SECOND, order, order, order, factor, first, second);
    kernels.multiply(NEITHER, order, order, order, scaling, second, first);
    System.arraycopy(first, 0, scaling, 0, scaling.length);
    kernels.multiply(NEITHER, order, order, order, growth, second, first);
    System.arraycopy(first, 0, growth, 0, growth.length);
    Vectors.add(primal, direction.scalars, scalars);
    Vectors.add(primal, direction.slacks, slacks);
    Vectors.add(dual, direction.prices, prices);
    Vectors.add(dual, direction.multipliers, multipliers);
    return true;
  }

  /** Stores a factor B with X = B B' in target. */
  void factorInto(double[] target) {
    for (int k = 0; k < order; k++) {
      double root = Math.sqrt(spectrum[k]);
      for (int i = k; i < target.length; i += order) {
        target[i] = scaling[i] * root;
      }
    }
  }
}
