package org.silverpep.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a sweep or a merge came to. Its size does not depend on the grid. */
public final class SweepSummary {
  private static final int MOST_NAMED = 10;

  private final int points;
  private final Map<SweepRow.State, Integer> counts = new EnumMap<>(SweepRow.State.class);
  private final List<Integer> firstMissing = new ArrayList<>();
  private int rows;
  private @Nullable SweepRow best;

  SweepSummary(int points) {
    this.points = points;
  }

  void add(SweepRow row) {
    rows++;
    counts.merge(row.state(), 1, Integer::sum);
    if (best == null
        ? Double.isFinite(row.upper())
        : row.upper() < best.upper()
            || (row.upper() == best.upper() && row.point() < best.point())) {
      best = row;
    }
  }

  void miss(int point) {
    if (firstMissing.size() < MOST_NAMED) {
      firstMissing.add(point);
    }
  }

  /** Returns the number of points that were asked for: those of the shard, if there is one. */
  public int points() {
    return points;
  }

  /** Returns how many of them have a row. */
  public int rows() {
    return rows;
  }

  /** Returns how many rows have this state. */
  public int count(SweepRow.State state) {
    return counts.getOrDefault(state, 0);
  }

  /** Returns the first row with the lowest rate, if any has a finite one. */
  public Optional<SweepRow> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the first ten points that a merge found in no file. */
  public List<Integer> firstMissing() {
    return List.copyOf(firstMissing);
  }
}
