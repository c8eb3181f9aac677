package org.silverpep.internal.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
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
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.method.Oracle;
import org.silverpep.internal.method.Recurrence;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.run.Deadline;
import org.silverpep.schedule.ConstantMomentum;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Memory;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.StepMatrix;

/**
 * The worst case of a schedule as a form, with L = 1 and an initial quantity of 1. Subtracting from
 * f and h their linearisations at the minimiser leaves the iterates alone, so both have their
 * minimum, 0, at the origin.
 *
 * <p>With n moves, f's sample t is where move t takes its gradient, and its sample n is the last
 * iterate. Where the metric needs more, n + t is iterate t, or n + 1 is the mean. h's sample t is
 * iterate t.
 *
 * <p>A weakly convex f needs further rows to say that x* is a global minimiser. From a gap it has
 * no sample at x*, and with an h the linearisation that moves from f to h is that at x0.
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
  private final IdentityHashMap<Vec, Probe> sampled = new IdentityHashMap<>();

  /** The iterates of which the least metric is taken; none for the mean. */
  final List<Integer> measured = new ArrayList<>();

  /** Where each of the metrics is taken. */
  final List<Vec> ends = new ArrayList<>();

  private final List<Expr> metrics = new ArrayList<>();

  Formulation(Question question) {
    setting = question.setting();
    boolean near = hasNearMinimiser(setting);
    Vec x = near ? form.vector() : Vec.ZERO;
    iterates.add(x);
    boolean weak = question.isWeaklyConvex();
    if (weak && !near) {
      smooth.clear();
      proximable.clear();
      if (question.composite()) {
        sampled.put(x, new Probe(0, x, Vec.ZERO, Expr.ZERO));
      }
    }
    Expr start = Expr.product(x, x);
    if (setting.initial() == Initial.GAP) {
      start = sample(0, x).value();
      if (question.composite()) {
        Probe bound = new Probe(0, x, null, form.scalar());
        proximable.put(0, bound);
        start = start.plus(1, bound.value());
      }
    }
    form.add(new Row(Name.of("initial"), start.plus(-1), false));
    Recurrence<Vec> method =
        Recurrence.of(question.schedule(), new Unknowns(question.composite()), x);
    for (double step : question.moves()) {
      iterates.add(method.next(step));
    }
    measure(question);
    if (weak) {
      boundFromBelow(question, start);
    }
    boolean quadratic = setting.problemClass() == ProblemClass.QUADRATIC;
    form.add(new Family(SMOOTH, curvature(setting), quadratic, !near && !weak, samples()));
    if (question.composite()) {
      List<Probe> ofH = new ArrayList<>(proximable.values());
      if (weak && !near) {
        Collections.rotate(ofH, -1); // The first sample anchors the others, so it needs a slope.
      }
      form.add(new Family(PROXIMABLE, Family.Curvature.CONVEX, false, !near && !weak, ofH));
    }
  }

  /** Returns the samples of f. */
  List<Probe> samples() {
    return List.copyOf(smooth.values());
  }

  /**
   * Adds the rows that no value lies below F*. For h = 0, a step of 1 from any sample stays above
   * it, and nothing more holds. With an h, these rows are only some of those that hold.
   */
  private void boundFromBelow(Question question, Expr start) {
    if (!question.composite()) {
      for (Probe sample : smooth.tailMap(0).values()) {
        requireDescent(sample.number(), gradient(sample), sample.value());
      }
      return;
    }
    int n = iterates.size() - 1;
    for (Probe term : proximable.tailMap(0).values()) {
      int t = term.number();
      Expr value = sample(t == n ? n : n + 1 + t, term.x()).value().plus(1, term.value());
      form.add(new Row(new Name("minimum", t, Name.NONE), value.times(-1), false));
    }
    // A first step of 2 or more need not descend, so the rows above would not bound its length.
    if (setting.initial() == Initial.GAP && n > 0 && question.moves()[0] >= 2) {
      requireDescent(0, slopes(0, 1), start);
    }
  }

  /** Adds the row {@code |slope|^2 / 2 <= value}. */
  private void requireDescent(int number, Vec slope, Expr value) {
    Expr excess = Expr.product(slope, slope).times(0.5).plus(-1, value);
    form.add(new Row(new Name("descent", number, Name.NONE), excess, false));
  }

  /** Each gradient and subgradient that the method asks for is a new vector. */
  private final class Unknowns implements Oracle<Vec> {
    private final boolean composite;
    private Vec subgradient = Vec.ZERO;

    Unknowns(boolean composite) {
      this.composite = composite;
    }

    @Override
    public Vec shift(Vec x, double weight, Vec plus, Vec minus) {
      return x.plus(weight, plus.plus(-1, minus));
    }

    @Override
    public Vec add(Vec x, double weight, Vec direction) {
      return x.plus(weight, direction);
    }

    @Override
    public Vec gradient(Vec at) {
      return Formulation.gradient(sample(iterates.size() - 1, at));
    }

    @Override
    public Vec subgradient() {
      return subgradient;
    }

    @Override
    public Vec step(Vec from, Vec at, double length) {
      int t = iterates.size() - 1;
      Vec x = from.plus(-length, gradient(at));
      if (composite) {
        subgradient = form.vector();
        x = x.plus(-length, subgradient);
        proximable.put(t + 1, new Probe(t + 1, x, subgradient, form.scalar()));
      }
      return x;
    }
  }

  private void measure(Question question) {
    int n = iterates.size() - 1;
    int[] visits = question.visits();
    if (question.iterate() == Iterate.AVERAGE && visits[n] < question.schedule().n()) {
      measureMean(visits, question.schedule().n());
      return;
    }
    for (int t = 0; t <= n; t++) {
      // Where h can be as steep at x0 as it likes, x0 is never the best.
      boolean competes =
          t > 0 || (question.countsStart() && !StartingPointRate.needsZeroH(setting));
      if (t == n || (question.iterate() == Iterate.BEST && competes)) {
        Probe term = proximable.getOrDefault(t, MINIMISER);
        measured.add(t);
        measure(t == n ? n : n + t, iterates.get(t), term.value(), gradient(term));
      }
    }
  }

  /**
   * h at the mean is at most the mean of its values. Nothing less holds, as h can be affine between
   * iterates in general position, so the mean needs no sample of h.
   */
  private void measureMean(int[] visits, int count) {
    Expr sum = Expr.ZERO;
    for (Probe sample : proximable.tailMap(0).values()) {
      sum = sum.plus(visits[sample.number()], sample.value());
    }
    Vec mean =
        Vec.sum(Arrays.stream(visits).asDoubleStream().toArray(), iterates).times(1.0 / count);
    measure(visits.length, mean, sum.times(1.0 / count), Vec.ZERO);
  }

  private void measure(int number, Vec x, Expr term, Vec subgradient) {
    ends.add(x);
    metrics.add(
        switch (setting.metric()) {
          case GAP -> sample(number, x).value().plus(1, term);
          case DISTANCE -> Expr.product(x, x);
          case GRADIENT -> {
            Vec total = gradient(sample(number, x)).plus(1, subgradient);
            yield Expr.product(total, total);
          }
        });
  }

  private Probe sample(int number, Vec x) {
    Probe sample =
        sampled.computeIfAbsent(x, unused -> new Probe(number, x, form.vector(), form.scalar()));
    smooth.put(sample.number(), sample);
    return sample;
  }

  /** Returns the move that a sample belongs to, from its number. */
  static IntUnaryOperator times(Question question) {
    int n = question.moves().length;
    return sample -> sample <= n ? sample : question.iterate() == Iterate.BEST ? sample - n : n;
  }

  private static Vec gradient(@Nullable Probe sample) {
    return sample == null ? Vec.ZERO : Objects.requireNonNullElse(sample.gradient(), Vec.ZERO);
  }

  static Family.Curvature curvature(Setting setting) {
    return new Family.Curvature(
        setting.strongConvexity(), setting.smoothness(), setting.smoothness());
  }

  /** From a gap and with mu <= 0 the minimiser may be any distance away, so it drops out. */
  static boolean hasNearMinimiser(Setting setting) {
    return setting.initial() == Initial.DISTANCE || setting.relativeMu() > 0;
  }

  static boolean isUnbounded(Setting setting) {
    return !hasNearMinimiser(setting) && setting.metric() == Metric.DISTANCE;
  }

  /** Returns the number of rows in the whole program, without building it. */
  static double rows(Question question) {
    int n = question.moves().length;
    int metrics = question.iterate() == Iterate.BEST ? Math.max(0, n - 1) : 0;
    int floors = question.isWeaklyConvex() ? n + 1 + apart(question) : 0;
    return metrics + floors + rows(n, apart(question), question.setting());
  }

  /** Returns how many iterates need a sample of f besides those at which gradients are taken. */
  private static int apart(Question question) {
    boolean measured =
        question.iterate() == Iterate.BEST && question.setting().metric() != Metric.DISTANCE;
    if (!measured && !question.isRelaxed()) {
      return 0;
    }
    int n = question.schedule().n();
    Memory memory = question.schedule().memory().orElse(null);
    if (memory instanceof StepMatrix matrix) {
      return (int)
          Arrays.stream(matrix.lookaheadGradients())
              .filter(row -> Arrays.stream(row).anyMatch(entry -> entry != 0))
              .count();
    }
    if (memory instanceof ConstantMomentum momentum) {
      return momentum.lookahead() == 0 ? 0 : n - 1;
    }
    return question.momentum() == Momentum.FISTA
        ? Math.max(0, n - 2)
        : question.momentum() == Momentum.OPTISTA ? n - 1 : 0;
  }

  private static double rows(int n, int apart, Setting setting) {
    double star = hasNearMinimiser(setting) ? 1 : 0;
    double bound = setting.initial() == Initial.GAP ? 1 : 0;
    // The distance is measured without asking f about the last point.
    double points = setting.metric() == Metric.DISTANCE ? n : n + 1 + apart;
    double smooth =
        points * (points - 1 + star + (setting.problemClass() == ProblemClass.SMOOTH ? 0 : 1));
    return 1 + smooth + (setting.method() == Method.GD ? 0 : n * (n - 1 + star + bound));
  }

  /** Returns the order of the Gram matrix, at most. */
  static int order(Question question) {
    int each = question.setting().problemClass() == ProblemClass.SMOOTH ? 1 : 2;
    return each * apart(question) + order(question.moves().length, question.setting());
  }

  private static int order(int n, Setting setting) {
    int hessian = setting.problemClass() == ProblemClass.SMOOTH ? 0 : n + 1;
    return hessian + (setting.method() == Method.GD ? n + 2 : 2 * n + 2);
  }

  /** Returns how many solves of this length the memory holds, with half of it to spare. */
  public static int solvesThatFit(int n, Setting setting) {
    return Footprint.solvesThatFit(rows(n, 0, setting), order(n, setting));
  }

  /** Subtracts from the objective. */
  void penalise(Expr penalty) {
    metrics.replaceAll(metric -> metric.plus(-1, penalty));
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
        .plus(-setting.relativeMu(), Objects.requireNonNull(smooth.get(t)).x())
        .times(1 / curvature(setting).range().hi());
  }

  /** Returns the place y = x - p that f's rows have at a sample. */
  Vec place(int sample) {
    return Objects.requireNonNull(smooth.get(sample)).x().plus(-1, slope(SMOOTH, sample));
  }

  Form stated() {
    return form.maximise(metrics);
  }

  Shifted shift() {
    return shift(Deadline.none());
  }

  Shifted shift(Deadline deadline) {
    return Shifted.ofExact(stated(), deadline);
  }
}
