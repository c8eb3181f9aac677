package org.silverpep.internal.presolve;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.linalg.Wide;
import org.silverpep.internal.linalg.WideCholesky;

/**
 * The weighted sum of a program's rows less its objective, in double-double. If all but the sum's
 * constant is non-negative at every point, the objective is at most minus that constant.
 */
public final class SumCheck {
  /** A sum of vectors, and the sums of the absolute values of its terms. */
  private static final class Factor {
    final Wide sum;
    final double[] sizes;

    Factor(int length) {
      sum = new Wide(length);
      sizes = new double[length];
    }

    void add(DD weight, Coordinates vector) {
      vector.addTo(weight, sum);
      for (int k = vector.from(); k < vector.end(); k++) {
        sizes[k] += Math.abs(weight.hi() * vector.rounded(k));
      }
    }
  }

  private final Lines program;
  private final Map<Coordinates, Factor> rights = new LinkedHashMap<>();
  private final Factor prices;
  private Coefficient constant = Coefficient.ZERO;
  private boolean signsHold = true;

  /** Adds up the rows, and subtracts a multiple of the objective. */
  public SumCheck(Lines program, Wide multipliers, DD objective) {
    this.program = program;
    prices = new Factor(program.scalars());
    for (int r = 0; r < multipliers.length(); r++) {
      Condition row = program.conditions().get(r);
      signsHold &= Double.isFinite(multipliers.rounded(r));
      if (row.equality() ? multipliers.rounded(r) != 0 : multipliers.rounded(r) > 0) {
        add(multipliers.get(r), row.excess());
      }
    }
    add(objective.negate(), program.objective());
  }

  private void add(DD weight, Line line) {
    for (Line.Term term : line.terms()) {
      Factor right = rights.computeIfAbsent(term.left(), unused -> new Factor(program.order()));
      right.add(weight.multiply(term.weight()), term.plus());
      right.add(weight.multiply(term.weight()).negate(), term.minus());
    }
    for (Map.Entry<Integer, DD> scalar : line.scalars().entrySet()) {
      DD term = weight.multiply(scalar.getValue());
      prices.sum.add(scalar.getKey(), term);
      prices.sizes[scalar.getKey()] += Math.abs(term.hi());
    }
    constant = constant.plus(Coefficient.of(weight.multiply(line.constant())));
  }

  /** Returns the bound on the objective, if the sum {@link #holds}. */
  public DD bound() {
    return constant.value().negate();
  }

  /** Returns whether the constant is positive beyond the rounding of the inputs. */
  boolean isFalse() {
    return constant.value().hi() > Tolerances.RAY_GAIN * constant.size();
  }

  /**
   * Returns whether the sum is non-negative with a margin, as a share of each entry's terms. A
   * negative margin forgives that much.
   */
  public boolean holds(double margin) {
    for (int j = 0; j < program.scalars(); j++) {
      double price = prices.sum.rounded(j);
      if (!((program.free().get(j) ? -Math.abs(price) : price) >= margin * prices.sizes[j])) {
        return false;
      }
    }
    int order = program.order();
    Wide matrix = new Wide(order * order);
    double[] sizes = new double[order * order];
    rights.forEach(
        (left, right) ->
            left.nonZeros()
                .forEach(
                    (i, weight) -> {
                      matrix.add(i * order, weight, right.sum, 0, order);
                      Vectors.add(Math.abs(weight.hi()), right.sizes, 0, sizes, i * order, order);
                    }));
    for (int i = 0; i < order; i++) {
      for (int j = i + 1; j < order; j++) {
        DD mean = matrix.get(i * order + j).add(matrix.get(j * order + i)).multiply(0.5);
        boolean cancels =
            Math.abs(mean.hi()) <= -margin * (sizes[i * order + j] + sizes[j * order + i]);
        matrix.set(i * order + j, cancels ? DD.ZERO : mean);
        // A vector whose square is in no row can be in no product either.
        if (!cancels && !mean.isZero() && sizes[i * order + i] * sizes[j * order + j] == 0) {
          return false;
        }
      }
    }
    for (int k = 0; k < order * order; k += order + 1) {
      matrix.add(k, DD.of(sizes[k] == 0 ? 1 : -margin * order * sizes[k]));
    }
    return signsHold && new WideCholesky(order, matrix, 0).definite();
  }
}
