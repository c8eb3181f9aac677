package org.silverpep.internal.exact.line;

import java.util.Map;
import java.util.TreeMap;
import org.silverpep.internal.exact.Elimination;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.form.Definite;
import org.silverpep.internal.run.Deadline;

/**
 * A linear combination of function values and inner products.
 *
 * @param values the function values
 * @param partners for the vector symbol i, the v of the term ⟨i, v⟩
 */
public record GramExpression(Combination values, Map<Integer, Combination> partners) {
  static final GramExpression ZERO = new GramExpression(Combination.ZERO, Map.of());

  /** Up to this order a singular form is proved too, by elimination. */
  private static final int MOST_ELIMINATED = 48;

  private static final Surd RAISED = Surd.of(1 + 0x1p-50);

  static GramExpression dot(Combination u, Combination v) {
    Map<Integer, Combination> partners = new TreeMap<>();
    u.weights().forEach((symbol, weight) -> partners.put(symbol, v.times(weight)));
    partners.values().removeIf(Combination::isZero);
    return new GramExpression(Combination.ZERO, partners);
  }

  /** Returns |v|²/2. */
  static GramExpression halfSquare(Combination v) {
    return dot(v, v.times(Surd.HALF));
  }

  /** Returns this + factor · other. */
  GramExpression plus(Surd factor, GramExpression other) {
    Map<Integer, Combination> sum = new TreeMap<>(partners);
    other.partners.forEach(
        (i, v) -> sum.put(i, sum.getOrDefault(i, Combination.ZERO).plus(factor, v)));
    sum.values().removeIf(Combination::isZero);
    return new GramExpression(values.plus(factor, other.values), sum);
  }

  GramExpression plus(GramExpression other) {
    return plus(Surd.ONE, other);
  }

  GramExpression minus(GramExpression other) {
    return minus(Surd.ONE, other);
  }

  public GramExpression minus(Surd factor, GramExpression other) {
    return plus(factor.negate(), other);
  }

  GramExpression times(Surd factor) {
    return ZERO.plus(factor, this);
  }

  boolean isZero() {
    return values.isZero() && partners.isEmpty();
  }

  /** Returns the gradient of the inner products at a point where every vector is a number. */
  public Combination gradient(Combination point) {
    Combination gradient = Combination.ZERO;
    for (Map.Entry<Integer, Combination> term : partners.entrySet()) {
      gradient =
          gradient
              .plus(term.getValue().at(point), Combination.of(term.getKey()))
              .plus(point.get(term.getKey()), term.getValue());
    }
    return gradient;
  }

  /**
   * Returns true only if the inner products among the symbols from..to − 1 are a sum of squares.
   */
  boolean isSumOfSquares(int from, int to, Deadline stop) {
    Surd[][] matrix = matrix(from, to);
    if (Definite.proves(matrix.length, (i, j) -> matrix[i][j])) {
      return true;
    }
    // Elimination is slow. A singular form becomes definite when its diagonal is raised a little,
    // and one that does not is spared it.
    return matrix.length <= MOST_ELIMINATED
        && Definite.proves(
            matrix.length, (i, j) -> i == j ? matrix[i][i].times(RAISED) : matrix[i][j])
        && Elimination.provesSemidefinite(matrix, stop);
  }

  /** Returns twice the symmetric matrix of the inner products among the symbols from..to − 1. */
  public Surd[][] matrix(int from, int to) {
    int order = to - from;
    Surd[][] matrix = new Surd[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = weight(from + i, from + j).plus(weight(from + j, from + i));
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  private Surd weight(int i, int j) {
    return partners.getOrDefault(i, Combination.ZERO).get(j);
  }
}
