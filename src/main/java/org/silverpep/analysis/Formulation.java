package org.silverpep.analysis;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.sdp.Primal;
import org.silverpep.model.Convex;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.Internals;
import org.silverpep.model.Internals.Compiled;
import org.silverpep.model.Internals.Selection;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.Quadratic;
import org.silverpep.model.SmoothStronglyConvex;

/**
 * The worst case of a schedule as a problem of the builder, with L = 1 and an initial quantity of
 * 1. Subtracting from f and h their linearisations at the minimiser leaves the iterates alone, so
 * both have their minimum, 0, at the origin.
 */
final class Formulation {
  static final String SMOOTH = "f";
  static final String PROXIMABLE = "h";

  final Problem problem = new Problem();
  final Function f;
  final @Nullable Function h;
  final List<Point> iterates = new ArrayList<>();
  private Expression objective;

  Formulation(double[] steps, Setting setting) {
    this(steps, new double[steps.length], setting);
  }

  /** Step t starts from {@code x[t] + momentum[t] (x[t] - x[t-1])}. */
  Formulation(double[] steps, double[] momentum, Setting setting) {
    boolean fromGap = setting.initial() == Initial.GAP;
    boolean near = hasNearMinimiser(setting);
    double mu = setting.relativeMu();
    f =
        problem.declare(
            SMOOTH,
            setting.problemClass() == ProblemClass.SMOOTH
                ? new SmoothStronglyConvex(mu, 1)
                : new Quadratic(mu, 1));
    Internals.shift(f, near, 0);
    h = setting.method() == Method.GD ? null : problem.declare(PROXIMABLE, new Convex());
    if (h != null) {
      Internals.shift(h, near, fromGap ? 0 : 1);
    }
    Point x = near ? problem.point() : problem.origin();
    iterates.add(x);
    Expression start = fromGap ? f.value(x) : x.squaredNorm();
    if (fromGap && h != null) {
      start = start.plus(Internals.valueBound(h, x));
    }
    problem.require("initial", start.atMost(1));
    for (int t = 0; t < steps.length; t++) {
      double step = steps[t];
      if (momentum[t] != 0) {
        x = x.plus(x.minus(iterates.get(t - 1)).times(momentum[t]));
      }
      x = x.minus(f.gradient(x).times(step));
      if (h != null) {
        x = h.prox(x, step);
      }
      iterates.add(x);
    }
    objective =
        switch (setting.metric()) {
          case GAP -> h == null ? f.value(x) : f.value(x).plus(h.value(x));
          case DISTANCE -> x.squaredNorm();
          case GRADIENT -> slopes(steps.length, steps.length).squaredNorm();
        };
  }

  /** From a gap and with mu = 0 the minimiser may be any distance away, so it drops out. */
  static boolean hasNearMinimiser(Setting setting) {
    return setting.initial() == Initial.DISTANCE || setting.relativeMu() > 0;
  }

  static boolean isUnbounded(Setting setting) {
    return !hasNearMinimiser(setting) && setting.metric() == Metric.DISTANCE;
  }

  /** Returns the number of rows in the whole program, without building it. */
  static double rows(int n, Setting setting) {
    double star = hasNearMinimiser(setting) ? 1 : 0;
    double bound = setting.initial() == Initial.GAP ? 1 : 0;
    // The distance is measured without asking f about the last point.
    double points = setting.metric() == Metric.DISTANCE ? n : n + 1;
    double smooth =
        points * (points - 1 + star + (setting.problemClass() == ProblemClass.SMOOTH ? 0 : 1));
    return 1 + smooth + (setting.method() == Method.GD ? 0 : n * (n - 1 + star + bound));
  }

  /** Returns the order of the Gram matrix, at most. */
  static int order(int n, Setting setting) {
    int hessian = setting.problemClass() == ProblemClass.SMOOTH ? 0 : n + 1;
    return hessian + (setting.method() == Method.GD ? n + 2 : 2 * n + 2);
  }

  /** Returns the vectors of a solution, which need not be feasible. */
  Samples samples(Primal solution) {
    return new Samples(
        Internals.evaluate(iterates.get(0), solution),
        Internals.minorants(f, solution),
        h == null ? List.of() : Internals.minorants(h, solution));
  }

  /** Subtracts from the objective. */
  void penalise(Expression penalty) {
    objective = objective.minus(penalty);
  }

  /** Returns the gradient of f at iterate t plus the subgradient of h at iterate u. */
  Point slopes(int t, int u) {
    Point gradient = f.gradient(iterates.get(t));
    return h == null ? gradient : gradient.plus(h.gradient(iterates.get(u)));
  }

  Compiled compile(Selection selection) {
    return Internals.compile(objective, selection);
  }
}
