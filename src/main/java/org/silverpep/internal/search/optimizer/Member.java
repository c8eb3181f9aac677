package org.silverpep.internal.search.optimizer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.WorstCase;
import org.silverpep.schedule.Schedule;

/** A place in a {@link Box} with the logarithm of its rate, which is infinite if there is none. */
final class Member {
  final double[] place;
  final double value;

  /** The gradient of the value in the place, if the solve gave one. */
  final double @Nullable [] slope;

  /** The lower end of the rate's bracket. */
  final double lower;

  private Member(double[] place, double value, double lower, double @Nullable [] slope) {
    this.place = place;
    this.value = value;
    this.lower = lower;
    this.slope = slope;
  }

  static Member of(Box box, double[] place, Analysis question) {
    Schedule schedule;
    try {
      schedule = box.schedule(place);
    } catch (IllegalArgumentException e) {
      return new Member(place, Double.POSITIVE_INFINITY, 0, null);
    }
    WorstCase worst = question.schedule(schedule).solve();
    return new Member(
        place, Math.log(Math.max(0, worst.upper())), worst.lower(), slope(box, place, worst));
  }

  private static double @Nullable [] slope(Box box, double[] place, WorstCase worst) {
    try {
      double[] slope =
          Arrays.stream(box.pullBack(place, worst.sensitivity()))
              .map(d -> d / worst.upper())
              .toArray();
      return Arrays.stream(slope).allMatch(Double::isFinite) ? slope : null;
    } catch (IllegalArgumentException e) {
      return null; // The solve left no solution to take derivatives from.
    }
  }

  /** Returns the largest difference in any parameter, as a share of its range. */
  double distance(double[] other) {
    return IntStream.range(0, place.length)
        .mapToDouble(p -> Math.abs(place[p] - other[p]))
        .max()
        .orElseThrow();
  }
}
