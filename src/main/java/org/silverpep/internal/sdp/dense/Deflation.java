package org.silverpep.internal.sdp.dense;

import static org.silverpep.internal.linalg.Kernels.Transpose.FIRST;
import static org.silverpep.internal.linalg.Kernels.Transpose.NEITHER;
import static org.silverpep.internal.linalg.Kernels.Transpose.SECOND;

import java.util.Arrays;
import java.util.Comparator;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.PositiveSystem;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.Program;
import org.silverpep.internal.sdp.Rows;
import org.silverpep.internal.sdp.Tuning;
import org.silverpep.internal.sdp.newton.Cone;
import org.silverpep.internal.sdp.newton.Products;
import org.silverpep.internal.sdp.newton.ScaledRows;

/**
 * Keeps the huge part of the Schur matrix out of its factorisation.
 *
 * <p>At a mean gap m the scalars and the range of X add a low-rank term U U' of size 1/m, while
 * degenerate rows leave eigenvalues of size m. Together they exhaust a double at m = 1e-8, and the
 * primal point then turns infeasible. So only a small share of U U' stays in the factored matrix M,
 * and {@code M w + U t = error, t = U'w} is solved for t, which is the primal step, directly.
 */
final class Deflation {
  /** The rows in a basis whose first {@link #rank} vectors span the range of X. */
  final ScaledRows rotated;

  /** With the scaling split as Ws + Wb, products in Ws + a Wb and in Ws + (2 - a) Wb. */
  final Products light;

  final Products heavy;

  private final Program program;
  private final Kernels kernels;
  private final Workspace workspace;
  private final int order;
  private final double[] rotation;
  private final double[] first;
  private final double[] second;
  private final double[] weighted;
  private double[] columns = new double[0];
  private double[] capacitance = new double[0];
  private double[] amounts = new double[0];
  private double[] withheld = new double[0];
  private int rank;
  private int count;
  private double kept;

  Deflation(Program program, Products reused, Workspace workspace) {
    this.workspace = workspace;
    this.program = program;
    kernels = workspace.kernels;
    order = program.order;
    rotated = new ScaledRows(program, workspace.arrays(Workspace.Use.ROTATED_RIGHTS));
    light = reused;
    heavy = new Products(program, workspace.arrays(Workspace.Use.HEAVY_PRODUCTS));
    rotation = new double[order * order];
    first = new double[order * order];
    second = new double[order * order];
    weighted = new double[rotated.vectors.length];
  }

  /** Finds the range of X, and fills the tables so that a share of its term is kept. */
  void split(Cone cone, double share) {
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
          && (rank + 1) * (rank + 2) / 2.0 <= DenseLayout.mostColumns(program.size())) {
        rank++;
      }
    }
    kernels.multiply(SECOND, order, order, order, cone.scaling, rotation, second);
    rotated.rescale(second, kernels);
    double large = 1 + Math.sqrt(1 - kept);
    fill(light, kept / large);
    fill(heavy, large);
  }

  private void fill(Products products, double weight) {
    System.arraycopy(rotated.vectors, 0, weighted, 0, weighted.length);
    for (int i = 0; i < weighted.length; i += order) {
      for (int k = 0; k < rank; k++) {
        weighted[i + k] *= weight;
      }
    }
    products.update(rotated, weighted, kernels);
  }

  /** With L the factor of M, stores Y = L^-1 U and factors I + Y'Y. */
  boolean factor(PositiveSystem system, double[] scalarRatios) {
    int size = program.size();
    count = scalarRatios.length + rank * (rank + 1) / 2;
    if (amounts.length < count) {
      amounts = new double[count];
      withheld = new double[count];
      columns = workspace.array(Workspace.Use.COLUMNS, Math.multiplyExact(count, size));
      capacitance = new double[count * count];
    }
    if (count == 0) {
      return true;
    }
    Arrays.fill(columns, 0);
    for (int r = 0; r < size; r++) {
      writeRow(r, scalarRatios);
    }
    system.forward(columns, count);
    for (double shift = Tuning.FIRST_SHIFT; shift < Tuning.LAST_SHIFT; shift *= 10) {
      kernels.multiply(SECOND, count, count, size, columns, columns, capacitance);
      for (int k = 0; k < count; k++) {
        capacitance[k * count + k] = capacitance[k * count + k] * (1 + shift) + 1 / (1 - kept);
      }
      if (kernels.cholesky(count, capacitance)) {
        return true;
      }
    }
    return false;
  }

  private void writeRow(int r, double[] scalarRatios) {
    Rows rows = program.rows;
    int size = program.size();
    for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
      columns[rows.scalar[e] * size + r] +=
          rows.scalarWeight[e] * Math.sqrt(scalarRatios[rows.scalar[e]]);
    }
    for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
      int u = rows.left[t] * order;
      int v = t * order;
      int at = scalarRatios.length * size + r;
      for (int i = 0; i < rank; i++) {
        for (int j = 0; j <= i; j++, at += size) {
          double sum =
              rotated.vectors[u + i] * rotated.rights[v + j]
                  + rotated.vectors[u + j] * rotated.rights[v + i];
          columns[at] += sum * (i == j ? 0.5 : Math.sqrt(0.5));
        }
      }
    }
  }

  /** Given x = L^-1 error, finds t and subtracts Y t. */
  void project(double[] x) {
    int size = program.size();
    for (int k = 0; k < count; k++) {
      double known = withheld[k] + Vectors.dot(capacitance, k * count, amounts, 0, k);
      withheld[k] = 0;
      amounts[k] =
          (Vectors.dot(columns, k * size, x, 0, size) - known) / capacitance[k * count + k];
    }
    for (int k = count - 1; k >= 0; k--) {
      amounts[k] /= capacitance[k * count + k];
      Vectors.add(-amounts[k], capacitance, k * count, amounts, 0, k);
      Vectors.add(-amounts[k], columns, k * size, x, 0, size);
    }
  }

  /**
   * Takes out of a primal step its part along U, which the next {@link #project} puts straight into
   * the equation for t. As an error in the rows that part would drown all the rest.
   */
  void withhold(double[] matrix, double[] scalars, double[] scalarRatios) {
    for (int j = 0; j < scalars.length; j++) {
      withheld[j] = scalars[j] / Math.sqrt(scalarRatios[j]);
    }
    double[] block = block(matrix);
    for (int i = 0, at = scalars.length; i < rank; i++) {
      for (int j = 0; j <= i; j++, at++) {
        withheld[at] = block[i * rank + j] * (i == j ? 1 : Math.sqrt(2));
      }
    }
    Arrays.fill(amounts, 0);
    correct(matrix, scalars, scalarRatios);
  }

  /** Replaces the parts of a primal step that w gives inaccurately with those from t. */
  void correct(double[] matrix, double[] scalars, double[] scalarRatios) {
    for (int j = 0; j < scalars.length; j++) {
      scalars[j] = kept * scalars[j] + Math.sqrt(scalarRatios[j]) * amounts[j];
    }
    if (rank == 0) {
      return;
    }
    double[] block = block(matrix);
    for (int i = 0, at = scalars.length; i < rank; i++) {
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
  private double[] block(double[] matrix) {
    double[] block = new double[rank * rank];
    if (rank > 0) {
      kernels.multiply(NEITHER, rank, order, order, rotation, matrix, first);
      kernels.multiply(SECOND, rank, rank, order, first, rotation, block);
    }
    return block;
  }
}
