package org.silverpep.internal.sdp.program;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The vectors of a {@link Program}, each stored from its first coordinate to its last. */
public final class VectorTable {
  public final int order;

  /** For each vector, the index of its first coordinate. */
  public final int[] from;

  /** For each vector, its coordinates from there on. */
  public final double[][] values;

  private final int[] ends;
  private double @Nullable [] packed;

  VectorTable(int order, int[] from, double[][] values) {
    this.order = order;
    this.from = from;
    this.values = values;
    ends = new int[from.length];
    Arrays.setAll(ends, v -> from[v] + values[v].length);
  }

  /** Returns the number of vectors. */
  public int count() {
    return from.length;
  }

  /** Returns the index past a vector's last coordinate. */
  public int end(int vector) {
    return ends[vector];
  }

  /** Stores the coordinates of a vector from one index to another at an offset. */
  public void copy(int vector, int first, int end, double[] target, int offset) {
    Arrays.fill(target, offset, offset + end - first, 0);
    int low = Math.max(first, from[vector]);
    int high = Math.min(end, end(vector));
    if (low < high) {
      System.arraycopy(
          values[vector], low - from[vector], target, offset + low - first, high - low);
    }
  }

  /** Returns the vectors written out, one a row. */
  public synchronized double[] packed() {
    if (packed == null) {
      packed = new double[Math.multiplyExact(count(), order)];
      for (int v = 0; v < count(); v++) {
        System.arraycopy(values[v], 0, packed, v * order + from[v], values[v].length);
      }
    }
    return packed;
  }
}
