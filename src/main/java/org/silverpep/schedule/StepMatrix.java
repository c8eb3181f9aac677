package org.silverpep.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.method.MatrixJson;

/**
 * The coefficients of a method whose steps combine all earlier gradients and subgradients, in units
 * of 1/L. With g[j] the gradient of f at y[j], and s[j+1] the subgradient of h that the prox gives
 * at x[j+1],
 *
 * <pre>
 * y[t]   = x[t] - sum over j &lt; t  of (A[t][j] g[j] + B[t][j] s[j+1])
 * x[t+1] = x[t] - sum over j &lt;= t of (G[t][j] g[j] + S[t][j] s[j+1])
 * </pre>
 *
 * <p>So x[t+1] is a point of the prox of S[t][t] h. A row of G must have the same sum as that of S,
 * and one of A as that of B: otherwise the method would move away from a minimiser at which the
 * gradient is not zero. The last entry of a row of G or A counts as the number that makes the sums
 * exactly equal. Immutable; {@link Schedules#of(StepMatrix)} makes it a schedule.
 */
public final class StepMatrix implements Memory {
  /** The most rows that a matrix may have. */
  public static final int MAX_ROWS = MatrixJson.MOST;

  static final double LARGEST = 1e100;

  /** Two sums that differ by less, relative to their terms, are equal but for rounding. */
  private static final double ROUNDING = 1e-13;

  private final double[][] gradients;
  private final double[][] subgradients;
  private final double[][] lookaheadGradients;
  private final double[][] lookaheadSubgradients;
  private final boolean hasProx;

  private StepMatrix(double[][] g, double[][] s, double[][] a, double[][] b, boolean hasProx) {
    int n = g.length;
    if (n < 1 || n > MAX_ROWS) {
      throw new IllegalArgumentException(
          "the matrix has " + n + " rows, but must have between 1 and " + MAX_ROWS);
    }
    gradients = triangle(g, n, 1, "the matrix");
    subgradients = triangle(s, n, 1, "the matrix of subgradients");
    lookaheadGradients = triangle(a, n, 0, "the lookahead");
    lookaheadSubgradients = triangle(b, n, 0, "the lookahead of subgradients");
    this.hasProx = hasProx;
    for (int t = 0; t < n; t++) {
      requireEqualSums(gradients[t], subgradients[t], "x" + (t + 1));
      requireEqualSums(lookaheadGradients[t], lookaheadSubgradients[t], "y" + t);
      if (hasProx && step(t) <= 0) {
        throw new IllegalArgumentException(
            "the prox step to x" + (t + 1) + " is " + step(t) + ", but must be positive");
      }
    }
  }

  /**
   * Returns the method {@code x[t+1] = x[t] - sum of H[t][j] grad f(x[j])}, which has no prox. Here
   * and below, a row may end at the diagonal or go on with zeros.
   */
  public static StepMatrix of(double[][] rows) {
    double[][] none = zeros(rows.length);
    return new StepMatrix(rows, rows, none, none, false);
  }

  /** Returns the proximal method with G = S and A = B, as all the built-in ones have. */
  public static StepMatrix proximal(double[][] rows, double[][] lookahead) {
    return proximal(rows, rows, lookahead, lookahead);
  }

  /** Returns the proximal method with the matrices G, S, A and B. */
  public static StepMatrix proximal(
      double[][] gradients,
      double[][] subgradients,
      double[][] lookaheadGradients,
      double[][] lookaheadSubgradients) {
    return new StepMatrix(gradients, subgradients, lookaheadGradients, lookaheadSubgradients, true);
  }

  /** Returns the method of H alone, or of G, S, A and B: the inverse of {@link #tables}. */
  public static StepMatrix ofTables(List<double[][]> tables) {
    if (tables.size() != 1 && tables.size() != 4) {
      throw new IllegalArgumentException("a method has one table or four, not " + tables.size());
    }
    return tables.size() == 1
        ? of(tables.get(0))
        : proximal(tables.get(0), tables.get(1), tables.get(2), tables.get(3));
  }

  private static double[][] zeros(int n) {
    return IntStream.range(0, Math.min(n, MAX_ROWS))
        .mapToObj(double[]::new)
        .toArray(double[][]::new);
  }

  /** Returns a copy in which row t has t + {@code diagonal} entries. */
  private static double[][] triangle(double[][] rows, int n, int diagonal, String what) {
    if (rows.length != n) {
      throw new IllegalArgumentException(
          what + " has " + rows.length + " rows, but the method has " + n + " steps");
    }
    double[][] copy = new double[n][];
    for (int t = 0; t < n; t++) {
      double[] row = rows[t];
      String place = "row " + (t + 1) + " of " + what;
      int length = t + diagonal;
      if (row.length < length) {
        throw new IllegalArgumentException(
            place + " ends after column " + row.length + ", but must reach column " + length);
      }
      for (int j = 0; j < row.length; j++) {
        if (j < length ? !(Math.abs(row[j]) <= LARGEST) : row[j] != 0) {
          throw new IllegalArgumentException(
              (place + " has " + row[j] + " in column " + (j + 1))
                  + (j < length
                      ? ", but no entry may exceed " + LARGEST + " in size"
                      : ", but must be lower triangular: no step can use a later gradient"));
        }
      }
      copy[t] = Arrays.stream(row, 0, length).map(entry -> entry + 0.0).toArray();
    }
    return copy;
  }

  private static void requireEqualSums(
      double[] ofGradients, double[] ofSubgradients, String point) {
    double excess = 0;
    double size = 0;
    for (int j = 0; j < ofGradients.length; j++) {
      excess += ofGradients[j] - ofSubgradients[j];
      size += Math.abs(ofGradients[j]) + Math.abs(ofSubgradients[j]);
    }
    if (Math.abs(excess) > ROUNDING * size) {
      throw new IllegalArgumentException(
          "in "
              + point
              + " the gradients' coefficients add up to "
              + Arrays.stream(ofGradients).sum()
              + " and the subgradients' to "
              + Arrays.stream(ofSubgradients).sum()
              + "; the sums must be equal, or the method moves away from a minimiser");
    }
  }

  /** Returns the number of steps. */
  public int n() {
    return gradients.length;
  }

  @Override
  public boolean hasProx() {
    return hasProx;
  }

  /** Returns G, which is H for a method with no prox. Row t has t + 1 entries. */
  public double[][] gradients() {
    return scaled(gradients, n(), 1);
  }

  /** Returns S; for a method with no prox, G. */
  public double[][] subgradients() {
    return scaled(subgradients, n(), 1);
  }

  /** Returns A. Row t has t entries. */
  public double[][] lookaheadGradients() {
    return scaled(lookaheadGradients, n(), 1);
  }

  /** Returns B. Row t has t entries. */
  public double[][] lookaheadSubgradients() {
    return scaled(lookaheadSubgradients, n(), 1);
  }

  /** Returns H alone if the method has no prox, and otherwise G, S, A and B. */
  public List<double[][]> tables() {
    return hasProx
        ? List.of(gradients(), subgradients(), lookaheadGradients(), lookaheadSubgradients())
        : List.<double[][]>of(gradients());
  }

  double step(int t) {
    return subgradients[t][t];
  }

  StepMatrix times(double factor) {
    return new StepMatrix(
        scaled(gradients, n(), factor),
        scaled(subgradients, n(), factor),
        scaled(lookaheadGradients, n(), factor),
        scaled(lookaheadSubgradients, n(), factor),
        hasProx);
  }

  /** Returns the first rows, with these steps on the diagonal. */
  StepMatrix withDiagonal(double[] steps) {
    int n = steps.length;
    double[][] g = scaled(gradients, n, 1);
    double[][] s = scaled(subgradients, n, 1);
    for (int t = 0; t < n; t++) {
      if (steps[t] != s[t][t]) {
        g[t][t] = steps[t] + (g[t][t] - s[t][t]);
        s[t][t] = steps[t];
      }
    }
    return new StepMatrix(
        g, s, scaled(lookaheadGradients, n, 1), scaled(lookaheadSubgradients, n, 1), hasProx);
  }

  private static double[][] scaled(double[][] rows, int count, double factor) {
    return Arrays.stream(rows, 0, count)
        .map(row -> Arrays.stream(row).map(entry -> factor * entry).toArray())
        .toArray(double[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StepMatrix that
        && hasProx == that.hasProx
        && Arrays.deepEquals(gradients, that.gradients)
        && Arrays.deepEquals(subgradients, that.subgradients)
        && Arrays.deepEquals(lookaheadGradients, that.lookaheadGradients)
        && Arrays.deepEquals(lookaheadSubgradients, that.lookaheadSubgradients);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(gradients);
  }

  @Override
  public String toString() {
    return Arrays.deepToString(gradients);
  }
}
