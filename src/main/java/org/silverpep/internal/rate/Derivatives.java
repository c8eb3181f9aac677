package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;

/**
 * The derivatives of the Lagrangian in the steps, as expressions in the Gram matrix. The steps
 * reach it only through the iterates, so one backward pass over them gives all n.
 */
final class Derivatives {
  final List<Expr> expressions = new ArrayList<>();

  private final Formulation formulation;
  private final Map<Name, Vec> slopes = new HashMap<>();

  /**
   * The Lagrangian's gradient in each iterate, with the later ones held still, and then in their
   * mean, term by term.
   */
  private final List<Map<Vec, Double>> pulls = new ArrayList<>();

  Derivatives(Formulation formulation, Question question, Map<Name, Double> multipliers) {
    this.formulation = formulation;
    double[] steps = question.moves();
    Setting setting = question.setting();
    int n = steps.length;
    double mu = heldCurvature(question);
    for (int t = 0; t <= n + 1; t++) {
      pulls.add(new LinkedHashMap<>());
    }
    multipliers.forEach(
        (row, weight) -> {
          if (question.isWeaklyConvex() && row.family().equals(Formulation.SMOOTH)) {
            subtractWeaklyConvex(row, weight, setting.relativeMu());
          } else {
            subtract(row, weight, Formulation.hasNearMinimiser(setting));
          }
        });
    addMetrics(question, multipliers);
    Vec adjoint = pull(n);
    // x[t+1] = (1 - a mu) x[t] - a (1 - mu) p[t] - a s[t+1]
    for (int t = n - 1; t >= 0; t--) {
      expressions.add(Expr.product(formulation.slopes(t, t + 1), adjoint).times(-1));
      adjoint = pull(t).plus(1 - steps[t] * mu, adjoint);
    }
    Collections.reverse(expressions);
  }

  /**
   * As an iterate moves, g - mu x is held still. For a weakly convex f it is g itself, so that the
   * rows about the minimum hold no step.
   */
  private static double heldCurvature(Question question) {
    return Math.max(0, question.setting().relativeMu());
  }

  /** The row (i, j) has the gradient (g[j] + mu (y[i] - y[j])) / (1 - mu) in x[i] - x[j]. */
  private void subtractWeaklyConvex(Name row, double weight, double mu) {
    Vec slope = formulation.slopes(row.j(), Name.STAR);
    for (int sample : new int[] {row.i(), row.j()}) {
      if (sample != Name.STAR) {
        slope = slope.plus(sample == row.i() ? mu : -mu, formulation.place(sample));
      }
    }
    add(slope, weight / (1 - mu), row.i(), row.j());
  }

  /** The least of several metrics is their mean under the multipliers. */
  private void addMetrics(Question question, Map<Name, Double> multipliers) {
    double mu = heldCurvature(question);
    int[] visits = question.visits();
    int last = formulation.ends.size() - 1;
    double rest = 1;
    for (int k = 0; k <= last; k++) {
      double weight =
          k == last ? rest : multipliers.getOrDefault(new Name("metric", k, Name.NONE), 0.0);
      rest -= weight;
      int t = formulation.measured.isEmpty() ? visits.length : formulation.measured.get(k);
      Vec slope =
          switch (question.setting().metric()) {
            case GAP -> formulation.ends.get(k).times(mu);
            case DISTANCE -> formulation.ends.get(k).times(2);
            case GRADIENT -> formulation.slopes(t, t).times(2 * mu);
          };
      pulls.get(t).merge(slope, weight, Double::sum);
    }
    Vec onMean = pull(visits.length);
    for (int t = 0; t < visits.length; t++) {
      pulls.get(t).merge(onMean, (double) visits[t] / question.schedule().n(), Double::sum);
    }
  }

  double[] at(Shifted problem, Valuation solution) {
    return expressions.stream().mapToDouble(e -> problem.line(e).at(solution)).toArray();
  }

  private Vec pull(int t) {
    Map<Vec, Double> terms = pulls.get(t);
    return Vec.sum(
        terms.values().stream().mapToDouble(w -> w).toArray(), List.copyOf(terms.keySet()));
  }

  private void subtract(Name row, double weight, boolean near) {
    int i = row.i();
    int j = row.j();
    switch (row.family()) {
      case Formulation.SMOOTH, Formulation.PROXIMABLE -> add(row.family(), j, weight, i, j);
      case "f.hessian" -> add(Formulation.SMOOTH, i, weight, j, near ? Name.STAR : i);
      case "f.value" -> add(Formulation.SMOOTH, i, -weight / 2, i, Name.STAR);
      default -> {} // The initial condition holds no step.
    }
  }

  /** Accounts for a row's term {@code weight <p[sample], x[plus] - x[minus]>}. */
  private void add(String function, int sample, double weight, int plus, int minus) {
    Vec slope =
        slopes.computeIfAbsent(
            new Name(function, sample, Name.NONE), unused -> formulation.slope(function, sample));
    add(slope, weight, plus, minus);
  }

  private void add(Vec slope, double weight, int plus, int minus) {
    if (plus != Name.STAR) {
      pulls.get(plus).merge(slope, -weight, Double::sum);
    }
    if (minus != Name.STAR) {
      pulls.get(minus).merge(slope, weight, Double::sum);
    }
  }
}
