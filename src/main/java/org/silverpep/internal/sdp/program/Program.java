package org.silverpep.internal.sdp.program;

import org.silverpep.internal.linalg.Vectors;

/**
 * Maximise an objective over a matrix X, positive semidefinite, and scalars z, each free or
 * non-negative, subject to rows {@code sum of c u'X(v - v') + a'z <= b} (or = b).
 *
 * <p>The u and v come from one short list of vectors, and no row's matrix is ever formed. Several
 * semidefinite blocks are the diagonal blocks of X: no row reads the entries between them.
 */
public final class Program {
  public final int order;

  /** The vectors. The first {@code lefts} of them are those that serve as a u. */
  public final VectorTable table;

  public final int vectorCount;
  public final int lefts;
  public final boolean[] free;

  /** The constraints, followed by the objective. */
  public final Rows rows;

  Program(VectorTable table, int lefts, boolean[] free, Rows rows) {
    this.table = table;
    order = table.order;
    vectorCount = table.count();
    this.lefts = lefts;
    this.free = free;
    this.rows = rows;
  }

  /** Returns the order of X. */
  public int order() {
    return order;
  }

  /** Returns the number of constraints, which is also the index of the objective's row. */
  public int size() {
    return rows.count - 1;
  }

  /** Returns the relaxation that keeps the given constraints, in the given order. */
  public Program select(int[] constraints) {
    Rows selected = new Rows();
    for (int r : constraints) {
      selected.copy(rows, r);
    }
    selected.copy(rows, size());
    return new Program(table, lefts, free, selected);
  }

  /** Returns the objective's constant. */
  public double offset() {
    return -rows.bound[size()];
  }

  /** Returns a'z for one row. */
  public double scalarPart(int r, double[] z) {
    double sum = 0;
    for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
      sum += rows.scalarWeight[e] * z[rows.scalar[e]];
    }
    return sum;
  }

  /** Adds to sums the scalars' coefficients in the weighted sum of all rows. */
  public void scalarAdjoint(double[] weights, double[] sums) {

    for (int r = 0; r < rows.count; r++) {
      for (int e = rows.scalarStart[r]; e < rows.scalarStart[r + 1]; e++) {
        sums[rows.scalar[e]] += rows.scalarWeight[e] * weights[r];
      }
    }
  }

  /** Adds weight times u (v - v')' for each term of a row to a matrix of order {@link #order}. */
  public void addMatrix(int r, double weight, double[] matrix) {
    double[] right = new double[order];
    double[] vectors = table.packed();
    for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
      difference(vectors, t, right, 0);
      for (int i = 0; i < order; i++) {
        double left = vectors[rows.left[t] * order + i];
        if (left != 0) {
          Vectors.add(weight * left, right, 0, matrix, i * order, order);
        }
      }
    }
  }

  /** Stores c (v - v') of a term at an offset, given the vectors in some basis. */
  public void difference(double[] basis, int term, double[] target, int offset) {
    int plus = rows.plus[term] * order;
    int minus = rows.minus[term] * order;
    double weight = rows.weight[term];
    for (int k = 0; k < order; k++) {
      target[offset + k] = weight * (basis[plus + k] - basis[minus + k]);
    }
  }
}
