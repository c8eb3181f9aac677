package org.silverpep.internal.engine.lift;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.presolve.Unshift;
import org.silverpep.internal.witness.AffinePieces;

/**
 * A convex function of one variable, by some knots on the graph of its subdifferential, which is
 * straight between them and beyond them. A run on it is worked out to hundreds of digits.
 */
public final class LineFunction {
  /** The graph is sheared by this much, so that every row between two samples has room. */
  private static final int SHEAR = -100;

  private record Knot(double place, double slope) {}

  private final Rational[] places;
  private final Rational[] slopes;
  private final Rational[] heights;
  private final boolean exact;

  /**
   * Takes the knots in rising order, and the one at which the slope is zero.
   *
   * @param curvature about a slope over a distance; or 0 to shear and to round nothing
   */
  private LineFunction(List<Knot> knots, int lowest, double height, double curvature) {
    exact = curvature == 0;
    Rational centre = Rational.of(knots.get(lowest).place);
    int ratio = Math.getExponent(curvature);
    places = new Rational[knots.size()];
    slopes = new Rational[places.length];
    heights = new Rational[places.length];
    for (int k = 0; k < places.length; k++) {
      Rational y = Rational.of(knots.get(k).place);
      Rational p = Rational.of(knots.get(k).slope);
      places[k] = exact ? y : y.plus(p.shifted(SHEAR - ratio));
      slopes[k] = exact ? p : p.plus(y.minus(centre).shifted(SHEAR + ratio));
    }
    heights[lowest] = Rational.of(height);
    for (int k = lowest + 1; k < places.length; k++) {
      heights[k] = height(k - 1, places[k], slopes[k]);
    }
    for (int k = lowest - 1; k >= 0; k--) {
      heights[k] = height(k + 1, places[k], slopes[k]);
    }
  }

  /** Returns the function 0, or with no strictness at all if its rows are equations. */
  public static LineFunction flat(double centre, boolean exact) {
    return new LineFunction(
        List.of(new Knot(centre, 0), new Knot(centre + 1, 0)), 0, 0, exact ? 0 : 1);
  }

  /** Returns the indicator of a point, whose Moreau envelope is the steepest quadratic. */
  public static LineFunction steep(double centre, boolean exact) {
    return new LineFunction(List.of(new Knot(centre, 0), new Knot(centre, 1)), 0, 0, exact ? 0 : 1);
  }

  /** Returns {@code slope |y - centre|}, whose Moreau envelope is a Huber function. */
  public static LineFunction kink(double centre, double slope) {
    List<Knot> knots =
        List.of(
            new Knot(centre - 1, -slope),
            new Knot(centre, -slope),
            new Knot(centre, 0),
            new Knot(centre, slope),
            new Knot(centre + 1, slope));
    return new LineFunction(knots, 2, 0, 1);
  }

  /** Returns about the maximum of some affine functions on a line, of which one is zero. */
  static LineFunction maximum(AffinePieces pieces, double curvature) {
    double[] intercepts = pieces.intercepts();
    IntToDoubleFunction slope = j -> pieces.slopes()[j][0] + 0.0;
    List<Integer> top = new ArrayList<>();
    List<Double> starts = new ArrayList<>();
    for (int j :
        IntStream.range(0, pieces.count())
            .boxed()
            .sorted(
                Comparator.comparingDouble(slope::applyAsDouble)
                    .thenComparingDouble(j -> -intercepts[j]))
            .toList()) {
      double start = Double.NEGATIVE_INFINITY;
      while (!top.isEmpty()) {
        int last = top.get(top.size() - 1);
        double steeper = slope.applyAsDouble(j) - slope.applyAsDouble(last);
        start = steeper == 0 ? Double.NaN : (intercepts[last] - intercepts[j]) / steeper;
        if (top.size() == 1 || !(start <= starts.get(top.size() - 1))) {
          break;
        }
        starts.remove(top.size() - 1);
        top.remove(top.size() - 1);
      }
      if (top.isEmpty() || Double.isFinite(start)) {
        top.add(j);
        starts.add(start);
      }
    }
    if (top.size() == 1) {
      return flat(0, false);
    }
    double margin = 1 + Math.abs(starts.get(1)) + Math.abs(starts.get(top.size() - 1));
    starts.set(0, -2 * margin);
    starts.add(2 * margin);
    List<Knot> knots = new ArrayList<>();
    Knot lowest = null;
    for (int k = 0; k < top.size(); k++) {
      double p = slope.applyAsDouble(top.get(k));
      Knot left = new Knot(starts.get(k) + 0.0, p);
      Knot right = new Knot(starts.get(k + 1) + 0.0, p);
      if (lowest == null && p >= 0) {
        lowest = new Knot(p > 0 ? left.place : Math.max(left.place, Math.min(0, right.place)), 0);
        knots.addAll(p > 0 ? List.of(lowest, left, right) : List.of(left, lowest, right));
      } else {
        knots.addAll(List.of(left, right));
      }
    }
    knots = knots.stream().distinct().toList();
    return lowest == null
        ? flat(0, false)
        : new LineFunction(
            knots, knots.indexOf(lowest), pieces.maximum(new double[] {lowest.place}), curvature);
  }

  /** Returns the subgradient p at {@code from - step p}. */
  Rational slope(Rational from, Rational step) {
    IntFunction<Rational> reached = k -> places[k].plus(step.times(slopes[k]));
    int k = segment(reached, from);
    Rational length = reached.apply(k + 1).minus(reached.apply(k));
    // Measuring from the nearer knot keeps the digits of a slope close to zero.
    int near = from.minus(reached.apply(k)).exceeds(length.times(Rational.HALF)) ? k + 1 : k;
    Rational rise = slopes[k + 1].minus(slopes[k]).times(from.minus(reached.apply(near)));
    return length.isZero()
        ? slopes[k]
        : slopes[near].plus(exact ? rise.over(length) : rise.overRoundedUp(length, Unshift.BITS));
  }

  /** Returns the function's value. */
  Rational height(Rational place) {
    if (exact) {
      return Rational.ZERO;
    }
    int k = segment(knot -> places[knot], place);
    int near = slopes[k].signum() < 0 ? k + 1 : k;
    Rational rise = slopes[k + 1].minus(slopes[k]).times(place.minus(places[near]));
    Rational slope =
        slopes[near].plus(rise.overRoundedUp(places[k + 1].minus(places[k]), Unshift.BITS));
    return height(near, place, slope);
  }

  private Rational height(int knot, Rational place, Rational slope) {
    return heights[knot].plus(
        place.minus(places[knot]).times(slope.plus(slopes[knot])).times(Rational.HALF));
  }

  /** Returns the first knot of the segment in which a rising function takes a value. */
  private int segment(IntFunction<Rational> rising, Rational value) {
    int low = 0;
    int high = places.length - 1;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (rising.apply(middle).exceeds(value)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }
}
