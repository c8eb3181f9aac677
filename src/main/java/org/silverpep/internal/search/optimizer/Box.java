package org.silverpep.internal.search.optimizer;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.silverpep.schedule.Schedule;

/** A family of schedules over ranges of parameters. A place in it is a point of the unit cube. */
public final class Box {
  /** Families are formulas in doubles, so a central difference this wide keeps some ten digits. */
  private static final double DIFFERENCE = 1e-6;

  /** A parameter's name and ends. */
  public record Range(String name, double low, double high) {
    double at(double share) {
      return share >= 1 ? high : Math.min(high, low + share * (high - low));
    }

    /** Spreads shares evenly over the logarithm, if the range is positive. */
    double logarithmic(double share) {
      return low > 0 && low < high
          ? (low * Math.pow(high / low, share) - low) / (high - low)
          : share;
    }
  }

  private final Function<Map<String, Double>, Schedule> family;
  private final List<Range> ranges;

  /** Makes a box. The family throws {@link IllegalArgumentException} where it has no member. */
  public Box(Function<Map<String, Double>, Schedule> family, List<Range> ranges) {
    this.family = family;
    this.ranges = ranges;
  }

  List<Range> ranges() {
    return ranges;
  }

  Map<String, Double> values(double[] place) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (int p = 0; p < place.length; p++) {
      values.put(ranges.get(p).name(), ranges.get(p).at(place[p]));
    }
    return Collections.unmodifiableMap(values);
  }

  Schedule schedule(double[] place) {
    return family.apply(values(place));
  }

  /** Turns the derivatives of something in the steps into those in the place, by the chain rule. */
  double[] pullBack(double[] place, double[] inSteps) {
    double[] gradient = new double[place.length];
    double[] here = schedule(place).steps();
    for (int p = 0; p < place.length; p++) {
      Range range = ranges.get(p);
      double share = Math.abs(range.at(place[p])) / (range.high() - range.low());
      double width = DIFFERENCE * Math.min(1, Math.max(DIFFERENCE, share));
      Side above = side(place, p, width, here);
      Side below = side(place, p, -width, here);
      if (range.low() < range.high() && above.share > below.share) {
        for (int t = 0; t < here.length; t++) {
          gradient[p] +=
              inSteps[t] * (above.steps[t] - below.steps[t]) / (above.share - below.share);
        }
      }
    }
    return gradient;
  }

  private static final class Side {
    final double share;
    final double[] steps;

    Side(double share, double[] steps) {
      this.share = share;
      this.steps = steps;
    }
  }

  /** Where the family ends or changes its length, the place itself stands in for its neighbour. */
  private Side side(double[] place, int p, double change, double[] here) {
    double[] moved = place.clone();
    moved[p] = Math.max(0, Math.min(1, place[p] + change));
    try {
      double[] steps = Double.isNaN(change) ? here : schedule(moved).steps();
      return steps.length == here.length ? new Side(moved[p], steps) : new Side(place[p], here);
    } catch (IllegalArgumentException e) {
      return new Side(place[p], here);
    }
  }
}
