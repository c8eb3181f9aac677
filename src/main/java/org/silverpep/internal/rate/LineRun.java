package org.silverpep.internal.rate;

import org.apache.commons.numbers.core.DD;
import org.silverpep.analysis.Initial;
import org.silverpep.internal.method.Oracle;
import org.silverpep.internal.method.Recurrence;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;

/** A run of any method on a {@link LineInstance}, from 1, in double-double. */
final class LineRun implements Oracle<DD> {
  /** Far above the rounding of a run, and of its last division. */
  private static final double MARGIN = 1e-14;

  /** Below this a double-double's second half underflows. */
  private static final double LEAST_RATIO = 1e-290;

  /** Points are added up for momentum or a mean. A ratio this small beside them may be rounding. */
  private static final double LEAST_AFTER_SUMS = 1e-16;

  private final LineInstance line;
  private final Question question;
  private final DD mu;
  private final DD range;
  private DD subgradient = DD.ZERO;
  private double farthest = 1;
  private final double ratio;

  LineRun(LineInstance line, Question question) {
    this.line = line;
    this.question = question;
    mu = Formulation.curvature(question.setting()).least();
    range = Formulation.curvature(question.setting()).range();
    DD end = run();
    double found =
        (question.setting().initial() == Initial.GAP ? end.divide(gap(DD.ONE)) : end).hi();
    boolean sums = question.hasMemory() || question.iterate() == Iterate.AVERAGE;
    double least = sums ? LEAST_AFTER_SUMS * farthest * farthest : LEAST_RATIO;
    ratio = Double.isFinite(found) && found > least ? found * (1 - MARGIN) : 0;
  }

  /** Returns the metric over the initial quantity, less its rounding; 0 if that cannot be told. */
  double ratio() {
    return ratio;
  }

  /** Returns the largest distance from the minimiser at which the run evaluates anything. */
  double farthest() {
    return farthest;
  }

  private DD run() {
    Schedule schedule = question.schedule();
    Recurrence<DD> method = Recurrence.of(schedule, this, DD.ONE);
    DD x = DD.ONE;
    DD sum = DD.ZERO;
    DD least = null;
    boolean counts = !StartingPointRate.needsZeroH(question.setting());
    if (question.countsStart() && counts) {
      least = metric(x);
    }
    for (int t = 0; t < schedule.n(); t++) {
      if (!Recurrence.stays(schedule, t)) {
        x = method.next(schedule.step(t));
        counts = true; // Until then h can be raised at x0, which leaves the run alone.
      }
      farthest = Math.max(farthest, Math.abs(x.hi()));
      sum = sum.add(x);
      if (question.iterate() == Iterate.BEST && counts) {
        DD error = metric(x);
        least = least == null || error.subtract(least).hi() < 0 ? error : least;
      }
    }
    return least != null
        ? least
        : metric(question.iterate() == Iterate.AVERAGE ? sum.divide(schedule.n()) : x);
  }

  @Override
  public DD shift(DD x, double weight, DD plus, DD minus) {
    return x.add(plus.subtract(minus).multiply(weight));
  }

  @Override
  public DD add(DD x, double weight, DD direction) {
    return x.add(direction.multiply(weight));
  }

  @Override
  public DD gradient(DD at) {
    return mu.multiply(at).add(range.multiply(slope(at)));
  }

  @Override
  public DD subgradient() {
    return subgradient;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // It only picks the more exact of two equal formulas.
  public DD step(DD from, DD at, double length) {
    farthest = Math.max(farthest, Math.abs(at.hi()));
    // The gradient is x less this, so a step of 1 on the steep quadratic lands on 0 exactly.
    DD shortfall = range.multiply(at.subtract(slope(at)));
    DD steep = at.multiply(DD.ofDifference(1, length));
    DD moved = (from == at ? steep : steep.add(from.subtract(at))).add(shortfall.multiply(length));
    double weight = line.weight();
    subgradient = weight == 0 ? DD.ZERO : clamp(moved.divide(length), weight);
    return Math.abs(subgradient.hi()) < weight
        ? DD.ZERO
        : moved.subtract(subgradient.multiply(length));
  }

  private DD metric(DD x) {
    return switch (question.setting().metric()) {
      case GAP -> gap(x);
      case DISTANCE -> x.square();
      case GRADIENT -> gradient(x).add(subgradient).square();
    };
  }

  private DD gap(DD x) {
    DD p = slope(x);
    DD huber = p.isZero() ? DD.ZERO : p.multiply(x.subtract(p.divide(2 * line.curvature())));
    return mu.multiply(x.square())
        .multiply(0.5)
        .add(range.multiply(huber))
        .add(x.abs().multiply(line.weight()));
  }

  private DD slope(DD x) {
    return clamp(x.multiply(line.curvature()), line.slope());
  }

  private static DD clamp(DD value, double limit) {
    return Double.isFinite(limit) && value.abs().subtract(limit).hi() > 0
        ? DD.of(Math.copySign(limit, value.hi()))
        : value;
  }
}
