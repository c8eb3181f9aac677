package org.silverpep.internal.sdp.chordal;

import java.util.Arrays;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Rows;
import org.silverpep.internal.sdp.program.Tuning;

/**
 * Gives each row of a program a time, which decides the block that holds it. The coordinates are
 * taken to be in the order of time, and a vector's <em>birth</em> is its last non-zero coordinate.
 * Any times give a valid chain; good ones leave few vectors in use on both sides of a cut.
 */
final class RowTimes {
  final Program program;

  /** The time of each constraint. */
  final int[] rows;

  /** For each vector and each scalar, the first and last time at which it is used. */
  final Span vectors;

  final Span scalars;

  /** The first and last time of each of some things. The last is -1 for one that has none. */
  static final class Span {
    final int[] first;
    final int[] last;

    Span(int count) {
      first = new int[count];
      last = new int[count];
      Arrays.fill(first, Integer.MAX_VALUE);
      Arrays.fill(last, -1);
    }

    void use(int index, int time) {
      first[index] = Math.min(first[index], time);
      last[index] = Math.max(last[index], time);
    }
  }

  private final Rows all;
  private final int[] degrees;

  RowTimes(Program program) {
    this.program = program;
    all = program.rows;
    degrees = new int[program.vectorCount];
    for (int t = 0; t < all.terms; t++) {
      degrees[all.left[t]]++;
      degrees[all.plus[t]]++;
      degrees[all.minus[t]]++;
    }
    rows = new int[program.size()];
    Arrays.setAll(rows, this::anchor);
    int band = band();
    vectors = new Span(program.vectorCount);
    scalars = new Span(program.free.length);
    for (int r = 0; r < rows.length; r++) {
      if (rows[r] >= 0) {
        rows[r] = latest(all.termStart[r], all.termStart[r + 1], rows[r] + band);
        use(r);
      }
    }
    for (int r = 0; r < rows.length; r++) {
      if (rows[r] < 0) {
        rows[r] = timeOfScalars(r);
        use(r);
      }
    }
    // The objective is a sum over the blocks, so each of its terms can have its own time.
    for (int t = all.termStart[rows.length]; t < all.terms; t++) {
      useTerm(t, timeOfTerm(t));
    }
    for (int j = 0; j < program.free.length; j++) {
      if (scalars.last[j] < 0) {
        scalars.use(j, 0);
      }
    }
  }

  /** Returns the time of a term of the objective. */
  int timeOfTerm(int term) {
    return Math.max(0, latest(term, term + 1, program.order));
  }

  /** Returns -1 for the zero vector. */
  private int birth(int vector) {
    return program.table.values[vector].length == 0 ? -1 : program.table.end(vector) - 1;
  }

  /**
   * Returns the row's anchor: the birth of that vector in it which fewest rows use, or -1. A far
   * row is placed there, since its other vectors must be carried across many cuts in any case. The
   * left factor of a product is favoured, as it is mostly a gradient with a single coordinate.
   */
  private int anchor(int r) {
    int anchor = -1;
    long least = Long.MAX_VALUE;
    for (int t = all.termStart[r]; t < all.termStart[r + 1]; t++) {
      for (int side = 0; side < 3; side++) {
        int vector = vector(t, side);
        long degree = (side == 0 ? 1L : 2L) * degrees[vector];
        if (birth(vector) >= 0 && degree < least) {
          least = degree;
          anchor = birth(vector);
        }
      }
    }
    return anchor;
  }

  private int vector(int term, int side) {
    return side == 0 ? all.left[term] : side == 1 ? all.plus[term] : all.minus[term];
  }

  /** Returns the latest birth among the vectors of some terms that is not after the limit. */
  private int latest(int from, int to, int limit) {
    int latest = -1;
    for (int t = from; t < to; t++) {
      for (int side = 0; side < 3; side++) {
        int birth = birth(vector(t, side));
        latest = birth <= limit ? Math.max(latest, birth) : latest;
      }
    }
    return latest;
  }

  /**
   * Returns the band: the longest common distance from a row's anchor to the birth of its latest
   * vector. A row within the band is placed at that birth, so that it needs no state of the future.
   */
  private int band() {
    int[] counts = new int[program.order];
    for (int r = 0; r < rows.length; r++) {
      if (rows[r] >= 0) {
        counts[latest(all.termStart[r], all.termStart[r + 1], program.order) - rows[r]]++;
      }
    }
    int most = 0;
    int band = 0;
    for (int distance = 1; distance < counts.length; distance++) {
      most = Math.max(most, counts[distance]);
      band = counts[distance] > 0 && counts[distance] >= Tuning.IN_BAND * most ? distance : band;
    }
    return band;
  }

  /** A row of scalars alone goes where its shortest-lived scalar was last used. */
  private int timeOfScalars(int r) {
    int time = 0;
    int shortest = Integer.MAX_VALUE;
    for (int e = all.scalarStart[r]; e < all.scalarStart[r + 1]; e++) {
      int j = all.scalar[e];
      if (scalars.last[j] >= 0 && scalars.last[j] - scalars.first[j] < shortest) {
        shortest = scalars.last[j] - scalars.first[j];
        time = scalars.last[j];
      }
    }
    return time;
  }

  private void use(int r) {
    for (int t = all.termStart[r]; t < all.termStart[r + 1]; t++) {
      useTerm(t, rows[r]);
    }
    for (int e = all.scalarStart[r]; e < all.scalarStart[r + 1]; e++) {
      scalars.use(all.scalar[e], rows[r]);
    }
  }

  private void useTerm(int term, int time) {
    for (int side = 0; side < 3; side++) {
      vectors.use(vector(term, side), time);
    }
  }
}
