package org.silverpep.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.silverpep.internal.exact.form.ExactSum;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.run.Deadline;

/**
 * Guesses the directions along which every proof's matrix must vanish. The solver's matrix only
 * nearly does, and is then a little indefinite.
 */
public final class NullDirections {
  /** Past this order the guess from eigenvectors is not worth its exact equations. */
  private static final int MOST_ORDER = 20;

  /** The error of an eigenvector whose eigenvalue is the solver's residual. */
  private static final double ERROR = 1e-5;

  /** The most that the terms of a guessed entry may multiply to. */
  private static final double MOST_PRODUCT = 1e9;

  private NullDirections() {}

  /** Returns the basis vectors that are in products, though their squares have no weight. */
  static List<Sparse> withoutSquares(List<Sparse> matrix) {
    return IntStream.range(0, matrix.size())
        .filter(k -> !matrix.get(k).isZero() && matrix.get(k).get(k).signum() <= 0)
        .mapToObj(Sparse::unit)
        .toList();
  }

  /**
   * Returns simple vectors near the eigenvectors of negligible eigenvalues, on some indices.
   *
   * @param sizes the size of the terms that went into each diagonal entry
   */
  static List<Sparse> nearlyNull(
      List<Sparse> matrix, BitSet indices, double[] sizes, double negligible) {
    int[] used = indices.stream().filter(k -> !matrix.get(k).isZero()).toArray();
    if (used.length > MOST_ORDER || used.length == 0) {
      return List.of();
    }
    double[] scale =
        Arrays.stream(used).mapToDouble(k -> sizes[k] > 0 ? 1 / Math.sqrt(sizes[k]) : 1).toArray();
    double[][] rounded = new double[used.length][used.length];
    for (int a = 0; a < used.length; a++) {
      Sparse row = matrix.get(used[a]);
      Arrays.setAll(rounded[a], b -> row.get(used[b]).rounded());
    }
    List<Sparse> guessed = new ArrayList<>();
    for (Sparse vector : nearlyNull(rounded, scale, negligible)) {
      Sparse placed = new Sparse();
      vector.entries().forEach((a, entry) -> placed.add(used[a], entry));
      guessed.add(placed);
    }
    return guessed;
  }

  /**
   * Returns simple vectors near the eigenvectors of negligible eigenvalues, or none if one is not.
   *
   * @param scale what each row and column is multiplied by before the eigenvalues are taken
   */
  public static List<Sparse> nearlyNull(double[][] matrix, double[] scale, double negligible) {
    double[][] scaled = new double[scale.length][scale.length];
    for (int a = 0; a < scale.length; a++) {
      for (int b = 0; b <= a; b++) {
        scaled[a][b] = matrix[a][b] * scale[a] * scale[b];
        scaled[b][a] = scaled[a][b];
        if (!Double.isFinite(scaled[a][b])) {
          return List.of();
        }
      }
    }
    EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(scaled, false));
    List<double[]> vectors = new ArrayList<>();
    for (int k = 0; k < scale.length; k++) {
      if (eigen.getRealEigenvalue(k) < negligible) {
        vectors.add(eigen.getEigenvector(k).toArray());
      }
    }
    int[] pivots = echelon(vectors);
    List<Sparse> guessed = new ArrayList<>();
    for (int v = 0; v < pivots.length; v++) {
      Sparse simplified = new Sparse();
      for (int a = 0; a < scale.length; a++) {
        double entry = vectors.get(v)[a];
        if (Math.abs(entry) > ERROR) {
          double unscaled = entry * scale[a] / scale[pivots[v]];
          Optional<Rational> simple =
              Fractions.near(unscaled, ERROR / Math.abs(entry), MOST_PRODUCT);
          if (simple.isEmpty()) {
            return List.of();
          }
          simplified.add(a, simple.get());
        }
      }
      guessed.add(simplified);
    }
    return guessed;
  }

  /**
   * Returns the directions that change none of some squares, and along which the matrix has
   * products but no square. Tilting f by a linear function and a set's normals against it is one.
   */
  static List<Sparse> unseenBy(ExactSum squares, List<Sparse> matrix, Deadline stop) {
    List<Sparse> guessed = new ArrayList<>();
    for (Sparse direction : ModularNullSpace.of(squares.matrix(matrix.size(), stop), stop)) {
      Sparse image = new Sparse();
      direction.entries().forEach((k, entry) -> image.add(entry, matrix.get(k)));
      if (!image.isZero() && image.dot(direction).signum() <= 0) {
        guessed.add(direction);
      }
    }
    return guessed;
  }

  /** Gives each vector an entry of 1 where the others have 0, and returns those places. */
  private static int[] echelon(List<double[]> vectors) {
    int[] pivots = new int[vectors.size()];
    for (int v = 0; v < pivots.length; v++) {
      double[] vector = vectors.get(v);
      int pivot =
          IntStream.range(0, vector.length)
              .reduce((a, b) -> Math.abs(vector[b]) > Math.abs(vector[a]) ? b : a)
              .orElseThrow();
      double lead = vector[pivot];
      Arrays.setAll(vector, a -> vector[a] / lead);
      for (int other = 0; other < pivots.length; other++) {
        if (other != v) {
          Vectors.add(-vectors.get(other)[pivot], vector, vectors.get(other));
        }
      }
      pivots[v] = pivot;
    }
    return pivots;
  }
}
