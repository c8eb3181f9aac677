package org.silverpep.internal.sdp.dense;

import java.util.Locale;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.sdp.newton.Deflation;

/** What the interior-point method takes, against what the JVM may use. */
public final class MemoryBudget {
  /** Half a square of coordinates, in double-double and twice in doubles. */
  private static final double BYTES_PER_SQUARE = 16;

  private MemoryBudget() {}

  /** Returns the bytes that a solve may take: the heap's limit covers native memory as well. */
  public static double limit() {
    return (double) Runtime.getRuntime().maxMemory();
  }

  /**
   * Returns the bytes that a run of this order takes in any form. Each of its iterates is stored
   * with a coordinate for every step before it. {@code LayoutChoice.bytes} has the rest, once there
   * is a program.
   */
  public static double least(double order) {
    return BYTES_PER_SQUARE * order * order;
  }

  /** Returns the bytes for holding this many rows on one block of this order. */
  public static double estimate(double rows, double order, Kernels kernels) {
    double tables = 6 * rows * order;
    if (tables > 3.0 * Integer.MAX_VALUE || rows > 46_000) { // Past the length of a Java array.
      return Math.max(8 * tables + kernels.systemBytes(rows), 2 * limit());
    }
    double deflation = 2 * rows * (order + Deflation.mostColumns(rows));
    return kernels.systemBytes(rows) + 8 * (1.3 * tables + deflation + 45 * order * order);
  }

  /** Returns the most rows that fit in the given bytes. */
  public static int capacity(double bytes, double order, Kernels kernels) {
    int rows = 0;
    for (int step = 1 << 16; step > 0; step /= 2) {
      if (estimate(rows + step, order, kernels) <= bytes) {
        rows += step;
      }
    }
    return rows;
  }

  /** Refuses a problem that needs more than the limit. */
  public static void require(double bytes, String problem) {
    if (bytes > limit()) {
      throw new IllegalArgumentException(
          problem
              + " needs about "
              + size(bytes)
              + " of memory, and the limit is "
              + size(limit())
              + "; use fewer steps, or raise the JVM's -Xmx");
    }
  }

  private static String size(double bytes) {
    return bytes < 1e9
        ? Math.round(bytes / 1e6) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
  }
}
