package org.silverpep.internal.sdp.dense;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.PositiveSystem;

/** The large arrays of one run, which outlast the changes to its rows. */
final class Workspace implements AutoCloseable {
  enum Use {
    RIGHTS,
    ROTATED_RIGHTS,
    PRODUCTS,
    HEAVY_PRODUCTS,
    COLUMNS
  }

  final Kernels kernels;

  private final Map<Use, double[]> arrays = new EnumMap<>(Use.class);
  private @Nullable PositiveSystem system;

  Workspace(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Returns the source of the arrays for one use. */
  IntFunction<double[]> arrays(Use use) {
    return length -> array(use, length);
  }

  /** Returns an array of at least this length. One that has had to grow gets room to grow again. */
  double[] array(Use use, int length) {
    double[] array = arrays.get(use);
    if (array == null || array.length < length) {
      array =
          new double[array == null ? length : (int) Math.min(Integer.MAX_VALUE - 8, 1.25 * length)];
      arrays.put(use, array);
    }
    return array;
  }

  PositiveSystem system(int order) {
    if (system == null || !system.resize(order)) {
      close();
      system = kernels.system(order);
    }
    return system;
  }

  @Override
  public void close() {
    if (system != null) {
      system.close();
      system = null;
    }
  }
}
