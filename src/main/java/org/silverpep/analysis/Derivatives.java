package org.silverpep.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.silverpep.internal.sdp.Primal;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Internals;
import org.silverpep.model.Internals.Row;
import org.silverpep.model.Point;

/**
 * The derivatives of the Lagrangian in the steps, as expressions in the Gram matrix. The steps
 * reach it only through the iterates, so one backward pass over them gives all n.
 */
final class Derivatives {
  final List<Expression> expressions = new ArrayList<>();

  private final Formulation formulation;

  /** The Lagrangian's gradient in each iterate, with the later ones held still. */
  private final Point[] pulls;

  Derivatives(Formulation formulation, double[] steps, Setting setting, Multipliers multipliers) {
    this.formulation = formulation;
    int n = steps.length;
    double mu = setting.relativeMu();
    pulls = new Point[n + 1];
    Arrays.fill(pulls, formulation.problem.origin());
    pulls[n] =
        switch (setting.metric()) {
          case GAP -> formulation.iterates.get(n).times(mu);
          case DISTANCE -> formulation.iterates.get(n).times(2);
          case GRADIENT -> formulation.slopes(n, n).times(2 * mu);
        };
    for (Map.Entry<Row, Double> entry : multipliers.weights().entrySet()) {
      subtract(entry.getKey(), entry.getValue(), Formulation.hasNearMinimiser(setting));
    }
    // x[t+1] = (1 - a mu) x[t] - a (1 - mu) p[t] - a s[t+1]
    Point adjoint = pulls[n];
    for (int t = n - 1; t >= 0; t--) {
      expressions.add(formulation.slopes(t, t + 1).dot(adjoint).times(-1));
      adjoint = pulls[t].plus(adjoint.times(1 - steps[t] * mu));
    }
    Collections.reverse(expressions);
  }

  double[] at(Primal solution) {
    return expressions.stream().mapToDouble(e -> Internals.evaluate(e, solution)).toArray();
  }

  private void subtract(Row row, double weight, boolean near) {
    int i = row.i();
    int j = row.j();
    switch (row.family()) {
      case Formulation.SMOOTH -> pull(formulation.f, j, weight, i, j);
      case Formulation.PROXIMABLE -> pull(Objects.requireNonNull(formulation.h), j, weight, i, j);
      case "f.hessian" -> pull(formulation.f, i, weight, j, near ? Internals.STAR : i);
      case "f.value" -> pull(formulation.f, i, -weight / 2, i, Internals.STAR);
      default -> {} // The initial condition holds no step.
    }
  }

  /** Accounts for a row's term {@code weight <p[sample], x[plus] - x[minus]>}. */
  private void pull(Function function, int sample, double weight, int plus, int minus) {
    Point slope = Internals.slope(function, formulation.iterates.get(sample));
    if (plus != Internals.STAR) {
      pulls[plus] = pulls[plus].plus(slope.times(-weight));
    }
    if (minus != Internals.STAR) {
      pulls[minus] = pulls[minus].plus(slope.times(weight));
    }
  }
}
