package org.silverpep.internal.sdp.newton;

import java.util.Arrays;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Rows;

/**
 * The columns of one block's Schur matrix. The entry of terms (u, v) and (p, q) is {@code
 * ((u'p)(v'q) + (u'q)(v'p)) / 2} in the scaled basis, which two tables of inner products give in
 * O(1).
 */
public final class SchurColumns {
  private final Rows rows;
  private final int size;
  private final int vectorCount;
  private final int[] rowOfTerm;
  private final int firstScalar;

  /** For each scalar from the first, the rows that hold it and its coefficients there. */
  private final int[][] holders;

  private final double[][] holdings;

  /** Prepares for the rows of a program. */
  public SchurColumns(Program program) {
    rows = program.rows;
    size = program.size();
    vectorCount = program.vectorCount;
    rowOfTerm = new int[rows.termStart[size]];
    int first = Integer.MAX_VALUE;
    int end = 0;
    for (int e = 0; e < rows.scalarStart[size]; e++) {
      first = Math.min(first, rows.scalar[e]);
      end = Math.max(end, rows.scalar[e] + 1);
    }
    firstScalar = Math.min(first, end);
    int[] counts = new int[end - firstScalar];
    for (int e = 0; e < rows.scalarStart[size]; e++) {
      counts[rows.scalar[e] - firstScalar]++;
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
        int j = rows.scalar[e] - firstScalar;
        holders[j][--counts[j]] = r; // Descending, so that a column can stop at the diagonal.
        holdings[j][counts[j]] = rows.scalarWeight[e];
      }
    }
  }

  /**
   * Sets column r, from the diagonal down, to the part of the scalars with a share of each ratio.
   */
  public void begin(int r, double share, double[] scalarRatios, double[] column) {
    Arrays.fill(column, r, size, 0);
    for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
      int[] holder = holders[rows.scalar[e] - firstScalar];
      double[] holding = holdings[rows.scalar[e] - firstScalar];
      double factor = share * rows.scalarWeight[e] * scalarRatios[rows.scalar[e]];
      for (int k = 0; k < holder.length && holder[k] >= r; k++) {
        column[holder[k]] += factor * holding[k];
      }
    }
  }

  /** Adds a share of the part of the matrix, with the u's products from one table. */
  public void add(int r, double share, Products lefts, Products rights, double[] column) {
    for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
      addTerm(t, rows.termStart[r], share / 2, lefts.lefts, rights.rights, column);
    }
  }

  /** Adds the slack's ratio, and raises the diagonal by a share of itself. */
  public static void finish(int r, double shift, double slackRatio, double[] column) {
    // An equality that says 0 = 0 has an empty column.
    column[r] = column[r] + slackRatio == 0 ? 1 : column[r] * (1 + shift) + slackRatio;
  }

  private void addTerm(
      int term, int from, double factor, double[] us, double[] vs, double[] column) {
    int[] left = rows.left;
    int[] plus = rows.plus;
    int[] minus = rows.minus;
    double[] weight = rows.weight;
    int u = left[term] * vectorCount;
    int v = term * vectorCount;
    for (int t = from; t < rowOfTerm.length; t++) {
      double along = us[u + left[t]] * (vs[v + plus[t]] - vs[v + minus[t]]);
      double across = vs[v + left[t]] * (us[u + plus[t]] - us[u + minus[t]]);
      column[rowOfTerm[t]] += factor * weight[t] * (along + across);
    }
  }
}
