package org.silverpep.search;

import java.util.List;
import java.util.Optional;
import org.silverpep.internal.search.sweep.Tally;

/** What a sweep or a merge came to. Its size does not depend on the grid. */
public final class SweepSummary {
  private final Tally tally;

  SweepSummary(Tally tally) {
    this.tally = tally;
  }

  /** Returns the number of points that were asked for: those of the shard, if there is one. */
  public int points() {
    return tally.points();
  }

  /** Returns how many of them have a row. */
  public int rows() {
    return tally.rows();
  }

  /** Returns how many rows have this state. */
  public int count(SweepRow.State state) {
    return tally.count(state.label());
  }

  /** Returns the first row with the lowest rate, if any has a finite one. */
  public Optional<SweepRow> best() {
    return tally.best().map(SweepRow::of);
  }

  /** Returns the first ten points that a merge found in no file. */
  public List<Integer> firstMissing() {
    return tally.firstMissing();
  }
}
