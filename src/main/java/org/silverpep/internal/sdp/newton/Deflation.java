package org.silverpep.internal.sdp.newton;

import static org.silverpep.internal.linalg.Kernels.Transpose.FIRST;
import static org.silverpep.internal.linalg.Kernels.Transpose.NEITHER;
import static org.silverpep.internal.linalg.Kernels.Transpose.SECOND;
import static org.silverpep.internal.sdp.program.Tuning.CONVERGING;

import java.util.Arrays;
import java.util.Comparator;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Rows;
import org.silverpep.internal.sdp.program.Tuning;

/**
 * Keeps the huge part of one block's Schur matrix out of its factorisation.
 *
 * <p>At a mean gap m the scalars and the range of X add a low-rank term U U' of size 1/m, while
 * degenerate rows leave eigenvalues of size m. Together they exhaust a double at m = 1e-8, and the
 * primal point then turns infeasible. So only a small share k of U U' stays in the factored matrix
 * M, and {@code M w + U t = error, U'w - t / (1 - k) = withheld} is solved for t, which is the
 * primal step, directly.
 */
public final class Deflation {
  /** With the scaling split as Ws + Wb, products in Ws + a Wb and in Ws + (2 - a) Wb. */
  final Products light;

  final Products heavy;

  /** The solution t, which the Newton system stores here. */
  public double[] amounts = new double[0];

  /** The right side of the equation for t, which the Newton system clears when it has used it. */
  public double[] withheld = new double[0];

  /** The rows in a basis whose first {@link #rank} vectors span the range of X. */
  private final ScaledRows rotated;

  private final Program program;
  private final int firstScalar;
  private final int scalarCount;
  private final int order;
  private final double[] rotation;
  private final double[] first;
  private final double[] second;
  private final double[] weighted;
  private int rank;
  private double kept;

  /** Prepares for a block, with three tables of its rows that it may overwrite. */
  public Deflation(Blocks blocks, int block, ScaledRows rotated, Products light, Products heavy) {
    program = blocks.programs[block];
    firstScalar = blocks.firstScalars[block];
    scalarCount = blocks.firstScalars[block + 1] - firstScalar;
    this.rotated = rotated;
    this.light = light;
    this.heavy = heavy;
    order = program.order;
    rotation = new double[order * order];
    first = new double[order * order];
    second = new double[order * order];
    weighted = new double[rotated.vectors.length];
  }

  /** Returns the share k for a point with this relative gap: 1 until the solves turn inaccurate. */
  public static double share(PrimalDualPoint point, double gap) {
    for (Cone cone : point.cones) {
      if (cone.growth.length == 0 || (gap > CONVERGING && !point.deflate)) {
        cone.resetGrowth();
      }
    }
    point.deflate |= gap < CONVERGING / 30 && point.solveError > Tuning.REFINED;
    return point.deflate
        ? Math.min(Tuning.MOST_KEPT, Math.max(Tuning.LEAST_KEPT, gap / point.pairs))
        : 1;
  }

  /** Returns the most columns of U that the range of X may take, beside this many rows. */
  public static double mostColumns(double rows) {
    return Math.min(2000, Math.max(rows / 4, Math.min(rows, 400)));
  }

  /** Finds the range of X, and fills the tables so that a share of its term is kept. */
  public void split(Cone cone, double share, Kernels kernels) {
    kept = share;
    kernels.multiply(FIRST, order, order, order, cone.growth, cone.growth, first);
    double[] growths = new double[order];
    kernels.eigen(order, first, growths);
    Integer[] ranking = new Integer[order];
    Arrays.setAll(ranking, k -> k);
    Arrays.sort(ranking, Comparator.comparingDouble(k -> -growths[k]));
    rank = 0;
    for (int k = 0; k < order; k++) {
      System.arraycopy(first, ranking[k] * order, rotation, k * order, order);
      if (growths[ranking[k]] > Tuning.GROWN
          && (rank + 1) * (rank + 2) / 2.0 <= mostColumns(program.size())) {
        rank++;
      }
    }
    if (amounts.length != columns()) {
      amounts = new double[columns()];
      withheld = new double[columns()];
    }
    kernels.multiply(SECOND, order, order, order, cone.scaling, rotation, second);
    rotated.rescale(second, kernels);
    double large = 1 + Math.sqrt(1 - kept);
    fill(light, kept / large, kernels);
    fill(heavy, large, kernels);
  }

  private void fill(Products products, double weight, Kernels kernels) {
    System.arraycopy(rotated.vectors, 0, weighted, 0, weighted.length);
    for (int i = 0; i < weighted.length; i += order) {
      for (int k = 0; k < rank; k++) {
        weighted[i + k] *= weight;
      }
    }
    products.update(rotated, weighted, kernels);
  }

  /** Returns the number of U's columns. */
  public int columns() {
    return scalarCount + rank * (rank + 1) / 2;
  }

  /** Returns 1 / (1 - k). */
  public double diagonal() {
    return 1 / (1 - kept);
  }

  /** Adds the part of X in column r of M. */
  public void addColumn(SchurColumns schur, int r, double[] column) {
    schur.add(r, 0.5, light, heavy, column);
    schur.add(r, 0.5, heavy, light, column);
  }

  /** Adds row r of U to the entries of a target from an offset on, a stride apart. */
  public void addRow(int r, double[] scalarRatios, double[] target, int offset, int stride) {
    Rows rows = program.rows;
    for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
      target[(rows.scalar[e] - firstScalar) * stride + offset] +=
          rows.scalarWeight[e] * Math.sqrt(scalarRatios[rows.scalar[e]]);
    }
    for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
      int u = rows.left[t] * order;
      int v = t * order;
      int at = scalarCount * stride + offset;
      for (int i = 0; i < rank; i++) {
        for (int j = 0; j <= i; j++, at += stride) {
          double sum =
              rotated.vectors[u + i] * rotated.rights[v + j]
                  + rotated.vectors[u + j] * rotated.rights[v + i];
          target[at] += sum * (i == j ? 0.5 : Math.sqrt(0.5));
        }
      }
    }
  }

  /**
   * Takes out of a primal step its part along U, which the next solve puts straight into the
   * equation for t. As an error in the rows that part would drown all the rest.
   */
  public void withhold(double[] matrix, double[] scalars, double[] scalarRatios, Kernels kernels) {
    for (int j = 0; j < scalarCount; j++) {
      withheld[j] = scalars[firstScalar + j] / Math.sqrt(scalarRatios[firstScalar + j]);
    }
    double[] block = block(matrix, kernels);
    for (int i = 0, at = scalarCount; i < rank; i++) {
      for (int j = 0; j <= i; j++, at++) {
        withheld[at] = block[i * rank + j] * (i == j ? 1 : Math.sqrt(2));
      }
    }
    Arrays.fill(amounts, 0);
    replace(matrix, block, scalars, scalarRatios, kernels);
  }

  /** Replaces the parts of a primal step that w gives inaccurately with those from t. */
  public void correct(double[] matrix, double[] scalars, double[] scalarRatios, Kernels kernels) {
    replace(matrix, block(matrix, kernels), scalars, scalarRatios, kernels);
  }

  private void replace(
      double[] matrix, double[] block, double[] scalars, double[] scalarRatios, Kernels kernels) {
    for (int j = firstScalar; j < firstScalar + scalarCount; j++) {
      scalars[j] = kept * scalars[j] + Math.sqrt(scalarRatios[j]) * amounts[j - firstScalar];
    }
    if (rank == 0) {
      return;
    }
    for (int i = 0, at = scalarCount; i < rank; i++) {
      for (int j = 0; j <= i; j++, at++) {
        double change =
            amounts[at] * (i == j ? 1 : Math.sqrt(0.5)) - (1 - kept) * block[i * rank + j];
        block[i * rank + j] = change;
        block[j * rank + i] = change;
      }
    }
    kernels.multiply(NEITHER, rank, order, rank, block, rotation, first);
    kernels.multiply(FIRST, order, order, rank, rotation, first, second);
    Vectors.symmetrize(order, second);
    Vectors.add(1, second, matrix);
  }

  /** Returns a matrix restricted to the range of X. */
  private double[] block(double[] matrix, Kernels kernels) {
    double[] block = new double[rank * rank];
    if (rank > 0) {
      kernels.multiply(NEITHER, rank, order, order, rotation, matrix, first);
      kernels.multiply(SECOND, rank, rank, order, first, rotation, block);
    }
    return block;
  }
}
