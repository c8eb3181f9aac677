package org.silverpep.internal.sdp.newton;

import static org.silverpep.internal.linalg.Kernels.Transpose.FIRST;
import static org.silverpep.internal.linalg.Kernels.Transpose.NEITHER;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Rows;

/**
 * The rows as a linear operator, in the basis of the Nesterov-Todd scaling R. Differences are taken
 * between the scaled vectors, before any product, so close points lose half as many digits.
 */
public final class ScaledRows {
  public final Program program;

  /** The program's vectors times R. */
  public final double[] vectors;

  /** For each term, its scaled c (v - v'). */
  public final double[] rights;

  private final double[] packed;
  private final int order;
  private final double[] lefts;
  private final double[] work;

  /** Makes the rows, with their largest table in an array that may have been used before. */
  public ScaledRows(Program program, IntFunction<double[]> arrays) {
    this.program = program;
    packed = program.table.packed();
    order = program.order;
    vectors = new double[packed.length];
    rights = arrays.apply(Math.multiplyExact(program.rows.terms, order));
    lefts = new double[program.lefts * order];
    work = new double[lefts.length];
  }

  /** Moves to the basis of a scaling. */
  public void rescale(double[] scaling, Kernels kernels) {
    kernels.multiply(NEITHER, program.vectorCount, order, order, packed, scaling, vectors);
    System.arraycopy(vectors, 0, lefts, 0, lefts.length);
    for (int t = 0; t < program.rows.terms; t++) {
      program.difference(vectors, t, rights, t * order);
    }
  }

  /** Sets values to each row at a scaled symmetric matrix and scalars, the objective last. */
  void apply(double[] matrix, double[] scalars, double[] values, Kernels kernels) {
    kernels.multiply(NEITHER, program.lefts, order, order, lefts, matrix, work);
    collect(scalars, values);
  }

  /** As {@link #apply}, for a diagonal matrix. */
  void applyDiagonal(double[] diagonal, double[] scalars, double[] values) {
    weightedLefts(diagonal);
    collect(scalars, values);
  }

  /** Returns each u times a diagonal matrix, in an array that the next operation overwrites. */
  public double[] weightedLefts(double[] diagonal) {
    for (int i = 0; i < work.length; i += order) {
      for (int k = 0; k < order; k++) {
        work[i + k] = lefts[i + k] * diagonal[k];
      }
    }
    return work;
  }

  /**
   * Returns the size of a row's parts where the scaled X is I, and the scalars have these sizes.
   */
  public double size(int r, double[] scalars) {
    Rows rows = program.rows;
    double size = Math.abs(rows.bound[r]);
    for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
      size += length(vectors, rows.left[t] * order) * length(rights, t * order);
    }
    for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
      size += Math.abs(rows.scalarWeight[e]) * scalars[rows.scalar[e]];
    }
    return size;
  }

  private double length(double[] table, int at) {
    return Math.sqrt(Vectors.dot(table, at, table, at, order));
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

  /**
   * Sets matrix to the weighted sum of the rows and adds its scalars, the objective's weight last.
   */
  void adjoint(double[] weights, double[] matrix, double[] scalars, Kernels kernels) {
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
