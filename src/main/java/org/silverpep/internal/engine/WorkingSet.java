package org.silverpep.internal.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Selection;

/**
 * The inequalities that a proof is likely to need: neighbours, the minimiser, the last point, and
 * those around each long step. That is the shape of the silver certificate, read off the steps.
 */
public final class WorkingSet implements Selection {
  /**
   * A family of pairwise rows.
   *
   * @param smooth whether its function is smooth
   * @param time each sample's time
   * @param ahead whether each value needs the minorants of all later samples
   * @param mean a sample at a mean of the others, whose minorant each value needs; or none
   */
  public record Track(boolean smooth, IntUnaryOperator time, boolean ahead, int mean) {
    /** Makes a track whose rows are those of gradient descent. */
    public Track(boolean smooth, IntUnaryOperator time) {
      this(smooth, time, false, Name.NONE);
    }
  }

  /** A longer step can move away from the minimiser, which no rows between neighbours can mend. */
  private static final double LONG = 2;

  /** A step above this needs far rows too, or a wider band: silver's own are 1.41 and 2. */
  private static final double FAIRLY_LONG = 1.5;

  /** It gets them only among this few steps. Along a decay they would be a quarter of all rows. */
  private static final int FEW = 8;

  /**
   * A coarse set has far rows only around a step above this, such as silver's 6.8 but not its 3.4.
   */
  private static final double VERY_LONG = 3.5;

  /** It has this band in their place. */
  private static final int COARSE_BAND = 3;

  private final double[] steps;
  private final int band;
  private final Set<Name> expected;
  private final int n;
  private final BitSet[] smooth;
  private final BitSet[] proximable;
  private final boolean fromStart;
  private final Map<String, Track> tracks;
  private final double otherRows;

  /**
   * Chooses the rows.
   *
   * @param steps the steps between the times, in units of 1/L
   * @param fromStart whether to keep every row that bounds the value at time 0 from below
   * @param tracks the families to choose from; every other row is kept
   * @param otherRows about how many those are
   */
  public WorkingSet(
      double[] steps, boolean fromStart, Map<String, Track> tracks, double otherRows) {
    this(steps, fromStart, tracks, otherRows, 1, false, Set.of());
  }

  /** Takes as neighbours the points that are at most a band of steps apart. */
  private WorkingSet(
      double[] steps,
      boolean fromStart,
      Map<String, Track> tracks,
      double otherRows,
      int band,
      boolean coarse,
      Set<Name> expected) {
    this.expected = expected;
    this.steps = steps;
    this.band = band;
    this.fromStart = fromStart;
    this.tracks = tracks;
    this.otherRows = otherRows;
    n = steps.length;
    smooth = new BitSet[n + 1];
    proximable = new BitSet[n + 1];
    for (int i = 0; i <= n; i++) {
      smooth[i] = new BitSet();
      smooth[i].set(i == n ? 0 : Math.max(0, i - band), Math.min(n, i + band) + 1);
      proximable[i] = (BitSet) smooth[i].clone();
    }
    for (Track track : tracks.values()) {
      for (int i = 0; track.ahead && i <= n; i++) {
        rows(track)[i].set(i, n + 1);
      }
    }
    // A step of -a stretches a distance as one of 2 + a does.
    double[] lengths = Arrays.stream(steps).map(a -> a < 0 ? 2 - a : a).toArray();
    Deque<int[]> segments = new ArrayDeque<>();
    segments.push(new int[] {0, n});
    while (!segments.isEmpty()) {
      int[] segment = segments.pop();
      int low = segment[0];
      int high = segment[1];
      int t = low < high ? longest(lengths, low, high) : low;
      if (low < high
          && lengths[t] > (coarse ? VERY_LONG : high - low <= FEW ? FAIRLY_LONG : LONG)) {
        smooth[t].set(t, high + 1);
        smooth[high].set(t, high + 1);
        proximable[t].set(low, high + 1);
        proximable[t + 1].set(low, high + 1);
        proximable[high].set(low, high + 1);
        segments.push(new int[] {low, t});
        segments.push(new int[] {t + 1, high});
      }
    }
  }

  /** Returns this set with twice the band of neighbours. */
  WorkingSet widened() {
    return new WorkingSet(steps, fromStart, tracks, otherRows, 2 * band, false, expected);
  }

  /**
   * Returns this set with what a like problem has shown.
   *
   * @param neighbours the band to begin with
   * @param rows none; or, if no band served, the rows that did
   */
  public WorkingSet after(int neighbours, Set<Name> rows) {
    return new WorkingSet(steps, fromStart, tracks, otherRows, neighbours, false, rows);
  }

  /** Tells whether a like problem has shown that no band serves. */
  boolean fallsShort() {
    return !expected.isEmpty();
  }

  /**
   * Returns the set for a solve that takes in rows gradually to begin with. The far rows are a
   * guess that has failed by then, so a coarse set serves better if it is smaller.
   */
  WorkingSet opening() {
    WorkingSet coarse =
        new WorkingSet(
            steps, fromStart, tracks, otherRows, Math.max(band, COARSE_BAND), true, expected);
    return coarse.size() < size() ? coarse : this;
  }

  /** Tells whether a solve that takes in rows gradually begins with this one. */
  boolean expects(Name row) {
    return keeps(row.family(), row.i(), row.j()) || expected.contains(row);
  }

  /** Returns the longest step between two points, the middle one of those that tie. */
  private static int longest(double[] steps, int low, int high) {
    double longest = 0;
    for (int t = low; t < high; t++) {
      longest = Math.max(longest, steps[t]);
    }
    int best = -1;
    for (int t = low; t < high; t++) {
      boolean nearer =
          best < 0 || Math.abs(2 * t + 1 - low - high) < Math.abs(2 * best + 1 - low - high);
      if (steps[t] >= longest * (1 - 1e-9) && nearer) {
        best = t;
      }
    }
    return best;
  }

  @Override
  public boolean keeps(String function, int i, int j) {
    return partners(function, i).test(j);
  }

  @Override
  public IntPredicate partners(String function, int i) {
    Track track = tracks.get(function);
    if (track == null || i < 0 || (i == 0 && fromStart)) {
      return j -> true;
    }
    BitSet times = rows(track)[track.time.applyAsInt(i)];
    return j -> j < 0 || j == track.mean || times.get(track.time.applyAsInt(j));
  }

  private BitSet[] rows(Track track) {
    return track.smooth ? smooth : proximable;
  }

  /** Returns about how many rows this keeps. */
  public double size() {
    double size = otherRows;
    for (Track track : tracks.values()) {
      size += track.mean == Name.NONE ? 0 : n;
      for (BitSet row : rows(track)) {
        size += row.cardinality();
      }
    }
    return size;
  }
}
