package org.silverpep.internal.search.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Counts the rows of a run or a merge, and keeps the best. */
public final class Tally {
  private static final int MOST_NAMED = 10;

  private final int points;
  private final Map<String, Integer> counts = new HashMap<>();
  private final List<Integer> firstMissing = new ArrayList<>();
  private int rows;
  private @Nullable SweepLine best;

  Tally(int points) {
    this.points = points;
  }

  void add(SweepLine row) {
    rows++;
    counts.merge(row.status(), 1, Integer::sum);
    if (best == null
        ? Double.isFinite(row.upper())
        : row.upper() < best.upper()
            || (row.upper() == best.upper() && row.point() < best.point())) {
      best = row;
    }
  }

  /** Puts a row in the place of a provisional one, which has no rate and so is not the best. */
  void replace(SweepLine provisional, SweepLine row) {
    rows--;
    counts.merge(provisional.status(), -1, Integer::sum);
    add(row);
  }

  void miss(int point) {
    if (firstMissing.size() < MOST_NAMED) {
      firstMissing.add(point);
    }
  }

  public int points() {
    return points;
  }

  public int rows() {
    return rows;
  }

  public int count(String status) {
    return counts.getOrDefault(status, 0);
  }

  public Optional<SweepLine> best() {
    return Optional.ofNullable(best);
  }

  public List<Integer> firstMissing() {
    return List.copyOf(firstMissing);
  }
}
