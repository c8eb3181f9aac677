package org.silverpep.internal.sdp.precise;

import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.linalg.Wide;
import org.silverpep.internal.linalg.WideCholesky;

/** The algebra of the cone: a matrix block, then scalars that multiply one by one. */
final class Cone {
  private final int order;
  private final int square;
  private final int length;

  Cone(SparseProgram program) {
    order = program.order;
    square = order * order;
    length = program.length;
  }

  /** Returns the symmetric part of the product a b c. */
  Wide product(Wide a, Wide b, Wide c) {
    Wide product = multiply(a, multiply(b, c));
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        DD mean = product.get(i * order + j).add(product.get(j * order + i)).multiply(0.5);
        product.set(i * order + j, mean);
        product.set(j * order + i, mean);
      }
    }
    return product;
  }

  private Wide multiply(Wide a, Wide b) {
    Wide product = new Wide(length);
    for (int k = 0; k < square; k++) {
      product.add(k / order * order, a.get(k), b, k % order * order, order);
    }
    for (int k = square; k < length; k++) {
      product.set(k, a.get(k).multiply(b.get(k)));
    }
    return product;
  }

  WideCholesky factor(Wide x) {
    return new WideCholesky(order, x, 0);
  }

  Wide inverse(Wide x, WideCholesky factor) {
    Wide inverse = new Wide(length);
    inverse.add(DD.ONE, factor.inverse());
    for (int k = square; k < length; k++) {
      inverse.set(k, x.get(k).reciprocal());
    }
    return inverse;
  }

  /** Returns the longest step from x that stays in the cone, or NaN after an overflow. */
  double reach(Wide x, WideCholesky factor, Wide direction) {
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
