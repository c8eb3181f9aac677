package org.silverpep.internal.tight;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.Combination;
import org.silverpep.internal.exact.line.GramExpression;
import org.silverpep.internal.exact.line.Segment;
import org.silverpep.internal.exact.line.TightInequalities;

/**
 * What the multipliers of some inequalities must do. They must meet linear equations exactly: the
 * function values cancel, and the form that remains has the half-line in its kernel. And that form
 * must be definite where x0 = 0, which survives rounding.
 */
final class MultiplierConditions {
  /**
   * A quantity, with its coefficient in each equation.
   *
   * @param size its largest coefficient when the symbols have their likely sizes
   */
  record Term(GramExpression quantity, Combination equations, double size) {}

  final List<Segment> segments;
  final Surd rate;
  final List<Double> vectorSizes;

  /** What brings each equation to the size 1: those of the values, then of the vectors after x0. */
  final List<Double> equationSizes;

  final Term goal;
  final Map<String, Term> rows = new LinkedHashMap<>();
  private final Combination line;
  private final int values;

  /** Takes the inequalities whose point lies within some segments of their minorant. */
  MultiplierConditions(List<Segment> segments, int span) {
    this.segments = segments;
    TightInequalities all = new TightInequalities(segments);
    rate = all.lineRate();
    line = all.line();
    vectorSizes = all.symbols().vectorSizes();
    equationSizes = new ArrayList<>(all.symbols().valueSizes());
    values = equationSizes.size();
    vectorSizes.stream()
        .skip(1)
        .forEach(size -> equationSizes.add(size / line.get(0).doubleValue()));
    goal = term(all.goal(rate));
    all.rows()
        .forEach(
            (name, row) -> {
              if (row.span() <= span) {
                rows.put(name, term(row.quantity().get()));
              }
            });
  }

  Term row(String name) {
    return Objects.requireNonNull(rows.get(name));
  }

  /** The equation of x0 follows from the others, as every inequality is tight on the half-line. */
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
