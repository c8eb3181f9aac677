package org.silverpep.internal.sdp.chordal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.sdp.program.Tuning;
import org.silverpep.internal.sdp.program.VectorTable;

/**
 * Finds the separators of the chain. It sweeps a cut over the coordinates, forwards or backwards. A
 * vector's <em>part behind</em> is its coordinates that the cut has passed. The <em>states</em> are
 * a basis for the parts behind of all vectors that rows ahead of the cut still use. For gradient
 * descent all later iterates have the same part behind, the current iterate, so they need one
 * state.
 *
 * <p>The basis comes from Gaussian elimination. An entry counts as zero only beside the terms that
 * it is the difference of, so a wrong guess at the sizes can cost accuracy but hides no vector.
 */
final class States {
  private static final double[] NONE = new double[0];

  private final VectorTable table;
  private final double[] lengths;

  /** The vectors that are followed, in ascending order. */
  private int[] followed = {};

  /** For each state, the coefficient of each of those vectors, and the size of its terms. */
  private double[] coefficients = NONE;

  private double[] terms = NONE;

  /** The length of each state at the guessed sizes. */
  private double[] sizes = NONE;

  private double[] matrix = NONE;
  private double[] magnitudes = NONE;

  States(VectorTable table, double[] lengths) {
    this.table = table;
    this.lengths = lengths;
  }

  int count() {
    return sizes.length;
  }

  /** Returns a vector's part behind. Missing entries are zero. */
  double[] of(int vector) {
    int row = Arrays.binarySearch(followed, vector);
    double[] part = new double[row < 0 ? 0 : count()];
    Arrays.setAll(part, s -> coefficients[s * followed.length + row]);
    return part;
  }

  /**
   * Passes some coordinates. Returns each new state in the old states followed by these
   * coordinates, or null if there are too many.
   */
  double @Nullable [][] pass(int first, int end, IntPredicate stillUsed) {
    int old = count();
    int width = old + end - first;
    double[] weights = Arrays.copyOf(sizes, width);
    System.arraycopy(lengths, first, weights, old, end - first);
    int[] vectors = load(first, end, stillUsed);
    double[] norms = new double[vectors.length];
    double[] peaks = new double[vectors.length];
    for (int i = 0; i < vectors.length; i++) {
      norms[i] = peak(i, weights);
      peaks[i] = norms[i];
    }
    followed = vectors;
    List<double[]> states = new ArrayList<>();
    for (int pivot = pivot(peaks, norms); pivot >= 0; pivot = pivot(peaks, norms)) {
      if (states.size() == Tuning.MOST_STATES) {
        return null;
      }
      double[] state = Arrays.copyOfRange(matrix, pivot * width, (pivot + 1) * width);
      double[] stateTerms = Arrays.copyOfRange(magnitudes, pivot * width, (pivot + 1) * width);
      int column = 0;
      while (Math.abs(state[column]) * weights[column] < peaks[pivot]) {
        column++;
      }
      int at = states.size() * vectors.length;
      if (coefficients.length < at + vectors.length) {
        coefficients = Arrays.copyOf(coefficients, 2 * (at + vectors.length));
        terms = Arrays.copyOf(terms, coefficients.length);
      }
      for (int i = 0; i < vectors.length; i++) {
        coefficients[at + i] = matrix[i * width + column] / state[column];
        terms[at + i] = magnitudes[i * width + column] / Math.abs(state[column]);
        if (matrix[i * width + column] != 0) {
          eliminate(i, coefficients[at + i], terms[at + i], state, stateTerms, column);
          peaks[i] = peak(i, weights);
        }
      }
      states.add(state);
    }
    sizes = new double[states.size()];
    for (int s = 0; s < sizes.length; s++) {
      for (int c = 0; c < width; c++) {
        sizes[s] = Math.hypot(sizes[s], states.get(s)[c] * weights[c]);
      }
    }
    return states.toArray(new double[0][]);
  }

  /** Fills the matrix with a row for each vector that has a part behind, and returns those. */
  private int[] load(int first, int end, IntPredicate stillUsed) {
    int[] vectors = new int[table.count()];
    int[] rows = new int[vectors.length];
    int count = 0;
    for (int v = 0, next = 0; v < vectors.length; v++) {
      int row = next < followed.length && followed[next] == v ? next++ : -1;
      if ((row >= 0 || (table.from[v] < end && table.end(v) > first)) && stillUsed.test(v)) {
        rows[count] = row;
        vectors[count++] = v;
      }
    }
    int old = count();
    int width = old + end - first;
    if (matrix.length < count * width) {
      matrix = new double[2 * count * width];
      magnitudes = new double[matrix.length];
    }
    for (int i = 0, at = 0; i < count; i++, at += width) {
      int v = vectors[i];
      for (int c = 0; c < old; c++) {
        matrix[at + c] = rows[i] < 0 ? 0 : coefficients[c * followed.length + rows[i]];
        magnitudes[at + c] = rows[i] < 0 ? 0 : terms[c * followed.length + rows[i]];
      }
      table.copy(v, first, end, matrix, at + old);
      for (int c = old; c < width; c++) {
        magnitudes[at + c] = Math.abs(matrix[at + c]);
      }
    }
    return Arrays.copyOf(vectors, count);
  }

  private double peak(int i, double[] weights) {
    double peak = 0;
    for (int c = 0, at = i * weights.length; c < weights.length; c++, at++) {
      double size = Math.abs(matrix[at]) * weights[c];
      peak = size > peak ? size : peak;
    }
    return peak;
  }

  /** Returns the row that the states so far explain least, or -1 if they explain all. */
  private static int pivot(double[] peaks, double[] norms) {
    int pivot = -1;
    double most = 0;
    for (int i = 0; i < peaks.length; i++) {
      if (peaks[i] > 0 && (pivot < 0 || peaks[i] / norms[i] > most)) {
        pivot = i;
        most = peaks[i] / norms[i];
      }
    }
    return pivot;
  }

  private void eliminate(
      int i, double factor, double factorTerms, double[] state, double[] stateTerms, int column) {
    int at = i * state.length;
    for (int c = 0; c < state.length; c++) {
      if (state[c] != 0) {
        double size = Math.abs(factor) * stateTerms[c];
        double through = factorTerms * Math.abs(state[c]);
        size = through > size ? through : size;
        size = magnitudes[at + c] > size ? magnitudes[at + c] : size;
        double rest = matrix[at + c] - factor * state[c];
        boolean cancelled = c == column || Math.abs(rest) <= Tuning.CANCELLED * size;
        matrix[at + c] = cancelled ? 0 : rest;
        magnitudes[at + c] = cancelled ? 0 : size;
      }
    }
  }
}
