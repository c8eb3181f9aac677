package org.silverpep.internal.sdp.chordal;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.silverpep.internal.linalg.Vectors;

/**
 * The semidefinite completion: makes one factor of the whole X from the factors of the blocks. Each
 * is rotated so that the vectors it shares with the block before coincide. That needs no more
 * dimensions than the largest block has.
 */
final class Completion {
  final int dimension;

  private final BlockBasis[] bases;
  private final double[][] factors;

  Completion(BlockBasis[] bases, double[][] factors) {
    this.bases = bases;
    this.factors = factors;
    dimension = Arrays.stream(bases).mapToInt(BlockBasis::order).max().orElseThrow();
  }

  /** Returns a row of {@link #dimension} numbers for each of the program's coordinates. */
  double[] factor() {
    double[] whole = new double[bases[bases.length - 1].end * dimension];
    double[][] placed = {};
    for (int k = 0; k < bases.length; k++) {
      BlockBasis basis = bases[k];
      int order = basis.order();
      double[][] turn = turn(BlockBases.images(basis.sharedBefore(), factors[k]), placed);
      for (int i = basis.first; i < basis.end; i++) {
        int row = (basis.past + i - basis.first) * order;
        for (int c = 0; c < order; c++) {
          Vectors.add(factors[k][row + c], turn[c], 0, whole, i * dimension, dimension);
        }
      }
      double[][] images = BlockBases.images(basis.sharedAfter(), factors[k]);
      placed = new double[images.length][dimension];
      for (int s = 0; s < images.length; s++) {
        for (int c = 0; c < order; c++) {
          Vectors.add(images[s][c], turn[c], placed[s]);
        }
      }
    }
    return whole;
  }

  /** Returns the orthogonal matrix that takes some vectors nearest to others (Procrustes). */
  private double[][] turn(double[][] from, double[][] to) {
    double[][] products = new double[dimension][dimension];
    for (int s = 0; s < from.length; s++) {
      double weight = 1 / Vectors.dot(to[s], to[s]);
      for (int c = 0; c < from[s].length && Double.isFinite(weight); c++) {
        Vectors.add(weight * from[s][c], to[s], products[c]);
      }
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(products));
    RealMatrix turn = parts.getU().multiply(parts.getVT());
    return turn.getData();
  }
}
