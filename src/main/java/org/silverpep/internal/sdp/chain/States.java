package org.silverpep.internal.sdp.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.sdp.Tuning;
import org.silverpep.internal.sdp.VectorTable;

/**
 * Sweeps over the coordinates, forwards or backwards, and keeps a basis for the parts of vectors
 * that lie behind: the states. Only vectors that rows ahead still use are followed. For gradient
 * descent all later iterates have the same part behind, so they make one state between them.
 *
 * <p>The basis comes from Gaussian elimination. An entry counts as zero only beside the terms that
 * it is the difference of, so a wrong guess at the sizes can cost accuracy but hides no vector.
 */
final class States {
  private static final double[] NONE = new double[0];

  private final VectorTable table;
  private final double[] lengths;

  /** For each vector, its part behind in the states, and the sizes of the terms of each entry. */
  private final double[][] coefficients;

  private final double[][] terms;

  /** The length of each state at the guessed sizes. */
  private double[] sizes = NONE;

  private double[] matrix = NONE;
  private double[] magnitudes = NONE;

  States(VectorTable table, double[] lengths) {
    this.table = table;
    this.lengths = lengths;
    coefficients = new double[table.count()][];
    terms = new double[table.count()][];
    Arrays.fill(coefficients, NONE);
    Arrays.fill(terms, NONE);
  }

  int count() {
    return sizes.length;
  }

  /** Returns a vector's part behind. Missing entries are zero. */
  double[] of(int vector) {
    return coefficients[vector];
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
      coefficients[vectors[i]] = NONE;
      terms[vectors[i]] = NONE;
    }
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
      for (int i = 0; i < vectors.length; i++) {
        if (matrix[i * width + column] != 0) {
          eliminate(i, vectors[i], states.size(), state, stateTerms, column);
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
    int count = 0;
    for (int v = 0; v < vectors.length; v++) {
      boolean behind = coefficients[v].length > 0 || (table.from[v] < end && table.end(v) > first);
      if (behind && stillUsed.test(v)) {
        vectors[count++] = v;
      } else {
        coefficients[v] = NONE;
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
        boolean present = c < coefficients[v].length;
        matrix[at + c] = present ? coefficients[v][c] : 0;
        magnitudes[at + c] = present ? terms[v][c] : 0;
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
      int i, int vector, int index, double[] state, double[] stateTerms, int column) {
    int at = i * state.length;
    double factor = matrix[at + column] / state[column];
    double factorTerms = magnitudes[at + column] / Math.abs(state[column]);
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
    coefficients[vector] = Arrays.copyOf(coefficients[vector], index + 1);
    coefficients[vector][index] = factor;
    terms[vector] = Arrays.copyOf(terms[vector], index + 1);
    terms[vector][index] = factorTerms;
  }
}
