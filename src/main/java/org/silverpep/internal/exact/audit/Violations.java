package org.silverpep.internal.exact.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.silverpep.internal.exact.audit.Enclosures.Image;
import org.silverpep.internal.exact.audit.Enclosures.Sum;
import org.silverpep.internal.exact.audit.StatedFamily.Sample;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.run.Deadline;

/**
 * Finds the rows that a point may break. A row counts as met only when that is certain: by its
 * value in doubles or in double-double with the error added, or else by exact arithmetic.
 */
final class Violations {
  /** Takes a row and a bound on its violation. Returns false to end the search. */
  interface Sink {
    boolean accept(StatedRow row, double violation);
  }

  private final Enclosures values;
  private final Sink sink;
  private final Deadline deadline;

  private Violations(Enclosures values, Sink sink, Deadline deadline) {
    this.deadline = deadline;
    this.values = values;
    this.sink = sink;
  }

  /** Passes on each row that may be broken. Returns whether the sink took them all. */
  static boolean forEach(StatedModel model, Enclosures values, Sink sink) {
    Violations search = new Violations(values, sink, model.deadline);
    return model.form.nonNegative().stream().allMatch(j -> values.point.scalar(j).signum() >= 0)
        && model.rows.stream().allMatch(search::test)
        && model.families.stream().allMatch(family -> !family.hasPairs() || search.test(family));
  }

  private boolean test(StatedRow row) {
    Sum sum = values.of(row.excess());
    double excess = row.equality() ? Math.abs(sum.rounded()) : sum.rounded();
    if (Math.abs(excess) > sum.error()) {
      return excess < 0 || sink.accept(row, (excess + sum.error()) * Rounding.UPWARD);
    }
    Interval exact = values.point.exactly(row.excess());
    Rational most = row.equality() ? exact.midpoint().abs().plus(exact.radius()) : exact.most();
    return most.signum() <= 0 || sink.accept(row, Math.nextUp(most.rounded()));
  }

  private boolean test(StatedFamily family) {
    List<Sample> samples = family.samples;
    boolean sorted = values.point.dimension == 1 && isConvexOnALine(family);
    IntPredicate settled =
        k -> sorted && samples.get(k).bounding() && family.isPlaced(samples.get(k));
    int[] all = IntStream.range(0, samples.size()).toArray();
    int[] unsettled = Arrays.stream(all).filter(settled.negate()).toArray();
    if (unsettled.length == 0) {
      return true;
    }
    Image[] places = samples.stream().map(s -> values.of(s.place())).toArray(Image[]::new);
    Sum[] heights = samples.stream().map(s -> values.of(s.height())).toArray(Sum[]::new);
    Sum sum = new Sum();
    for (int j : all) {
      deadline.count((double) all.length * (5 + values.point.dimension));
      Sample below = samples.get(j);
      Image slope = values.of(below.slope());
      Sum intercept = new Sum().add(1, 0, heights[j]).add(-1, 0, sum.clear().add(slope, places[j]));
      for (int i : settled.test(j) ? unsettled : all) {
        Sample above = samples.get(i);
        if (isClearlyBelow(intercept, slope, places[i], heights[i])
            || !family.states(above, below)) {
          continue;
        }
        sum.clear().add(slope, places[i]).add(1, 0, intercept).add(-1, 0, heights[i]);
        if (!(sum.rounded() < -sum.error()) && !test(row(family, above, below))) {
          return false;
        }
      }
    }
    return true;
  }

  private static StatedRow row(StatedFamily family, Sample above, Sample below) {
    return new StatedRow(
        new Name(family.family.name(), above.number(), below.number()),
        new ExactExpr().add(family.scale, family.pair(above, below)),
        false);
  }

  /** Tests in doubles whether a minorant is below a height. A sum of d terms errs by d ulps. */
  private static boolean isClearlyBelow(Sum intercept, Image slope, Image place, Sum height) {
    double excess = intercept.rounded() - height.rounded();
    for (int c = 0; c < slope.high.length; c++) {
      excess += slope.high[c] * place.high[c];
    }
    double terms =
        Math.abs(intercept.rounded()) + Math.abs(height.rounded()) + slope.length * place.length;
    double error =
        (slope.high.length + 5) * (0x1p-52 * terms + Rounding.ABSOLUTE)
            + intercept.error()
            + height.error()
            + slope.radius * (place.length + place.radius)
            + place.radius * slope.length;
    return excess < -error * Rounding.UPWARD;
  }

  /**
   * On a line, the rows between neighbours imply all others, once the places and the slopes both
   * rise. That spares a long run its n^2 rows.
   */
  private boolean isConvexOnALine(StatedFamily family) {
    record Knot(Interval place, Interval slope, Interval height) {}
    ExactPoint point = values.point;
    List<Knot> knots = new ArrayList<>();
    for (Sample sample : family.samples) {
      if (sample.bounding() && family.isPlaced(sample)) {
        knots.add(
            new Knot(
                point.exactly(sample.place())[0],
                point.exactly(sample.slope())[0],
                point.exactly(sample.height())));
      }
    }
    Comparator<Interval> rising = (a, b) -> a.midpoint().minus(b.midpoint()).signum();
    knots.sort(Comparator.comparing(Knot::place, rising).thenComparing(Knot::slope, rising));
    for (int k = 1; k < knots.size(); k++) {
      Knot left = knots.get(k - 1);
      Knot right = knots.get(k);
      Interval run = right.place.minus(left.place);
      Interval rise = right.height.minus(left.height);
      if (run.least().signum() < 0
          || right.slope.minus(left.slope).least().signum() < 0
          || rise.minus(left.slope.times(run)).least().signum() < 0
          || right.slope.times(run).minus(rise).least().signum() < 0) {
        return false;
      }
    }
    return true;
  }
}
