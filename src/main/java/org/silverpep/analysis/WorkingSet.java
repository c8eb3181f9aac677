package org.silverpep.analysis;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.silverpep.model.Internals;

/**
 * The inequalities that a proof is likely to need: neighbours, the minimiser, the last point, and
 * those around each long step. That is the shape of the silver certificate, read off the steps.
 */
final class WorkingSet implements Internals.Selection {
  /** A longer step can move away from the minimiser, which no rows between neighbours can mend. */
  private static final double LONG = 2;

  /** A step above this needs far rows too, or a wider band: silver's own are 1.41 and 2. */
  private static final double FAIRLY_LONG = 1.5;

  /** It gets them only among this few steps. Along a decay they would be a quarter of all rows. */
  private static final int FEW = 8;

  private final int n;
  private final BitSet[] smooth;
  private final BitSet[] proximable;
  private final Setting setting;

  WorkingSet(double[] steps, Setting setting) {
    this(steps, setting, 1);
  }

  /** Takes as neighbours the points that are at most a band of steps apart. */
  WorkingSet(double[] steps, Setting setting, int band) {
    this.setting = setting;
    n = steps.length;
    smooth = new BitSet[n + 1];
    proximable = new BitSet[n + 1];
    for (int i = 0; i <= n; i++) {
      smooth[i] = new BitSet();
      smooth[i].set(i == n ? 0 : Math.max(0, i - band), Math.min(n, i + band) + 1);
      proximable[i] = (BitSet) smooth[i].clone();
    }
    Deque<int[]> segments = new ArrayDeque<>();
    segments.push(new int[] {0, n});
    while (!segments.isEmpty()) {
      int[] segment = segments.pop();
      int low = segment[0];
      int high = segment[1];
      int t = low < high ? longest(steps, low, high) : low;
      if (low < high && steps[t] > (high - low <= FEW ? FAIRLY_LONG : LONG)) {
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
    // The equalities of a quadratic, such as f.hessian(3,7), all stay.
    if (function.contains(".") || i < 0 || j < 0 || (i == 0 && setting.initial() == Initial.GAP)) {
      return true;
    }
    return (function.equals(Formulation.SMOOTH) ? smooth : proximable)[i].get(j);
  }

  /** Returns about how many rows this keeps. */
  double size() {
    double size = 0;
    for (int i = 0; i <= n; i++) {
      size +=
          (setting.problemClass() == ProblemClass.SMOOTH ? smooth[i].cardinality() : n + 2)
              + (setting.method() == Method.GD ? 0 : proximable[i].cardinality());
    }
    return size;
  }
}
