package org.silverpep.internal.sdp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.PositiveSystem;
import org.silverpep.internal.linalg.Vectors;

/**
 * The Schur matrix of the Newton system. The entry of terms (u, v) and (p, q) is {@code ((u'p)(v'q)
 * + (u'q)(v'p)) / 2} in the scaled basis, which two tables of inner products give in O(1).
 */
final class Schur {
  private static final int PARALLEL_FROM = 700;
  private static final double FIRST_SHIFT = 1e-15;
  private static final double LAST_SHIFT = 1e-8;

  private final ScaledRows scaled;
  private final Program program;
  private final Workspace workspace;
  private final PositiveSystem system;
  private final int size;
  private final Products products;
  private final int[] rowOfTerm;

  /** For each scalar, the rows that hold it and its coefficients there. */
  private final int[][] holders;

  private final double[][] holdings;
  private final double[][] columns;
  private double shift = FIRST_SHIFT;
  private @Nullable Deflation deflation;

  Schur(ScaledRows scaled, Workspace workspace) {
    this.scaled = scaled;
    this.workspace = workspace;
    program = scaled.program;
    size = program.size();
    Rows rows = program.rows;
    products = new Products(program, workspace, Workspace.Use.PRODUCTS);
    columns = new double[size < PARALLEL_FROM ? 1 : workspace.threads][size];
    rowOfTerm = new int[rows.termStart[size]];
    int[] counts = new int[program.free.length];
    for (int e = 0; e < rows.scalarStart[size]; e++) {
      counts[rows.scalar[e]]++;
    }
    holders = new int[counts.length][];
    holdings = new double[counts.length][];
    for (int j = 0; j < counts.length; j++) {
      holders[j] = new int[counts[j]];
      holdings[j] = new double[counts[j]];
    }
    for (int r = 0; r < size; r++) {
      Arrays.fill(rowOfTerm, rows.termStart[r], rows.termStart[r + 1], r);
      for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
        int j = rows.scalar[e];
        holders[j][--counts[j]] = r; // Descending, so that a column can stop at the diagonal.
        holdings[j][counts[j]] = rows.scalarWeight[e];
      }
    }
    system = workspace.system(size);
  }

  /**
   * Assembles and factors the matrix, raising its diagonal a little where rounding has made it
   * indefinite. Returns false if that fails or stop says so.
   *
   * @param kept below 1, the share of the huge part that a {@link Deflation} leaves in the matrix
   */
  boolean factor(
      Iterate point,
      double kept,
      double[] scalarRatios,
      double[] slackRatios,
      BooleanSupplier stop,
      Work work) {
    if (kept < 1) {
      if (deflation == null) {
        deflation = new Deflation(program, products, workspace);
        shift = FIRST_SHIFT;
      }
      deflation.split(point, kept);
    } else {
      deflation = null;
      products.update(scaled, scaled.vectors, workspace.kernels);
    }
    double[] keptRatios = new double[scalarRatios.length];
    Vectors.add(kept, scalarRatios, keptRatios);
    for (; shift <= LAST_SHIFT && !stop.getAsBoolean(); shift *= 10) {
      assemble(keptRatios, slackRatios);
      long start = System.nanoTime();
      boolean factored = system.factor(stop);
      work.choleskyNanos += System.nanoTime() - start;

      if (factored) {
        return deflation == null || deflation.factor(system, scalarRatios);
      }
    }
    return false;
  }

  private void assemble(double[] scalarRatios, double[] slackRatios) {
    Thread[] others = new Thread[columns.length - 1];
    for (int i = 0; i < others.length; i++) {
      int share = i + 1;
      others[i] = new Thread(() -> assembleShare(share, scalarRatios, slackRatios), "schur");
      others[i].start();
    }
    assembleShare(0, scalarRatios, slackRatios);
    // The threads write native memory, so they must end before anything can free it.
    boolean interrupted = false;
    for (Thread other : others) {
      while (other.isAlive()) {
        try {
          other.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void assembleShare(int share, double[] scalarRatios, double[] slackRatios) {
    Rows rows = program.rows;
    double[] column = columns[share];
    for (int r = share; r < size; r += columns.length) {
      Arrays.fill(column, r, size, 0);
      for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
        if (deflation == null) {
          addTerm(t, rows.termStart[r], 0.5, products.lefts, products.rights, column);
        } else {
          addTerm(
              t, rows.termStart[r], 0.25, deflation.light.lefts, deflation.heavy.rights, column);
          addTerm(
              t, rows.termStart[r], 0.25, deflation.heavy.lefts, deflation.light.rights, column);
        }
      }
      for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
        int j = rows.scalar[e];
        double factor = rows.scalarWeight[e] * scalarRatios[j];
        for (int k = 0; k < holders[j].length && holders[j][k] >= r; k++) {
          column[holders[j][k]] += factor * holdings[j][k];
        }
      }
      // An equality that says 0 = 0 has an empty column.
      column[r] = column[r] + slackRatios[r] == 0 ? 1 : column[r] * (1 + shift) + slackRatios[r];
      system.setColumn(r, column);
    }
  }

  private void addTerm(
      int term, int from, double factor, double[] us, double[] vs, double[] column) {
    Rows rows = program.rows;
    int[] left = rows.left;
    int[] plus = rows.plus;
    int[] minus = rows.minus;
    double[] weight = rows.weight;

    int u = left[term] * program.vectorCount;
    int v = term * program.vectorCount;
    for (int t = from; t < rowOfTerm.length; t++) {
      double along = us[u + left[t]] * (vs[v + plus[t]] - vs[v + minus[t]]);
      double across = vs[v + left[t]] * (us[u + plus[t]] - us[u + minus[t]]);
      column[rowOfTerm[t]] += factor * weight[t] * (along + across);
    }
  }

  /** Replaces errors in the rows by the change of multipliers that removes them. */
  void solve(double[] x) {
    system.forward(x, 1);
    if (deflation != null) {
      deflation.project(x);
    }
    system.backward(x);
  }

  /** Improves the primal step that the last solve's multipliers give. */
  void correct(double[] matrix, double[] scalars, double[] scalarRatios) {
    if (deflation != null) {
      deflation.correct(matrix, scalars, scalarRatios);
    }
  }

  /** See {@link Deflation#withhold}. */
  void withhold(double[] matrix, double[] scalars, double[] scalarRatios) {
    if (deflation != null) {
      deflation.withhold(matrix, scalars, scalarRatios);
    }
  }

  boolean deflated() {
    return deflation != null;
  }
}
