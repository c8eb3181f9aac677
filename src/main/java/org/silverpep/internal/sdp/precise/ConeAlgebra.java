package org.silverpep.internal.sdp.precise;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.DoubleDoubleCholesky;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;

/**
 * A product of semidefinite blocks and non-negative scalars. A point is one array: each block row
 * by row, and then the scalars.
 */
public final class ConeAlgebra {
  final int[] orders;

  /** Where each block starts, and then where the scalars do. */
  final int[] starts;

  /** For each place in a block: its block, and the places on the diagonal in its row and column. */
  final int[] blocks;

  final int[] rowDiagonals;
  final int[] columnDiagonals;

  /** Lays out blocks of these orders. */
  public ConeAlgebra(int[] orders) {
    this.orders = orders.clone();
    starts = new int[orders.length + 1];
    for (int b = 0; b < orders.length; b++) {
      starts[b + 1] = starts[b] + orders[b] * orders[b];
    }
    blocks = new int[firstScalar()];
    rowDiagonals = new int[blocks.length];
    columnDiagonals = new int[blocks.length];
    for (int b = 0; b < orders.length; b++) {
      for (int k = 0; k < orders[b] * orders[b]; k++) {
        blocks[starts[b] + k] = b;
        rowDiagonals[starts[b] + k] = place(b, k / orders[b], k / orders[b]);
        columnDiagonals[starts[b] + k] = place(b, k % orders[b], k % orders[b]);
      }
    }
  }

  /** Returns the place of an entry of a block. */
  public int place(int block, int i, int j) {
    return starts[block] + i * orders[block] + j;
  }

  /** Returns the place of the first scalar. */
  public int firstScalar() {
    return starts[orders.length];
  }

  /** Returns the place of the transposed entry, which for a scalar is its own. */
  int mirror(int place) {
    return place >= blocks.length ? place : rowDiagonals[place] + columnDiagonals[place] - place;
  }

  /** Returns the symmetric part of the product a b c. */
  DoubleDoubleArray product(DoubleDoubleArray a, DoubleDoubleArray b, DoubleDoubleArray c) {
    DoubleDoubleArray product = multiply(a, multiply(b, c));
    for (int k = 0; k < firstScalar(); k++) {
      if (mirror(k) > k) {
        DD mean = product.get(k).add(product.get(mirror(k))).multiply(0.5);
        product.set(k, mean);
        product.set(mirror(k), mean);
      }
    }
    return product;
  }

  private DoubleDoubleArray multiply(DoubleDoubleArray a, DoubleDoubleArray b) {
    DoubleDoubleArray product = new DoubleDoubleArray(a.length());
    for (int block = 0; block < orders.length; block++) {
      int order = orders[block];
      for (int k = 0; k < order * order; k++) {
        product.add(
            place(block, k / order, 0),
            a.get(starts[block] + k),
            b,
            place(block, k % order, 0),
            order);
      }
    }
    for (int k = firstScalar(); k < a.length(); k++) {
      product.set(k, a.get(k).multiply(b.get(k)));
    }
    return product;
  }

  /** Factors each block. A pivot counts only if it is above a share of its diagonal entry. */
  public List<DoubleDoubleCholesky> factor(DoubleDoubleArray x, double share) {
    return IntStream.range(0, orders.length)
        .mapToObj(b -> new DoubleDoubleCholesky(orders[b], block(x, b), share))
        .toList();
  }

  private DoubleDoubleArray block(DoubleDoubleArray x, int block) {
    return x.slice(starts[block], starts[block + 1]);
  }

  boolean isDefinite(DoubleDoubleArray x, double share) {
    return factor(x, share).stream().allMatch(DoubleDoubleCholesky::definite);
  }

  DoubleDoubleArray inverse(DoubleDoubleArray x, List<DoubleDoubleCholesky> factors) {
    DoubleDoubleArray inverse = new DoubleDoubleArray(x.length());
    for (int b = 0; b < orders.length; b++) {
      inverse.add(starts[b], DD.ONE, factors.get(b).inverse(), 0, orders[b] * orders[b]);
    }
    for (int k = firstScalar(); k < x.length(); k++) {
      inverse.set(k, x.get(k).reciprocal());
    }
    return inverse;
  }

  /** Returns the longest step from x that stays in the cone, or NaN after an overflow. */
  double reach(
      DoubleDoubleArray x, List<DoubleDoubleCholesky> factors, DoubleDoubleArray direction) {
    double least = 0;
    for (int b = 0; b < orders.length; b++) {
      double[] relative = factors.get(b).relative(block(direction, b));
      if (!Double.isFinite(Vectors.dot(relative, relative))) {
        return Double.NaN;
      }
      least = Math.min(least, Kernels.plain().smallestEigenvalue(orders[b], relative));
    }
    for (int k = firstScalar(); k < x.length(); k++) {
      least = Math.min(least, direction.rounded(k) / x.rounded(k));
    }
    return least >= 0 ? Double.POSITIVE_INFINITY : -1 / least;
  }
}
