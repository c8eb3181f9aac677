package org.silverpep.model;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.linalg.Vectors;

/** Tells whether two points are the same, however each was written. */
final class Places {
  private final Evaluator<double[]> coordinates = new Evaluator<>(Places::unit, Places::sum);

  /** Returns a key that is equal for points whose coefficients are equal as doubles. */
  DoubleBuffer key(Point point) {
    return DoubleBuffer.wrap(coordinates.of(point.vector));
  }

  private static double[] unit(int index) {
    double[] unit = new double[index + 1];
    unit[index] = 1;
    return unit;
  }

  private static double[] sum(Vec vector, List<double[]> parts) {
    double[] sum = new double[vector.newest() + 1];
    for (int p = 0; p < parts.size(); p++) {
      Vectors.add(vector.weight(p), parts.get(p), sum);
    }
    int length = sum.length;
    while (length > 0 && sum[length - 1] == 0) {
      length--;
    }
    return length == sum.length ? sum : Arrays.copyOf(sum, length);
  }
}
