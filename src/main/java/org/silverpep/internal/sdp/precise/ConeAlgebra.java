package org.silverpep.internal.sdp.precise;

import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.DoubleDoubleCholesky;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;

/** The algebra of the cone: a matrix block, then scalars that multiply one by one. */
final class ConeAlgebra {
  private final int order;
  private final int square;
  private final int length;

  ConeAlgebra(SparseProgram program) {
    order = program.order;
    square = order * order;
    length = program.length;
  }

  /** Returns the symmetric part of the product a b c. */
  DoubleDoubleArray product(DoubleDoubleArray a, DoubleDoubleArray b, DoubleDoubleArray c) {
    DoubleDoubleArray product = multiply(a, multiply(b, c));
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        DD mean = product.get(i * order + j).add(product.get(j * order + i)).multiply(0.5);
        product.set(i * order + j, mean);
        product.set(j * order + i, mean);
      }
    }
    return product;
  }

  private DoubleDoubleArray multiply(DoubleDoubleArray a, DoubleDoubleArray b) {
    DoubleDoubleArray product = new DoubleDoubleArray(length);
    for (int k = 0; k < square; k++) {
      product.add(k / order * order, a.get(k), b, k % order * order, order);
    }
    for (int k = square; k < length; k++) {
      product.set(k, a.get(k).multiply(b.get(k)));
    }
    return product;
  }

  DoubleDoubleCholesky factor(DoubleDoubleArray x) {
    return new DoubleDoubleCholesky(order, x, 0);
  }

  DoubleDoubleArray inverse(DoubleDoubleArray x, DoubleDoubleCholesky factor) {
    DoubleDoubleArray inverse = new DoubleDoubleArray(length);
    inverse.add(DD.ONE, factor.inverse());
    for (int k = square; k < length; k++) {
      inverse.set(k, x.get(k).reciprocal());
    }
    return inverse;
  }

  /** Returns the longest step from x that stays in the cone, or NaN after an overflow. */
  double reach(DoubleDoubleArray x, DoubleDoubleCholesky factor, DoubleDoubleArray direction) {
    double[] relative = factor.relative(direction);
    if (!Double.isFinite(Vectors.dot(relative, relative))) {
      return Double.NaN;
    }
    double least = order == 0 ? 0 : Kernels.plain().smallestEigenvalue(order, relative);
    for (int k = square; k < length; k++) {
      least = Math.min(least, direction.rounded(k) / x.rounded(k));
    }
    return least >= 0 ? Double.POSITIVE_INFINITY : -1 / least;
  }
}
