package org.silverpep.internal.tight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.exact.line.Combination;
import org.silverpep.internal.exact.line.GramExpression;
import org.silverpep.internal.exact.line.TightInequalities;
import org.silverpep.internal.repair.ExactProjection;
import org.silverpep.internal.repair.NullDirections;
import org.silverpep.internal.run.Deadline;

/**
 * What the multipliers of some inequalities must do. They must meet linear equations exactly: the
 * function values cancel, and the form that remains has the instance in its kernel. And that form
 * must be definite where x0 = 0, which survives rounding.
 */
final class MultiplierConditions {
  /**
   * A quantity, with its coefficient in each equation.
   *
   * @param size its largest coefficient when the symbols have their likely sizes
   */
  record Term(GramExpression quantity, Combination equations, double size) {}

  final List<Double> vectorSizes;

  /** What brings each equation to the size 1: those of the values, then of the vectors after x0. */
  final List<Double> equationSizes;

  final Term goal;
  final Map<String, Term> rows = new LinkedHashMap<>();
  private final Combination line;
  private final int values;

  /** Takes some of the inequalities, by name. */
  MultiplierConditions(TightInequalities all, Surd rate, Collection<String> names) {
    line = all.line();
    vectorSizes = all.symbols().vectorSizes();
    equationSizes = new ArrayList<>(all.symbols().valueSizes());
    values = equationSizes.size();
    vectorSizes.stream()
        .skip(1)
        .forEach(size -> equationSizes.add(size / line.get(0).doubleValue()));
    goal = term(all.goal(rate));
    for (String name : names) {
      rows.put(name, term(Objects.requireNonNull(all.rows().get(name)).quantity().get()));
    }
  }

  Term row(String name) {
    return Objects.requireNonNull(rows.get(name));
  }

  /**
   * Rounds multipliers to short binary fractions, and moves one for each equation to meet it.
   *
   * @param nullDirections further directions along which the form is to vanish
   * @param bits the binary digits after the point of a multiplier, times its row's size
   * @return nothing if the equations contradict each other
   */
  Optional<Map<String, Surd>> exact(
      Map<String, Double> guesses, List<Combination> nullDirections, int bits, Deadline stop) {
    List<String> names = List.copyOf(guesses.keySet());
    Map<Integer, Map<Integer, Surd>> equations = new HashMap<>();
    Map<Integer, Surd> start = new HashMap<>();
    double[] room = new double[names.size()];
    coefficients(goal, nullDirections)
        .forEach(
            (e, weight) ->
                equations.put(e, new HashMap<>(Map.of(ExactProjection.CONSTANT, weight.negate()))));
    for (int r = 0; r < names.size(); r++) {
      Term row = row(names.get(r));
      for (Map.Entry<Integer, Surd> entry : coefficients(row, nullDirections).entrySet()) {
        equations.computeIfAbsent(entry.getKey(), e -> new HashMap<>()).put(r, entry.getValue());
      }
      room[r] = Math.max(0, Objects.requireNonNull(guesses.get(names.get(r))));
      int shift = bits + Math.getExponent(row.size());
      start.put(r, Surd.of(Math.scalb(Math.rint(Math.scalb(room[r], shift)), -shift)));
    }
    // Short equations first keep the elimination sparse, and with that the numbers short.
    List<Map<Integer, Surd>> ordered =
        equations.values().stream().sorted(Comparator.comparingInt(Map::size)).toList();
    return ExactProjection.solve(ordered, start, room, stop)
        .map(
            moved -> {
              Map<String, Surd> exact = new LinkedHashMap<>();
              moved.forEach((r, weight) -> exact.put(names.get(r), weight));
              return exact;
            });
  }

  /** Returns a term's coefficients in the equations, and in those of further null directions. */
  private Map<Integer, Surd> coefficients(Term term, List<Combination> nullDirections) {
    Map<Integer, Surd> all = new TreeMap<>(term.equations().weights());
    for (int d = 0; d < nullDirections.size(); d++) {
      int offset = equationSizes.size() + d * vectorSizes.size();
      Combination image = term.quantity().gradient(nullDirections.get(d));
      image.weights().forEach((vector, weight) -> all.put(offset + vector, weight));
    }
    return all;
  }

  /**
   * Guesses the directions, with x0 = 0, along which the form of some multipliers is zero. There is
   * one for each further worst case.
   */
  List<Combination> nullDirections(Map<String, Double> multipliers, double negligible) {
    GramExpression rest = goal.quantity();
    for (Map.Entry<String, Double> entry : multipliers.entrySet()) {
      rest = rest.minus(Surd.of(entry.getValue()), row(entry.getKey()).quantity());
    }
    double[][] matrix =
        Arrays.stream(rest.matrix(1, vectorSizes.size()))
            .map(row -> Arrays.stream(row).mapToDouble(Surd::doubleValue).toArray())
            .toArray(double[][]::new);
    double[] scale = vectorSizes.stream().skip(1).mapToDouble(size -> size).toArray();
    List<Combination> directions = new ArrayList<>();
    for (Sparse vector : NullDirections.nearlyNull(matrix, scale, negligible)) {
      Map<Integer, Surd> entries = new TreeMap<>();
      vector
          .entries()
          .forEach((k, x) -> entries.put(k + 1, Surd.parse(x.toString()).orElseThrow()));
      directions.add(new Combination(entries));
    }
    return directions;
  }

  /** The equation of x0 follows from the others, as every inequality is tight on the instance. */
  private Term term(GramExpression quantity) {
    Map<Integer, Surd> equations = new TreeMap<>(quantity.values().weights());
    quantity
        .gradient(line)
        .weights()
        .forEach(
            (vector, weight) -> {
              if (vector > 0) {
                equations.put(values + vector - 1, weight);
              }
            });
    double size = 0;
    for (Map.Entry<Integer, Surd> entry : equations.entrySet()) {
      size =
          Math.max(
              size, Math.abs(entry.getValue().doubleValue()) * equationSizes.get(entry.getKey()));
    }
    return new Term(quantity, new Combination(equations), size);
  }
}
