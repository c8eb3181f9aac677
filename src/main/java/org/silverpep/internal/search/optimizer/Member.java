package org.silverpep.internal.search.optimizer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a {@link Box} with the logarithm of its objective, which is infinite if it has none.
 */
final class Member {
  /** A model's worst case may be 0 or negative, so the logarithm is that of 1 + |rate| / this. */
  private static final double TINY = 1e-100;

  final double[] place;
  final double value;

  /** The gradient of the value in the place, if the solve gave one. */
  final double @Nullable [] slope;

  Member(double[] place, double objective, double @Nullable [] gradient) {
    this.place = place;
    value = Math.signum(objective) * Math.log1p(Math.abs(objective) / TINY);
    double[] scaled =
        gradient == null
            ? null
            : Arrays.stream(gradient).map(d -> d / Math.abs(objective)).toArray();
    slope = scaled != null && Arrays.stream(scaled).allMatch(Double::isFinite) ? scaled : null;
  }

  boolean hasRate() {
    return value < Double.POSITIVE_INFINITY;
  }

  /** Returns the largest difference in any parameter, as a share of its range. */
  double distance(double[] other) {
    return IntStream.range(0, place.length)
        .mapToDouble(p -> Math.abs(place[p] - other[p]))
        .max()
        .orElseThrow();
  }
}
