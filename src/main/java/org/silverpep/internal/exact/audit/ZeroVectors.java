package org.silverpep.internal.exact.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Vec;

/**
 * Solves the rows that bound a sum of squares by zero, each for the newest basis vector of each
 * square. A proof may need an infinite multiplier for such a row, and this stands in for it.
 */
final class ZeroVectors {
  private ZeroVectors() {}

  /**
   * Returns what some basis vectors are equal to, in older ones.
   *
   * @param pinned the basis vectors that are zero to begin with
   * @param length gives a vector's typical length. A coefficient is left out if it is as small
   *     beside the largest as rounding
   */
  static Map<Integer, Vec> solve(
      List<StatedRow> rows, BitSet pinned, ToDoubleFunction<Vec> length) {
    Evaluator<Sparse> coordinates =
        new Evaluator<>(
            k -> pinned.get(k) ? new Sparse() : Sparse.unit(k),
            (vector, parts) -> {
              Sparse sum = new Sparse();
              for (int p = 0; p < parts.size(); p++) {
                sum.add(Rational.of(vector.weight(p)), parts.get(p));
              }
              return sum;
            });
    NavigableMap<Integer, Sparse> solved = new TreeMap<>();
    for (StatedRow row : rows) {
      for (ExactExpr.Product square :
          isSquares(row.excess()) ? row.excess().products : List.<ExactExpr.Product>of()) {
        Sparse zero = coordinates.of(square.left()).times(Rational.ONE);
        double least = Estimator.ROUNDING * largest(zero, length);
        for (int k = zero.last(); k >= 0; k = zero.last()) {
          Sparse earlier = solved.get(k);
          if (earlier == null && size(zero, k, length) > least) {
            solved.put(k, zero.over(zero.get(k)));
            break;
          }
          zero.add(zero.get(k).reduced().negate(), earlier == null ? Sparse.unit(k) : earlier);
        }
      }
    }
    Map<Integer, Vec> images = new HashMap<>();
    pinned.stream().forEach(k -> images.put(k, Vec.ZERO));
    solved.forEach((k, zero) -> images.put(k, vector(Sparse.unit(k).minus(zero))));
    return images;
  }

  private static boolean isSquares(ExactExpr row) {
    return row.constant.isZero()
        && row.scalars.isZero()
        && row.products.stream()
            .allMatch(term -> term.left().equals(term.right()) && term.weight().signum() > 0);
  }

  private static double size(Sparse vector, int k, ToDoubleFunction<Vec> length) {
    return Math.abs(vector.get(k).rounded()) * length.applyAsDouble(Vec.basis(k));
  }

  private static double largest(Sparse vector, ToDoubleFunction<Vec> length) {
    return vector.entries().keySet().stream()
        .mapToDouble(k -> size(vector, k, length))
        .max()
        .orElse(0);
  }

  /** Returns a vector with each weight as two doubles. */
  private static Vec vector(Sparse coordinates) {
    DoubleStream.Builder weights = DoubleStream.builder();
    List<Vec> parts = new ArrayList<>();
    coordinates
        .entries()
        .forEach(
            (k, entry) -> {
              DD weight = Rounding.of(entry);
              weights.add(weight.hi()).add(weight.lo());
              parts.addAll(Collections.nCopies(2, Vec.basis(k)));
            });
    return Vec.sum(weights.build().toArray(), parts);
  }
}
