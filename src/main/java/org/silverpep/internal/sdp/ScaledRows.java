package org.silverpep.internal.sdp;

import static org.silverpep.internal.linalg.Kernels.Transpose.FIRST;
import static org.silverpep.internal.linalg.Kernels.Transpose.NEITHER;

import java.util.Arrays;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;

/**
 * The rows as a linear operator, in the basis of the Nesterov-Todd scaling R. Differences are taken
 * between the scaled vectors, before any product, so close points lose half as many digits.
 */
final class ScaledRows {
  final Program program;

  /** The program's vectors times R. */
  final double[] vectors;

  /** For each term, its scaled c (v - v'). */
  final double[] rights;

  private final Kernels kernels;
  private final int order;
  private final double[] lefts;
  private final double[] work;

  ScaledRows(Program program, Workspace workspace, Workspace.Use use) {
    this.program = program;
    kernels = workspace.kernels;
    order = program.order;
    vectors = new double[program.vectors.length];
    rights = workspace.array(use, Math.multiplyExact(program.rows.terms, order));
    lefts = new double[program.lefts * order];
    work = new double[lefts.length];
  }

  void rescale(double[] scaling) {
    kernels.multiply(NEITHER, program.vectorCount, order, order, program.vectors, scaling, vectors);
    System.arraycopy(vectors, 0, lefts, 0, lefts.length);
    for (int t = 0; t < program.rows.terms; t++) {
      program.difference(vectors, t, rights, t * order);
    }
  }

  /** Sets values to each row at a scaled symmetric matrix and scalars, the objective last. */
  void apply(double[] matrix, double[] scalars, double[] values) {
    kernels.multiply(NEITHER, program.lefts, order, order, lefts, matrix, work);
    collect(scalars, values);
  }

  /** As {@link #apply}, for a diagonal matrix. */
  void applyDiagonal(double[] diagonal, double[] scalars, double[] values) {
    weightedLefts(diagonal);
    collect(scalars, values);
  }

  /** Returns each u times a diagonal matrix, in an array that the next operation overwrites. */
  double[] weightedLefts(double[] diagonal) {
    for (int i = 0; i < work.length; i += order) {
      for (int k = 0; k < order; k++) {
        work[i + k] = lefts[i + k] * diagonal[k];
      }
    }
    return work;
  }

  private void collect(double[] scalars, double[] values) {
    Rows rows = program.rows;
    for (int r = 0; r < rows.count; r++) {
      double sum = program.scalarPart(r, scalars);
      for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
        sum += Vectors.dot(work, rows.left[t] * order, rights, t * order, order);
      }
      values[r] = sum;
    }
  }

  /** Sets matrix and scalars to the weighted sum of the rows, the objective's weight last. */
  void adjoint(double[] weights, double[] matrix, double[] scalars) {
    Rows rows = program.rows;
    Arrays.fill(work, 0);
    for (int r = 0; r < rows.count; r++) {
      for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
        Vectors.add(weights[r], rights, t * order, work, rows.left[t] * order, order);
      }
    }
    kernels.multiply(FIRST, order, order, program.lefts, lefts, work, matrix);
    Vectors.symmetrize(order, matrix);
    program.scalarAdjoint(weights, scalars);
  }
}
