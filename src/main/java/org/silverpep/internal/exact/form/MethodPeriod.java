package org.silverpep.internal.exact.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.RepeatedForm;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.schedule.ConstantMomentum;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/**
 * One period of a method as a form, with L = 1 and an initial quantity of 1. As for one run, f and
 * h are taken less their linearisations at the minimiser, which is the origin.
 *
 * <p>The state at step t is the iterate x, its last move dx if the method has momentum, the
 * gradient g and the value f where step t takes them, and the subgradient s and the value h at x. A
 * memory of m adds g, s, f and h of the m steps that follow.
 *
 * <p>The start need not have a subgradient. But h can be replaced by the maximum of its tangents at
 * the first period's iterates, which has one, is no larger, and leaves that period alone.
 */
public final class MethodPeriod {
  /** The most steps of a period. */
  public static final int MOST_STEPS = 256;

  /** The longest memory. */
  public static final int MOST_MEMORY = 16;

  private static final Probe MINIMISER = new Probe(Name.STAR, Vec.ZERO, Vec.ZERO, Expr.ZERO);

  /**
   * The recurrence x+ = x + inertia dx - step grad f(x + lookahead dx), with the steps in turn.
   *
   * @param steps those of one period, without the zeros, which move nothing
   */
  public record Cycle(List<Double> steps, double inertia, double lookahead) {
    /** Returns the period of a schedule, and refuses a method that has none. */
    public static Cycle of(Schedule schedule) {
      if (!(schedule.memory().orElse(new ConstantMomentum(0, 0))
          instanceof ConstantMomentum momentum)) {
        throw new IllegalArgumentException(
            schedule.name()
                + " changes its momentum at every step, so it has no period; give a schedule, or"
                + " a method with constant momentum such as nesterov");
      }
      List<Double> steps = Arrays.stream(schedule.steps()).filter(a -> a != 0).boxed().toList();
      if (steps.isEmpty() || steps.size() > MOST_STEPS) {
        throw new IllegalArgumentException(
            "a period needs 1 to " + MOST_STEPS + " steps that are not zero, not " + steps.size());
      }
      return new Cycle(steps, momentum.inertia(), momentum.lookahead());
    }

    /** Returns whether the last move counts in the next. */
    public boolean hasMomentum() {
      return inertia != 0 || lookahead != 0;
    }
  }

  private final FormBuilder form = new FormBuilder();
  private final RateQuestion question;
  private final Cycle cycle;
  private final int memory;

  /** From a gap and with mu = 0 the minimiser may be any distance away, so x is not carried. */
  private final boolean distant;

  private final List<Vec> iterates = new ArrayList<>();
  private final List<Vec> moves = new ArrayList<>();
  private final List<Probe> smooth = new ArrayList<>();
  private final List<Probe> proximable = new ArrayList<>();
  private final List<String> names = new ArrayList<>();

  private MethodPeriod(RateQuestion question, int memory) {
    this.question = question;
    this.memory = memory;
    cycle = Cycle.of(question.schedule());
    distant = question.strongConvexity() == 0 && question.initial() == RateQuestion.Initial.GAP;
  }

  /** Returns the period of a question about the last iterate. */
  public static RepeatedForm of(RateQuestion question, int memory) {
    if (memory < 0 || memory > MOST_MEMORY) {
      throw new IllegalArgumentException(
          "the memory is " + memory + ", but must lie between 0 and " + MOST_MEMORY + " steps");
    }
    if (question.iterate() != Iterate.LAST) {
      throw new IllegalArgumentException("a repeated method is measured at the end of each period");
    }
    if (question.strongConvexity() < 0) {
      throw new IllegalArgumentException("a repeated method needs a convex f, with mu at least 0");
    }
    return new MethodPeriod(question, memory).build();
  }

  private RepeatedForm build() {
    int n = cycle.steps.size();
    run(n + memory);
    Set<String> initial = new LinkedHashSet<>(List.of("initial"));
    Expr start =
        question.initial() == RateQuestion.Initial.GAP
            ? smooth.get(0).value().plus(1, term(0).value())
            : square(iterates.get(0));
    form.add(new Row(Name.of("initial"), start.plus(-1), false));
    if (cycle.hasMomentum()) {
      initial.add("rest");
      form.add(new Row(Name.of("rest"), square(moves.get(0)), false));
    }
    Expr metric = metric(n);
    double smoothness = question.smoothness();
    Family.Curvature curvature =
        new Family.Curvature(question.strongConvexity(), smoothness, smoothness);
    form.add(new Family("f", curvature, question.quadratic(), distant, anchored(smooth)));
    if (question.composite()) {
      form.add(new Family("h", Family.Curvature.CONVEX, false, distant, anchored(proximable)));
    }
    Period period = new Period(state(0), state(n), List.copyOf(names), initial);
    return new RepeatedForm(form.maximise(List.of(metric)), period);
  }

  private void run(int length) {
    Vec x = distant ? Vec.ZERO : form.vector();
    Vec move = cycle.hasMomentum() ? form.vector() : Vec.ZERO;
    for (int t = 0; t <= length; t++) {
      Vec subgradient = question.composite() ? form.vector() : Vec.ZERO;
      if (t > 0) {
        double step = cycle.steps.get((t - 1) % cycle.steps.size());
        move =
            move.times(cycle.inertia)
                .plus(-step, gradient(smooth.get(t - 1)))
                .plus(-step, subgradient);
        x = x.plus(1, move);
      }
      iterates.add(x);
      moves.add(move);
      if (question.composite()) {
        proximable.add(new Probe(t, x, subgradient, form.scalar()));
      }
      sample(x.plus(cycle.lookahead, move));
    }
  }

  private Probe sample(Vec x) {
    Probe sample = new Probe(smooth.size(), x, form.vector(), form.scalar());
    smooth.add(sample);
    return sample;
  }

  private Expr metric(int n) {
    if (question.metric() == RateQuestion.Metric.DISTANCE) {
      if (distant) {
        throw new IllegalArgumentException(
            "with mu = 0 a point can have a small gap and be any distance from the minimiser");
      }
      return square(iterates.get(n));
    }
    Probe end = cycle.lookahead == 0 ? smooth.get(n) : sample(iterates.get(n));
    return question.metric() == RateQuestion.Metric.GAP
        ? end.value().plus(1, term(n).value())
        : square(gradient(end).plus(1, gradient(term(n))));
  }

  private Period.State state(int t) {
    Map<String, Vec> vectors = new LinkedHashMap<>();
    Map<String, Expr> values = new LinkedHashMap<>();
    if (!distant) {
      vectors.put("x", iterates.get(t));
    }
    if (cycle.hasMomentum()) {
      vectors.put("dx", moves.get(t));
    }
    for (int ahead = 0; ahead <= memory; ahead++) {
      String suffix = ahead == 0 ? "" : Integer.toString(ahead);
      vectors.put("g" + suffix, gradient(smooth.get(t + ahead)));
      values.put("f" + suffix, smooth.get(t + ahead).value());
      if (question.composite()) {
        vectors.put("s" + suffix, gradient(term(t + ahead)));
        values.put("h" + suffix, term(t + ahead).value());
      }
    }
    if (names.isEmpty()) {
      names.addAll(vectors.keySet());
      names.addAll(values.keySet());
    }
    return new Period.State(List.copyOf(vectors.values()), List.copyOf(values.values()));
  }

  /** Returns the sample of h at an iterate; with no h, one that is all zeros. */
  private Probe term(int t) {
    return question.composite() ? proximable.get(t) : MINIMISER;
  }

  private static List<Probe> anchored(List<Probe> samples) {
    return Stream.concat(Stream.of(MINIMISER), samples.stream()).toList();
  }

  private static Vec gradient(Probe sample) {
    return Objects.requireNonNull(sample.gradient());
  }

  private static Expr square(Vec vector) {
    return Expr.product(vector, vector);
  }
}
