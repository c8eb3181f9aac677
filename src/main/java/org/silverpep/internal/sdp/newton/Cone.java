package org.silverpep.internal.sdp.newton;

import static org.silverpep.internal.linalg.Kernels.Transpose.FIRST;
import static org.silverpep.internal.linalg.Kernels.Transpose.NEITHER;
import static org.silverpep.internal.linalg.Kernels.Transpose.SECOND;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;

/**
 * One semidefinite block of a point. X and its dual Z are never formed: {@code X = R D R'} and
 * {@code R' Z R = D} with D diagonal, which keeps their small eigenvalues accurate.
 */
public final class Cone {
  public final int order;

  /** R, the Nesterov-Todd scaling. */
  public double[] scaling;

  /** The diagonal of D. */
  public final double[] spectrum;

  /** What R has been multiplied by since {@link #resetGrowth}, or nothing before that. */
  public double[] growth = new double[0];

  private final double[] squares;
  private final double[] factor;
  private double[] first;
  private double[] second;

  /** Starts at X = B B' for this square B, with X Z = mean I. */
  Cone(int order, double[] start, double mean) {
    this.order = order;
    spectrum = new double[order];
    Arrays.fill(spectrum, Math.sqrt(mean));
    scaling = new double[order * order];
    Vectors.add(1 / Math.sqrt(spectrum[0]), start, scaling);
    squares = new double[order];
    factor = new double[order * order];
    first = new double[order * order];
    second = new double[order * order];
  }

  /** Starts to follow the growth of R afresh. */
  public void resetGrowth() {
    growth = growth.length == 0 ? new double[order * order] : growth;
    Arrays.fill(growth, 0);
    for (int k = 0; k < order; k++) {
      growth[k * order + k] = 1;
    }
  }

  /** Returns a factor B with X = B B'. */
  public double[] factor() {
    double[] target = new double[order * order];
    for (int k = 0; k < order; k++) {
      double root = Math.sqrt(spectrum[k]);
      for (int i = k; i < target.length; i += order) {
        target[i] = scaling[i] * root;
      }
    }
    return target;
  }

  /** Returns the product of X and Z after steps along these changes. */
  double gapAfter(double[] matrix, double primal, double[] dualMatrix, double dual) {
    double gap = primal * dual * Vectors.dot(matrix, dualMatrix);
    for (int k = 0; k < order; k++) {
      int kk = k * order + k;
      gap += spectrum[k] * (spectrum[k] + primal * matrix[kk] + dual * dualMatrix[kk]);
    }
    return gap;
  }

  /** Sets target to D + step * change. */
  private void moved(double[] change, double step, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] = step * change[i];
    }
    for (int k = 0; k < order; k++) {
      target[k * order + k] += spectrum[k];
    }
  }

  /** Returns whether D + step * change is positive definite. */
  boolean allows(double[] change, double step, Kernels kernels) {
    moved(change, step, first);
    return kernels.cholesky(order, first);
  }

  /** Returns the largest relative decrease of D along a change, or the given floor. */
  double decrease(double[] change, double atLeast, Kernels kernels) {
    // A Cholesky factorisation is far cheaper than an eigenvalue, and often shows none is needed.
    if (allows(change, 1 / atLeast, kernels)) {
      return atLeast;
    }
    double[] roots = new double[order];
    for (int k = 0; k < order; k++) {
      roots[k] = 1 / Math.sqrt(spectrum[k]);
    }
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        first[i * order + j] = change[i * order + j] * roots[i] * roots[j];
      }
    }
    return Math.max(atLeast, -kernels.smallestEigenvalue(order, first));
  }

  /** Returns what the negative part of D + change is worth against X. */
  double shortfall(double[] change, Kernels kernels) {
    moved(change, 1, first);
    for (int k = 0; k < first.length; k++) {
      first[k] *= Math.sqrt(spectrum[k / order] * spectrum[k % order]);
    }
    kernels.eigen(order, first, squares);
    double shortfall = 0;
    for (double value : squares) {
      shortfall += Math.max(0, -value);
    }
    return shortfall;
  }

  /** Adds a multiple of the symmetric part of a product to a target. */
  void addProduct(double weight, double[] a, double[] b, double[] target, Kernels kernels) {
    kernels.multiply(NEITHER, order, order, order, a, b, first);
    Vectors.symmetrize(order, first);
    Vectors.add(weight, first, target);
  }

  /** Adds to a target a function of the symmetric part of X Z after steps along these changes. */
  void addPull(
      double[] matrix,
      double primal,
      double[] dualMatrix,
      double dual,
      DoubleUnaryOperator pull,
      double[] target,
      Kernels kernels) {
    moved(matrix, primal, first);
    moved(dualMatrix, dual, second);
    kernels.multiply(NEITHER, order, order, order, first, second, factor);
    Vectors.symmetrize(order, factor);
    kernels.eigen(order, factor, squares);
    for (int k = 0; k < order; k++) {
      double weight = pull.applyAsDouble(squares[k]);
      for (int i = k * order; i < (k + 1) * order; i++) {
        first[i] = weight * factor[i];
      }
    }
    kernels.multiply(FIRST, order, order, order, factor, first, second);
    Vectors.symmetrize(order, second);
    Vectors.add(1, second, target);
  }

  /** Works out a step, which {@link #commit} takes. Returns false if it leaves the cone. */
  boolean prepare(
      double[] matrix, double primal, double[] dualMatrix, double dual, Kernels kernels) {
    // With L L' the new scaled X and L' Z L = V D^2 V', the new scaling is R L V D^(-1/2).
    moved(matrix, primal, factor);
    if (!kernels.cholesky(order, factor)) {
      return false;
    }
    moved(dualMatrix, dual, first);
    kernels.multiply(NEITHER, order, order, order, first, factor, second);
    kernels.multiply(FIRST, order, order, order, factor, second, first);
    Vectors.symmetrize(order, first);
    kernels.eigen(order, first, squares);
    for (int k = 0; k < order; k++) {
      if (!(squares[k] > 0 && squares[k] < Double.POSITIVE_INFINITY)) {
        return false;
      }
      double shrink = 1 / Math.sqrt(Math.sqrt(squares[k]));
      for (int i = k * order; i < (k + 1) * order; i++) {
        first[i] *= shrink;
      }
    }
    kernels.multiply(SECOND, order, order, order, factor, first, second);
    kernels.multiply(NEITHER, order, order, order, scaling, second, first);
    if (growth.length > 0) {
      kernels.multiply(NEITHER, order, order, order, growth, second, factor);
    }
    return true;
  }

  void commit() {
    double[] old = scaling;
    scaling = first;
    first = old;
    System.arraycopy(factor, 0, growth, 0, growth.length);
    for (int k = 0; k < order; k++) {
      spectrum[k] = Math.sqrt(squares[k]);
    }
  }
}
