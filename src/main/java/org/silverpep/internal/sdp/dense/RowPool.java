package org.silverpep.internal.sdp.dense;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.newton.PrimalDualPoint;
import org.silverpep.internal.sdp.newton.ScaledRows;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Tuning;

/**
 * The rows that the solver holds, out of all of a program's. Rows that an iterate violates join
 * between two iterations, so the method never starts again; slack ones leave when room runs out.
 */
public final class RowPool {
  /** The deadline is asked once in this many rows. */
  private static final int ROWS_PER_CHECK = 1 << 14;

  private final Program all;
  private final int capacity;
  private final double[] slacks;
  private final boolean[] held;
  private int[] rows;
  private Program program;

  /** Holds the given rows of a program, and never more than the capacity. */
  public RowPool(Program all, int[] first, int capacity) {
    this.all = all;
    this.capacity = capacity;
    slacks = new double[all.size()];
    held = new boolean[all.size()];
    rows = first.clone();
    for (int r : rows) {
      held[r] = true;
    }
    program = all.select(rows);
  }

  /** Holds every row of a program. */
  public static RowPool of(Program all) {
    int[] rows = new int[all.size()];
    Arrays.setAll(rows, r -> r);
    return new RowPool(all, rows, rows.length);
  }

  /** Returns the rows that are held. */
  public Program program() {
    return program;
  }

  /** Returns the multipliers as those of the whole program. */
  public Dual dual(double[] multipliers, double value, Primal partner) {
    return new Dual(all, rows, Arrays.copyOf(multipliers, rows.length), value, partner);
  }

  /** Evaluates the rows that are not held, and returns whether the point meets them all. */
  public boolean check(ScaledRows scaled, PrimalDualPoint point, Deadline deadline) {
    if (rows.length == all.size()) {
      return true;
    }
    int order = all.order;
    double[] right = new double[order];
    double[] lefts = scaled.weightedLefts(point.cones[0].spectrum);
    boolean met = true;
    for (int r = 0; r < slacks.length; r++) {
      if (r % ROWS_PER_CHECK == ROWS_PER_CHECK - 1) {
        deadline.check();
      }
      if (!held[r]) {
        double value = all.scalarPart(r, point.scalars);
        for (int t = all.rows.termStart[r]; t < all.rows.termStart[r + 1]; t++) {
          all.difference(scaled.vectors, t, right, 0);
          value += Vectors.dot(lefts, all.rows.left[t] * order, right, 0, order);
        }
        slacks[r] = all.rows.bound[r] - value;
        met &= slacks[r] >= 0;
      }
    }
    return met;
  }

  /**
   * After a failed {@link #check}, takes in the worst rows among those whose slack is below a share
   * of their neighbours'. Returns false if there is no room.
   */
  public boolean exchange(PrimalDualPoint point, double near) {
    double[] typical = typicalSlacks(point);
    double[] scores = new double[slacks.length];
    List<Integer> joining = new ArrayList<>();
    for (int r = 0; r < slacks.length; r++) {
      scores[r] = slacks[r] / typical[r];
      if (!held[r] && scores[r] < near) {
        joining.add(r);
      }
    }
    joining.sort(Comparator.comparingDouble(r -> scores[r]));
    int wanted = Math.min(joining.size(), (int) (Tuning.ROW_GROWTH * rows.length) + 1);
    int[] staying = staying(point, Math.min(rows.length + wanted - capacity, capacity / 10));
    int added = Math.min(wanted, capacity - staying.length);
    if (added <= 0) {
      return false;
    }
    int[] next = new int[staying.length + added];
    double[] joiningSlacks = new double[added];
    Arrays.fill(held, false);
    for (int k = 0; k < next.length; k++) {
      if (k < staying.length) {
        next[k] = rows[staying[k]];
      } else {
        next[k] = joining.get(k - staying.length);

        joiningSlacks[k - staying.length] =
            Math.max(Math.abs(slacks[next[k]]), Tuning.LIGHT_ROW * typical[next[k]]);
      }
      held[next[k]] = true;
    }
    point.exchangeRows(staying, joiningSlacks);
    rows = next;
    program = all.select(rows);
    return true;
  }

  /** For each row, the slack at which its multiplier would equal its neighbours' mean. */
  private double[] typicalSlacks(PrimalDualPoint point) {
    double[] sums = new double[all.free.length];
    double[] counts = new double[sums.length];
    double overall = 0;
    for (int k = 0; k < rows.length; k++) {
      overall += Math.abs(point.multipliers[k]) / rows.length;
      for (int e = all.rows.scalarStart[rows[k]]; e < all.rows.scalarStart[rows[k] + 1]; e++) {
        sums[all.rows.scalar[e]] += Math.abs(point.multipliers[k] * all.rows.scalarWeight[e]);
        counts[all.rows.scalar[e]]++;
      }
    }
    double mean = point.mean();
    double[] typical = new double[slacks.length];
    for (int r = 0; r < typical.length; r++) {
      for (int e = all.rows.scalarStart[r]; e < all.rows.scalarStart[r + 1]; e++) {
        int j = all.rows.scalar[e];
        if (sums[j] > 0) {
          typical[r] =
              Math.max(typical[r], mean * Math.abs(all.rows.scalarWeight[e]) * counts[j] / sums[j]);
        }
      }
      typical[r] = typical[r] > 0 ? typical[r] : mean / overall;
    }
    return typical;
  }

  /** Returns the positions of the held rows, less up to the given number of the slackest. */
  private int[] staying(PrimalDualPoint point, int leaving) {
    double[] typical = typicalSlacks(point);
    Integer[] ranking = new Integer[rows.length];
    Arrays.setAll(ranking, k -> k);
    int count = rows.length;
    if (leaving > 0) {
      Arrays.sort(ranking, Comparator.comparingDouble(k -> point.slacks[k] / typical[rows[k]]));
      while (count > rows.length - leaving
          && point.slacks[ranking[count - 1]]
              > Tuning.IDLE_ROW * typical[rows[ranking[count - 1]]]) {
        count--;
      }
    }
    int[] staying = new int[count];
    Arrays.setAll(staying, k -> ranking[k]);
    return staying;
  }
}
