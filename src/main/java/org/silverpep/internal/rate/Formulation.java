package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.engine.Footprint;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.momentum.FistaWeights;
import org.silverpep.internal.presolve.Shifted;

/**
 * The worst case of a schedule as a form, with L = 1 and an initial quantity of 1. Subtracting from
 * f and h their linearisations at the minimiser leaves the iterates alone, so both have their
 * minimum, 0, at the origin.
 */
public final class Formulation {
  static final String SMOOTH = "f";
  static final String PROXIMABLE = "h";
  private static final Probe MINIMISER = new Probe(Name.STAR, Vec.ZERO, Vec.ZERO, Expr.ZERO);

  final FormBuilder form = new FormBuilder();
  final List<Vec> iterates = new ArrayList<>();

  private final Setting setting;
  private final SortedMap<Integer, Probe> smooth = new TreeMap<>(Map.of(Name.STAR, MINIMISER));
  private final SortedMap<Integer, Probe> proximable = new TreeMap<>(Map.of(Name.STAR, MINIMISER));
  private Expr objective;

  Formulation(Question question) {
    setting = question.setting();
    boolean composite = setting.method() != Method.GD;
    boolean near = hasNearMinimiser(setting);
    Vec x = near ? form.vector() : Vec.ZERO;
    iterates.add(x);
    Expr start = Expr.product(x, x);
    if (setting.initial() == Initial.GAP) {
      start = sample(0, x).value();
      if (composite) {
        Probe bound = new Probe(0, x, null, form.scalar());
        proximable.put(0, bound);
        start = start.plus(1, bound.value());
      }
    }
    form.add(new Row(Name.of("initial"), start.plus(-1), false));
    double[] steps = question.schedule().steps();
    FistaWeights momentum = question.momentum() == null ? null : new FistaWeights();
    for (int t = 0; t < steps.length; t++) {
      if (momentum != null && t > 0) {
        x = x.plus(momentum.nextWeight(), x.plus(-1, iterates.get(t - 1)));
      }
      x = x.plus(-steps[t], gradient(sample(t, x)));
      if (composite) {
        Vec subgradient = form.vector();
        x = x.plus(-steps[t], subgradient);
        proximable.put(t + 1, new Probe(t + 1, x, subgradient, form.scalar()));
      }
      iterates.add(x);
    }
    objective = metric(steps.length, x);
    boolean quadratic = setting.problemClass() == ProblemClass.QUADRATIC;
    form.add(
        new Family(SMOOTH, curvature(setting), quadratic, !near, List.copyOf(smooth.values())));
    if (composite) {
      form.add(
          new Family(
              PROXIMABLE, Family.Curvature.CONVEX, false, !near, List.copyOf(proximable.values())));
    }
  }

  private Probe sample(int t, Vec x) {
    return smooth.computeIfAbsent(t, unused -> new Probe(t, x, form.vector(), form.scalar()));
  }

  private static Vec gradient(@Nullable Probe sample) {
    return sample == null ? Vec.ZERO : Objects.requireNonNullElse(sample.gradient(), Vec.ZERO);
  }

  private Expr metric(int n, Vec x) {
    return switch (setting.metric()) {
      case GAP -> sample(n, x).value().plus(1, proximable.getOrDefault(n, MINIMISER).value());
      case DISTANCE -> Expr.product(x, x);
      case GRADIENT -> {
        Vec total = gradient(sample(n, x)).plus(1, gradient(proximable.get(n)));
        yield Expr.product(total, total);
      }
    };
  }

  static Family.Curvature curvature(Setting setting) {
    return new Family.Curvature(
        setting.strongConvexity(), setting.smoothness(), setting.smoothness());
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

  /** Returns how many solves of this length the memory holds, with half of it to spare. */
  public static int solvesThatFit(int n, Setting setting) {
    return Footprint.solvesThatFit(rows(n, setting), order(n, setting));
  }

  /** Subtracts from the objective. */
  void penalise(Expr penalty) {
    objective = objective.plus(-1, penalty);
  }

  /** Returns the gradient of f at iterate t plus the subgradient of h at iterate u. */
  Vec slopes(int t, int u) {
    return gradient(smooth.get(t)).plus(1, gradient(proximable.get(u)));
  }

  /** Returns the slope p that a function's rows have at an iterate. */
  Vec slope(String function, int t) {
    if (function.equals(PROXIMABLE)) {
      return gradient(proximable.get(t));
    }
    return gradient(smooth.get(t))
        .plus(-setting.relativeMu(), iterates.get(t))
        .times(1 / curvature(setting).range().hi());
  }

  Shifted shift() {
    return Shifted.of(form.maximise(List.of(objective)));
  }
}
