package org.silverpep.internal.tight;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.Combination;

/**
 * Makes multipliers exact, after Peyrl and Parrilo: most are rounded to short binary fractions, and
 * one for each equation is solved for by Gaussian elimination.
 */
final class Rounding {
  /** A pivot's term is at least this share of its equation's largest, so it changes but little. */
  private static final double PIVOT_SHARE = 0.01;

  /** The equations' constants are the weights of this further unknown, which is 1. */
  private static final int CONSTANT = -1;

  private record Pivot(int unknown, Combination equation) {}

  private final MultiplierConditions conditions;
  private final List<String> names;
  private final List<Double> guesses;

  /** The last pivot first, which is the order in which they can be solved. */
  private final Deque<Pivot> pivots = new ArrayDeque<>();

  Rounding(
      MultiplierConditions conditions,
      Map<String, Double> multipliers,
      List<Combination> nullDirections) {
    this.conditions = conditions;
    names = List.copyOf(multipliers.keySet());
    guesses = List.copyOf(multipliers.values());
    List<Combination> equations =
        new ArrayList<>(
            Collections.nCopies(
                conditions.equationSizes.size()
                    + nullDirections.size() * conditions.vectorSizes.size(),
                Combination.ZERO));
    for (int unknown = CONSTANT; unknown < names.size(); unknown++) {
      Combination column =
          unknown == CONSTANT
              ? conditions.equations(conditions.goal, nullDirections).times(Surd.ONE.negate())
              : conditions.equations(conditions.row(names.get(unknown)), nullDirections);
      Combination symbol = Combination.of(unknown);
      column
          .weights()
          .forEach((e, weight) -> equations.set(e, equations.get(e).plus(weight, symbol)));
    }
    eliminate(equations);
  }

  /** Markowitz's rule keeps the equations sparse, and with that the numbers short. */
  private void eliminate(List<Combination> equations) {
    while (true) {
      equations.removeIf(
          equation -> equation.weights().keySet().stream().allMatch(u -> u == CONSTANT));
      if (equations.isEmpty()) {
        return;
      }
      Combination shortest =
          Collections.min(equations, Comparator.comparingInt(e -> e.weights().size()));
      int unknown = pivotOf(shortest, equations);
      Combination unit = shortest.times(Surd.ONE.over(shortest.get(unknown)));
      pivots.push(new Pivot(unknown, unit));
      equations.replaceAll(equation -> equation.plus(equation.get(unknown).negate(), unit));
    }
  }

  private int pivotOf(Combination equation, List<Combination> all) {
    Map<Integer, Double> terms = new TreeMap<>();
    equation
        .weights()
        .forEach(
            (unknown, weight) -> {
              if (unknown != CONSTANT) {
                terms.put(unknown, Math.abs(weight.doubleValue() * guesses.get(unknown)));
              }
            });
    double least = PIVOT_SHARE * Collections.max(terms.values());
    return terms.entrySet().stream()
        .filter(term -> term.getValue() >= least)
        .min(
            Comparator.<Map.Entry<Integer, Double>>comparingLong(
                    term -> all.stream().filter(e -> !e.get(term.getKey()).isZero()).count())
                .thenComparingDouble(term -> -term.getValue()))
        .orElseThrow()
        .getKey();
  }

  /** Returns multipliers that meet the equations if any do. Bits count after the scaled point. */
  Map<String, Surd> exact(int bits) {
    Map<Integer, Surd> values = new HashMap<>(Map.of(CONSTANT, Surd.ONE));
    for (int unknown = 0; unknown < names.size(); unknown++) {
      double guess = Math.max(0, guesses.get(unknown));
      int shift = bits + Math.getExponent(conditions.row(names.get(unknown)).size());
      values.put(unknown, Surd.of(Math.scalb(Math.rint(Math.scalb(guess, shift)), -shift)));
    }
    for (Pivot pivot : pivots) {
      values.remove(pivot.unknown());
      values.put(pivot.unknown(), pivot.equation().at(new Combination(values)).negate());
    }
    Map<String, Surd> exact = new LinkedHashMap<>();
    for (int unknown = 0; unknown < names.size(); unknown++) {
      exact.put(names.get(unknown), Objects.requireNonNull(values.get(unknown)));
    }
    exact.values().removeIf(Surd::isZero);
    return exact;
  }
}
