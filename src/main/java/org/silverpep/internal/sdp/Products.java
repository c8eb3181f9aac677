package org.silverpep.internal.sdp;

import static org.silverpep.internal.linalg.Kernels.Transpose.SECOND;

import org.silverpep.internal.linalg.Kernels;

/** Tables of the inner products of each u, and of each term's right side, with all the vectors. */
final class Products {
  final double[] lefts;
  final double[] rights;

  Products(Program program, Workspace workspace, Workspace.Use use) {
    lefts = new double[Math.multiplyExact(program.lefts, program.vectorCount)];
    rights = workspace.array(use, Math.multiplyExact(program.rows.terms, program.vectorCount));
  }

  /** Fills the tables. The others are the rows' vectors, or those with coordinates reweighted. */
  void update(ScaledRows rows, double[] others, Kernels kernels) {
    int count = rows.program.vectorCount;
    int order = rows.program.order;
    kernels.multiply(SECOND, rows.program.lefts, count, order, rows.vectors, others, lefts);
    kernels.multiply(SECOND, rows.program.rows.terms, count, order, rows.rights, others, rights);
  }
}
