package org.silverpep.internal.exact.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.form.RateQuestion.Initial;
import org.silverpep.internal.exact.form.RateQuestion.Metric;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.method.Oracle;
import org.silverpep.internal.method.Recurrence;
import org.silverpep.internal.run.Deadline;
import org.silverpep.schedule.Iterate;

/**
 * Checks that a model is that of a stated method and setting. It runs the method again in exact
 * numbers, with L = 1 and with f and h least at x* = 0. Every sample must lie where the run puts
 * it, with a gradient and a value that nothing else constrains. Then each real run is a feasible
 * point of the model, with the same metric.
 *
 * <p>For a weakly convex f, the model may also have rows that hold because x* is a global minimiser
 * of F. From a gap it then has no sample at x*, and with an h it is the tangent of f at x0 that
 * moves to h, which makes f's gradient and value there zero.
 */
final class MethodCheck implements Oracle<Sparse> {
  private static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1;

    Mismatch(String reason) {
      super(reason);
    }
  }

  /** A point of the run, with h's value there if it is finite and its subgradient if it has one. */
  private record Visit(Sparse x, @Nullable ExactSum h, @Nullable Sparse subgradient) {}

  private final RateQuestion question;
  private final Form form;
  private final ExactForm exact;
  private final Deadline stop;

  /** From a gap and with mu = 0, no row may hold the place of x*, and x0 is the origin. */
  private final boolean distant;

  /** From a gap and with mu below 0, x* is no sample, and x0 is the origin. */
  private final boolean unanchored;

  private final BitSet takenVectors = new BitSet();
  private final BitSet takenScalars = new BitSet();
  private final List<Probe> ofF = new ArrayList<>();
  private final Set<Integer> reached = new HashSet<>();
  private final Map<Integer, Probe> ofH = new HashMap<>();
  private final List<Visit> visits = new ArrayList<>();

  private MethodCheck(RateQuestion question, FormProof proof, Deadline stop) {
    this.question = question;
    this.stop = stop;
    form = proof.form();
    exact = new ExactForm(form, proof.fractions(), stop);
    distant = question.initial() == Initial.GAP && question.relativeMu() == 0;
    unanchored = question.initial() == Initial.GAP && question.relativeMu() < 0;
  }

  /** Returns how the model of a proof differs from that of a question, or nothing. */
  static Optional<String> flaw(RateQuestion question, FormProof proof, Deadline stop) {
    try {
      new MethodCheck(question, proof, stop).check();
      return question.uncovered();
    } catch (Mismatch e) {
      return Optional.of(
          "the model is not that of the stated method and setting: " + e.getMessage());
    }
  }

  private void check() {
    require(question.schedule().hasProx() || !question.composite(), "the method has no prox step");
    require(!distant || question.metric() != Metric.DISTANCE, "the rate is unbounded at mu = 0");
    require(form.nonNegative().isEmpty(), "it bounds the sign of a scalar");
    require(form.families().size() == (question.composite() ? 2 : 1), "it has other functions");
    require(
        question.relativeMu() >= 0 || !question.quadratic(),
        "a quadratic with a minimum is convex");
    require(
        !unanchored || question.metric() != Metric.DISTANCE, "the rate is unbounded below mu = 0");
    Sparse start = distant || unanchored ? new Sparse() : Sparse.unit(0);
    takenVectors.set(0, !start.isZero());
    double smoothness = question.smoothness();
    Family.Curvature curvature =
        new Family.Curvature(question.strongConvexity(), smoothness, smoothness);
    ofF.addAll(
        samples(
            form.families().get(0),
            curvature,
            question.quadratic(),
            !unanchored || question.composite()));
    if (question.composite()) {
      samples(form.families().get(1), Family.Curvature.CONVEX, false, !unanchored)
          .forEach(sample -> ofH.put(sample.number(), sample));
    }
    checkStart(start);
    Recurrence<Sparse> method = Recurrence.of(question.schedule(), this, start);
    // How many of x1 to xn are at each point: a step of zero stays where it is.
    int[] counts = new int[question.schedule().n() + 1];
    for (int t = 0; t < question.schedule().n(); t++) {
      if (!Recurrence.stays(question.schedule(), t)) {
        Sparse unused = method.next(question.schedule().step(t));
      }
      counts[visits.size() - 1]++;
    }
    List<ExactSum> metrics = metrics(counts);
    require(metrics.size() == form.metrics().size(), "it has another metric");
    for (int k = 0; k < metrics.size(); k++) {
      require(same(metrics.get(k), form.metrics().get(k)), "it has another metric");
    }
    checkMinimum();
    require(reached.size() == ofF.size() && ofH.isEmpty(), "it has samples that the run has not");
  }

  /**
   * Returns the samples other than x*. Their gradients and values must be new unknowns, except at
   * the point where a tangent has been subtracted.
   */
  private List<Probe> samples(
      Family family, Family.Curvature curvature, boolean quadratic, boolean tangent) {
    require(
        family.curvature().equals(curvature)
            && family.quadratic() == quadratic
            && family.distant() == distant,
        Messages.quote(family.name()) + " is of another class");
    Probe anchor = family.anchor();
    require(
        (anchor.number() == Name.STAR) != unanchored
            && (!tangent
                || (anchor.x().isZero()
                    && anchor.gradient() != null
                    && gradient(anchor).isZero()
                    && same(new ExactSum(), anchor.value()))),
        Messages.quote(family.name()) + " is not least at the origin");
    List<Probe> samples = family.samples().stream().filter(s -> s.number() != Name.STAR).toList();
    for (Probe sample : samples.subList(tangent && unanchored ? 1 : 0, samples.size())) {
      Vec gradient = sample.gradient();
      require(
          (gradient == null || (gradient.isBasis() && take(takenVectors, gradient.newest())))
              && take(takenScalars, sample.value().soleScalar()),
          "a gradient or a value of " + Messages.quote(family.name()) + " is no new unknown");
    }
    return samples;
  }

  private static boolean take(BitSet taken, int index) {
    if (index < 0 || taken.get(index)) {
      return false;
    }
    taken.set(index);
    return true;
  }

  private void checkStart(Sparse x) {
    boolean fromGap = question.initial() == Initial.GAP;
    if (!question.composite()) {
      visits.add(new Visit(x, new ExactSum(), new Sparse()));
    } else if (fromGap) {
      Probe bound = nextOfH();
      require(bound.gradient() == null && isAt(bound, x), "it has another start");
      visits.add(new Visit(x, exact.linear(bound.value()), null));
    } else {
      visits.add(new Visit(x, null, null));
    }
    ExactSum initial = measure(fromGap ? Metric.GAP : Metric.DISTANCE, visits.get(0));
    require(
        !form.rows().isEmpty()
            && !form.rows().get(0).equality()
            && same(initial.add(Rational.MINUS_ONE), form.rows().get(0).excess()),
        "it has other conditions than the initial one");
  }

  /**
   * Checks the rows after the first. With h = 0, f - |g|^2 / 2 is at least the value of f after a
   * step of 1. With an h, F is at least F* at each iterate; and if the first step is 1 or longer,
   * F(x0) - |g0 + s1|^2 / 2 is at least F at the point x0 - g0 - s1, which lies between x0 and x1.
   */
  private void checkMinimum() {
    List<ExactSum> valid = new ArrayList<>();
    if (question.relativeMu() < 0 && !question.composite()) {
      ofF.forEach(sample -> valid.add(descent(gradient(sample), exact.linear(sample.value()))));
    } else if (question.relativeMu() < 0) {
      for (Visit visit : visits) {
        if (visit.h != null) {
          valid.add(descent(new Sparse(), measure(Metric.GAP, visit)));
        }
      }
      double first =
          Arrays.stream(question.schedule().steps()).filter(a -> a != 0).findFirst().orElse(0);
      if (unanchored && first >= 1) {
        Sparse slope =
            present(visits.get(1).subgradient, "x1 has no subgradient")
                .plus(Rational.ONE, gradient(sampleOfF(visits.get(0).x)));
        valid.add(descent(slope, measure(Metric.GAP, visits.get(0))));
      }
    }
    for (int k = 1; k < form.rows().size(); k++) {
      require(
          k <= valid.size()
              && !form.rows().get(k).equality()
              && same(valid.get(k - 1), form.rows().get(k).excess()),
          "it has other conditions than the initial one");
    }
  }

  private static ExactSum descent(Sparse slope, ExactSum value) {
    return new ExactSum().add(Rational.HALF, slope, slope).add(Rational.MINUS_ONE, value);
  }

  @Override
  public Sparse shift(Sparse x, double weight, Sparse plus, Sparse minus) {
    return x.plus(exact.number(weight), plus.minus(minus));
  }

  @Override
  public Sparse add(Sparse x, double weight, Sparse direction) {
    return x.plus(exact.number(weight), direction);
  }

  @Override
  public Sparse gradient(Sparse at) {
    return gradient(sampleOfF(at));
  }

  @Override
  public Sparse subgradient() {
    return present(visits.get(visits.size() - 1).subgradient, "no step has been taken");
  }

  @Override
  public Sparse step(Sparse from, Sparse at, double length) {
    stop.check();
    Sparse x = from.plus(exact.number(-length), gradient(sampleOfF(at)));
    if (!question.composite()) {
      visits.add(new Visit(x, new ExactSum(), new Sparse()));
      return x;
    }
    Probe prox = nextOfH();
    Sparse next = x.plus(exact.number(-length), gradient(prox));
    require(prox.gradient() != null && isAt(prox, next), "x" + visits.size() + " is another point");
    visits.add(new Visit(next, exact.linear(prox.value()), gradient(prox)));
    return next;
  }

  private Probe nextOfH() {
    return present(ofH.remove(visits.size()), "h has no sample at x" + visits.size());
  }

  private Probe sampleOfF(Sparse x) {
    List<Probe> here = ofF.stream().filter(sample -> isAt(sample, x)).toList();
    require(!here.isEmpty(), "f has no sample at a point of the run");
    here.forEach(sample -> reached.add(sample.number()));
    return here.get(0);
  }

  private List<ExactSum> metrics(int[] counts) {
    int last = visits.size() - 1;
    if (question.iterate() == Iterate.AVERAGE && counts[last] < question.schedule().n()) {
      return List.of(measure(question.metric(), mean(counts)));
    }
    List<ExactSum> metrics = new ArrayList<>();
    for (int t = 0; t <= last; t++) {
      // The least over some of the iterates is no less than that over all.
      boolean competes =
          question.iterate() == Iterate.BEST && (counts[t] > 0 || question.countsStart());
      if (t == last || (competes && isBounded(visits.get(t)))) {
        metrics.add(measure(question.metric(), visits.get(t)));
      }
    }
    return metrics;
  }

  private boolean isBounded(Visit visit) {
    return switch (question.metric()) {
      case GAP -> visit.h != null;
      case DISTANCE -> true;
      case GRADIENT -> visit.subgradient != null;
    };
  }

  /** h at the mean is at most the mean of its values. */
  private Visit mean(int[] counts) {
    double share = 1.0 / question.schedule().n();
    Sparse sum = new Sparse();
    ExactSum h = new ExactSum();
    for (int t = 0; t < visits.size(); t++) {
      sum.add(exact.number(counts[t]), visits.get(t).x);
      if (counts[t] > 0 && question.metric() == Metric.GAP) {
        h.add(exact.number(share * counts[t]), present(visits.get(t).h, "nothing bounds h at x0"));
      }
    }
    return new Visit(sum.times(exact.number(share)), h, question.composite() ? null : new Sparse());
  }

  private ExactSum measure(Metric metric, Visit visit) {
    stop.check();
    return switch (metric) {
      case GAP ->
          exact
              .linear(sampleOfF(visit.x).value())
              .add(Rational.ONE, present(visit.h, "nothing bounds h at x0"));
      case DISTANCE -> new ExactSum().add(Rational.ONE, visit.x, visit.x);
      case GRADIENT -> {
        Sparse total =
            present(visit.subgradient, "h has no subgradient where it is measured")
                .plus(Rational.ONE, gradient(sampleOfF(visit.x)));
        yield new ExactSum().add(Rational.ONE, total, total);
      }
    };
  }

  private Sparse gradient(Probe sample) {
    return exact.vector(Objects.requireNonNullElse(sample.gradient(), Vec.ZERO));
  }

  private boolean isAt(Probe sample, Sparse x) {
    return same(exact.vector(sample.x()), x);
  }

  private static boolean same(Sparse u, Sparse v) {
    return u.entries().size() == v.entries().size() && u.minus(v).isZero();
  }

  private boolean same(ExactSum expected, Expr stored) {
    // Equal vectors become one, so that their products cancel before they are multiplied out.
    List<Sparse> squared = expected.squared();
    ExactSum difference =
        exact
            .linear(stored)
            .mapped(u -> squared.stream().filter(v -> same(u, v)).findFirst().orElse(u))
            .add(Rational.MINUS_ONE, expected);
    return difference.constant().isZero()
        && difference.scalars().isZero()
        && difference.matrix(exact.order(), stop).stream().allMatch(Sparse::isZero);
  }

  private static <T> T present(@Nullable T value, String otherwise) {
    if (value == null) {
      throw new Mismatch(otherwise);
    }
    return value;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Mismatch(otherwise);
    }
  }
}
