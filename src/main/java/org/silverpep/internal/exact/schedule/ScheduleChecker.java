package org.silverpep.internal.exact.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.silverpep.internal.exact.form.Definite;
import org.silverpep.internal.exact.form.ExactSum;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.exact.form.RateQuestion.Initial;
import org.silverpep.internal.exact.form.RateQuestion.Metric;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.run.Deadline;

/**
 * Checks the multipliers for the last iterate of a schedule. With L = 1 it forms
 *
 * <pre>{@code
 * S = upper * initial - metric + sum of weight * (phi[j] + <p[j], y[i] - y[j]> - phi[i])
 * }</pre>
 *
 * which is linear in the values phi, all non-negative, plus a quadratic form. If the values'
 * coefficients are non-negative and the form is semidefinite, then S is non-negative. No bracket is
 * positive, so {@code metric <= upper * initial}. docs/internals/exact-proofs.md derives this.
 */
public final class ScheduleChecker {
  /** From this many steps on, the basis of the iterates is tried first. */
  private static final int LONG = 16;

  /** The most steps for the check in the basis of the slopes. */
  private static final int MOST_DENSE_STEPS = 1024;

  private static final String FAILURE =
      "the multipliers do not prove upper for these steps and this setting: ";

  /** The inequality f(i,j) or h(i,j), and its multiplier. */
  public record Weight(Name row, double value) {}

  private final RateQuestion question;
  private final List<Weight> weights;
  private final int n;

  /** Takes a question about the last iterate of a method with no momentum, on the smooth class. */
  public ScheduleChecker(RateQuestion question, List<Weight> weights) {
    this.question = question;
    this.weights = weights;
    n = question.schedule().n();
  }

  /** Returns whether the check is within its limits in one basis or the other. */
  public boolean isAffordable() {
    return SymbolicRun.hasBasisOfIterates(question) || affordsSlopes();
  }

  /** Each step multiplies the coefficients of an iterate by 1 - a mu, and so lengthens them. */
  private boolean affordsSlopes() {
    Rational mu = Rational.of(question.relativeMu());
    double bits = 0;
    for (double step : question.schedule().steps()) {
      bits += Rational.ONE.minus(Rational.of(step).times(mu)).digits();
    }
    double order = (question.composite() ? 2.0 : 1.0) * n + 2;
    return n <= MOST_DENSE_STEPS
        && order * order * bits <= 1e10
        && weights.size() * order * bits <= 1e12;
  }

  /** Returns why the weights do not prove this bound on the rate, or nothing if they do. */
  public Optional<String> flaw(double upper, Deadline stop) {
    if (question.uncovered().isPresent()) {
      return question.uncovered();
    }
    double[] steps = question.schedule().steps();
    int idle = (int) Arrays.stream(steps).takeWhile(step -> step == 0).count();
    for (Weight weight : weights) {
      if (weight.value < 0) {
        return Optional.of("the multiplier of " + weight.row + " is negative");
      }
      if (!exists(weight.row, idle)) {
        return Optional.of("this setting has no inequality " + weight.row);
      }
    }
    if (upper < 0) {
      return Optional.of("upper is negative");
    }
    if (question.relativeMu() == 1 && Arrays.stream(steps).anyMatch(step -> step == 1)) {
      // f is |x|^2/2, so that step lands on x* with a subgradient of 0, and the rest stay there.
      return Optional.empty();
    }
    return negativeValue(Rational.of(upper))
        .or(
            () ->
                isSemidefinite(Rational.of(upper), stop)
                    ? Optional.empty()
                    : Optional.of("the quadratic form that remains is not positive definite"))
        .map(reason -> FAILURE + reason);
  }

  /**
   * Up to the first step that is not zero the point is x0. There h has no subgradient, and a finite
   * value only if the gap is bounded.
   */
  private boolean exists(Name row, int idle) {
    int i = row.i();
    int j = row.j();
    boolean inRange = i >= Name.STAR && i <= n && j >= 0 && j <= n && i != j;
    boolean known = j > idle && (i > idle || i == Name.STAR || question.initial() == Initial.GAP);
    return inRange && (isOfF(row) || (row.family().equals("h") && question.composite() && known));
  }

  private static boolean isOfF(Name row) {
    return row.family().equals("f");
  }

  /** The linear part of S. It numbers the values of f from 0, and those of h from n + 1. */
  private Optional<String> negativeValue(Rational upper) {
    Sparse values = new Sparse();
    Rational rest = Rational.ONE.minus(Rational.of(question.relativeMu()));
    gaps(upper)
        .forEach(
            (t, weight) -> {
              values.add(t, weight.times(rest));
              values.add(n + 1 + t, question.composite() ? weight : Rational.ZERO);
            });
    for (Weight weight : weights) {
      int first = isOfF(weight.row) ? 0 : n + 1;
      values.add(first + weight.row.j(), Rational.of(weight.value));
      if (weight.row.i() != Name.STAR) {
        values.add(first + weight.row.i(), Rational.of(-weight.value));
      }
    }
    return IntStream.range(0, 2 * n + 2)
        .filter(k -> values.get(k).signum() < 0)
        .mapToObj(k -> (k <= n ? "f" : "h") + " at x" + k % (n + 1))
        .map(value -> "the value of " + value + " has a negative weight")
        .findFirst();
  }

  /** Returns the weight in S of F(x[t]) - F*, by t. */
  private Map<Integer, Rational> gaps(Rational upper) {
    return Map.of(
        0,
        question.initial() == Initial.GAP ? upper : Rational.ZERO,
        n,
        question.metric() == Metric.GAP ? Rational.MINUS_ONE : Rational.ZERO);
  }

  private boolean isSemidefinite(Rational upper, Deadline stop) {
    Definite.Finding finding = Definite.Finding.UNDECIDED;
    if (n >= LONG && SymbolicRun.hasBasisOfIterates(question)) {
      finding = check(inIterates(), upper, stop);
    }
    // In the basis of the slopes, a singular form may owe that to rows of zeros, which do no harm.
    if (finding == Definite.Finding.UNDECIDED && affordsSlopes()) {
      finding = check(SymbolicRun.inSlopes(question, stop), upper, stop);
    }
    return finding == Definite.Finding.PROVED;
  }

  /** A form that holds only differences of points is the same with x0 at the origin. */
  SymbolicRun inIterates() {
    return SymbolicRun.inIterates(
        question,
        question.relativeMu() == 0
            && question.initial() == Initial.GAP
            && question.metric() != Metric.DISTANCE
            && weights.stream().noneMatch(w -> w.row.i() == Name.STAR && w.value > 0));
  }

  /** The quadratic part of S, where f = mu |x|^2/2 + (1 - mu) (phi + |p|^2/2). */
  Definite.Finding check(SymbolicRun run, Rational upper, Deadline stop) {
    Rational mu = Rational.of(question.relativeMu());
    Rational rest = Rational.ONE.minus(mu);
    List<Sparse> x = run.x();
    List<Sparse> p = run.p();
    ExactSum sum = new ExactSum();
    gaps(upper)
        .forEach(
            (t, weight) -> {
              sum.add(weight.times(mu).times(Rational.HALF), x.get(t), x.get(t));
              sum.add(weight.times(rest).times(Rational.HALF), p.get(t), p.get(t));
            });
    if (question.initial() == Initial.DISTANCE) {
      sum.add(upper, x.get(0), x.get(0));
    }
    if (question.metric() != Metric.GAP) {
      Sparse measured =
          question.metric() == Metric.DISTANCE
              ? x.get(n)
              : run.s().get(n).plus(mu, x.get(n)).plus(rest, p.get(n));
      sum.add(Rational.MINUS_ONE, measured, measured);
    }
    List<Sparse> y = IntStream.rangeClosed(0, n).mapToObj(t -> x.get(t).minus(p.get(t))).toList();
    for (Weight weight : weights) {
      stop.check();
      List<Sparse> places = isOfF(weight.row) ? y : x;
      Sparse slope = (isOfF(weight.row) ? p : run.s()).get(weight.row.j());
      sum.add(Rational.of(-weight.value), slope, places.get(weight.row.j()));
      if (weight.row.i() != Name.STAR) {
        sum.add(Rational.of(weight.value), slope, places.get(weight.row.i()));
      }
    }
    BitSet all = new BitSet();
    all.set(0, 2 * n + 2);
    return Definite.check(sum.matrix(2 * n + 2, stop), all, stop);
  }
}
