package org.silverpep.internal.sdp.chordal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.program.Cost;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Tuning;

/** Where to cut a program's coordinates, so that an iteration on its chain costs least. */
public final class Segments {
  final RowTimes timeline;

  /** The first coordinate of each block, and last the order. */
  final int[] cuts;

  private final double operations;
  private final double bytes;

  private Segments(RowTimes timeline, int[] cuts, double operations, double bytes) {
    this.timeline = timeline;
    this.cuts = cuts;
    this.operations = operations;
    this.bytes = bytes;
  }

  /**
   * For each place where a cut may go: the states and scalars that cross it, and the rows before
   * it.
   */
  private static final class Profile {
    final int order;
    final int cell;
    final int[] past;
    final int[] future;
    final int[] scalars;
    final int[] rows;

    Profile(int order, int cell, int cells) {
      this.cell = cell;
      this.order = order;
      past = new int[cells + 1];
      future = new int[cells + 1];
      scalars = new int[cells + 1];
      rows = new int[cells + 1];
    }

    int cut(int boundary) {
      return Math.min(order, boundary * cell);
    }

    double links(int boundary) {
      double shared = past[boundary] + future[boundary];
      return shared * (shared + 1) / 2 + scalars[boundary];
    }

    double order(int from, int to) {
      return past[from] + cut(to) - cut(from) + future[to];
    }

    double front(int from, int to) {
      return links(from) + rows[to] - rows[from] + links(to);
    }

    double cost(int from, int to) {
      return Cost.block(order(from, to), front(from, to), (links(from) + links(to)) / 2);
    }

    /** The front, the tables of products and the rows' and block's own arrays. */
    double bytes(int from, int to) {
      double order = order(from, to);
      double front = front(from, to);
      return 8 * (front * (front + 6 * order + 30) + 40 * order * order);
    }
  }

  /** Returns the best cuts, or null if no chain of two or more blocks is found. */
  public static @Nullable Segments of(Program program, Deadline deadline) {
    RowTimes timeline = new RowTimes(program);
    Profile profile = profile(timeline, deadline);
    if (profile == null) {
      return null;
    }
    int cells = profile.rows.length - 1;
    double[] least = new double[cells + 1];
    int[] before = new int[cells + 1];
    for (int to = 1; to <= cells; to++) {
      least[to] = Double.POSITIVE_INFINITY;
      for (int from = Math.max(to == cells ? 1 : 0, to - Tuning.MOST_CELLS); from < to; from++) {
        double cost = least[from] + profile.cost(from, to);
        if (cost < least[to]) {
          least[to] = cost;
          before[to] = from;
        }
      }
    }
    Deque<Integer> cuts = new ArrayDeque<>();
    double bytes = 0;
    for (int to = cells; to > 0; to = before[to]) {
      cuts.push(profile.cut(to));
      bytes += profile.bytes(before[to], to);
    }
    cuts.push(0);
    return new Segments(
        timeline, cuts.stream().mapToInt(cut -> cut).toArray(), least[cells], bytes);
  }

  private static @Nullable Profile profile(RowTimes timeline, Deadline deadline) {
    Program program = timeline.program;
    int cell = Tuning.CELL * (1 + program.order / Tuning.FINE_ORDER);
    int cells = (program.order + cell - 1) / cell;
    if (cells < 2) {
      return null;
    }
    Profile profile = new Profile(program.order, cell, cells);
    double[] lengths = new double[program.order];
    Arrays.fill(lengths, 1);
    States past = new States(program.table, lengths);
    States future = new States(program.table, lengths);
    for (int ahead = 1, back = cells - 1; ahead < cells; ahead++, back--) {
      deadline.check();
      int end = profile.cut(ahead);
      int first = profile.cut(back);
      if (past.pass(end - cell, end, v -> timeline.vectors.last[v] >= end) == null
          || future.pass(first, profile.cut(back + 1), v -> timeline.vectors.first[v] < first)
              == null) {
        return null;
      }
      profile.past[ahead] = past.count();
      profile.future[back] = future.count();
    }
    for (int time : timeline.rows) {
      profile.rows[time / cell + 1]++;
    }
    for (int j = 0; j < program.free.length; j++) {
      profile.scalars[timeline.scalars.first[j] / cell + 1]++;
      profile.scalars[timeline.scalars.last[j] / cell + 1]--;
    }
    for (int boundary = 1; boundary <= cells; boundary++) {
      profile.rows[boundary] += profile.rows[boundary - 1];
      profile.scalars[boundary] += profile.scalars[boundary - 1];
    }
    return profile;
  }

  /** Returns the cost of an iteration. */
  public double operations() {
    return operations;
  }

  /** Returns the bytes that a solve takes. */
  public double bytes() {
    return bytes;
  }

  int count() {
    return cuts.length - 1;
  }

  /** Returns the block that holds a time. */
  int at(int time) {
    int found = Arrays.binarySearch(cuts, time);
    return found >= 0 ? found : -found - 2;
  }
}
