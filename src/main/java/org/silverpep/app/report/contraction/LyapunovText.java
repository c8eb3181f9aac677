package org.silverpep.app.report.contraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.Decimals;
import org.silverpep.app.report.Digits;
import org.silverpep.app.report.Fields;
import org.silverpep.internal.exact.form.MethodPeriod;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Period;

/** A Lyapunov function as a formula, and as a matrix over named vectors and values. */
record LyapunovText(PeriodOutcome outcome) {
  private static final int DIGITS = 5;
  private static final int WIDTH = 92;

  /** A formula leaves out weights of less than this share of the largest. */
  private static final double SHOWN = 1e-9;

  private Period period() {
    return outcome.period().question().repeated().period();
  }

  /** Returns the formula and what its symbols mean; nothing if there is no function. */
  List<String> lines(Digits digits) {
    if (outcome.solved().lyapunov().isEmpty()) {
      return List.of();
    }
    List<String> lines = new ArrayList<>(List.of("", "Lyapunov function, rounded:"));
    String line = "  V =";
    for (String term : terms(digits.or(DIGITS))) {
      if (line.length() + term.length() >= WIDTH) {
        lines.add(line);
        line = "     ";
      }
      line += " " + term;
    }
    lines.add(line);
    lines.add(
        outcome.hasTotal()
            ? "  V >= 0 falls by the metric in each period, and starts at no more than the total."
            : "  V is at least the metric, and each period multiplies it by at most the factor.");
    legend().forEach(sentence -> lines.add("  " + sentence));
    return lines;
  }

  private List<String> terms(int digits) {
    Map<String, Double> weights = outcome.solved().lyapunov();
    double largest = weights.values().stream().mapToDouble(Math::abs).max().orElse(0);
    List<String> terms = new ArrayList<>();
    weights.forEach(
        (term, weight) -> {
          if (Math.abs(weight) > SHOWN * largest) {
            String sign = terms.isEmpty() ? (weight < 0 ? "-" : "") : weight < 0 ? "- " : "+ ";
            terms.add(sign + Decimals.nearest(Math.abs(weight), digits) + " " + term);
          }
        });
    return terms.isEmpty() ? List.of("0") : terms;
  }

  private List<String> legend() {
    RateQuestion method = outcome.period().question().method();
    if (method == null) {
      return List.of(
          "It is over what the period carries, in order: "
              + String.join(", ", period().names())
              + ".");
    }
    boolean ahead = MethodPeriod.Cycle.of(method.schedule()).lookahead() != 0;
    List<String> legend = new ArrayList<>();
    legend.add(
        "x is the iterate less x*"
            + (period().names().contains("dx") ? ", dx its last move" : "")
            + ", and g and f are f's gradient and value "
            + (ahead ? "at x + c dx." : "there."));
    if (method.composite()) {
      legend.add("s and h are h's subgradient and value at x.");
    }
    if (outcome.period().question().memory() > 0) {
      legend.add("g1, f1 and so on are the same, so many steps later.");
    }
    legend.add("L is scaled to 1, and each function is taken less its tangent at x*.");
    return legend;
  }

  /** Returns V = sum of matrix[i][j] (vectors[i], vectors[j]) + sum of weights[k] values[k]. */
  @Nullable Fields document() {
    Map<String, Double> weights = outcome.solved().lyapunov();
    if (weights.isEmpty()) {
      return null;
    }
    List<String> names = period().names();
    int order = period().before().vectors().size();
    double[][] matrix = new double[order][order];
    double[] linear = new double[names.size() - order];
    period()
        .terms()
        .forEach(
            (term, text) -> {
              double weight = weights.getOrDefault(text, 0.0);
              if (term.j() == Name.NONE) {
                linear[term.i()] = weight;
              } else {
                matrix[term.i()][term.j()] += weight / 2;
                matrix[term.j()][term.i()] += weight / 2;
              }
            });
    return new Fields()
        .put("formula", String.join(" ", terms(DIGITS)))
        .put("vectors", names.subList(0, order))
        .put("matrix", List.of(matrix))
        .put("values", names.subList(order, names.size()))
        .put("weights", linear)
        .put("legend", String.join(" ", legend()));
  }
}
