package org.silverpep.internal.sdp.newton;

import static org.silverpep.internal.linalg.Kernels.Transpose.SECOND;

import java.util.function.IntFunction;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.sdp.program.Program;

/** Tables of the inner products of each u, and of each term's right side, with all the vectors. */
public final class Products {
  final double[] lefts;
  final double[] rights;

  /** Makes the tables, the larger in an array that may have been used before. */
  public Products(Program program, IntFunction<double[]> arrays) {
    lefts = new double[Math.multiplyExact(program.lefts, program.vectorCount)];
    rights = arrays.apply(Math.multiplyExact(program.rows.terms, program.vectorCount));
  }

  /** Fills the tables. The others are the rows' vectors, or those with coordinates reweighted. */
  public void update(ScaledRows rows, double[] others, Kernels kernels) {
    int count = rows.program.vectorCount;
    int order = rows.program.order;
    kernels.multiply(SECOND, rows.program.lefts, count, order, rows.vectors, others, lefts);
    kernels.multiply(SECOND, rows.program.rows.terms, count, order, rows.rights, others, rights);
  }
}
