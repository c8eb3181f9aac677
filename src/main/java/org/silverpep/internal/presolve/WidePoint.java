package org.silverpep.internal.presolve;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.Wide;

/** Real vectors and scalars for the unknowns of a program, in double-double. */
public final class WidePoint implements Valuation {
  final Wide[] vectors;
  final Wide scalars;
  private final int dimension;

  /** The axes from here on are orthogonal to every vector. */
  private int unused;

  WidePoint(int order, int scalarCount, int used, int spare) {
    dimension = used + spare;
    unused = used;
    vectors = new Wide[order];
    Arrays.setAll(vectors, k -> new Wide(dimension));
    scalars = new Wide(scalarCount);
  }

  /** Widens a point in doubles. */
  public static WidePoint of(Valuation point, int order, int scalars) {
    WidePoint wide = new WidePoint(order, scalars, point.embed(new double[0]).length, 0);
    for (int k = 0; k < order; k++) {
      wide.vectors[k] = Wide.of(point.embed(Coordinates.unit(k).rounded()));
    }
    for (int j = 0; j < scalars; j++) {
      wide.scalars.set(j, DD.of(point.scalar(j)));
    }
    return wide;
  }

  /** Returns a unit vector that is orthogonal to all so far. */
  Wide newAxis() {
    Wide axis = new Wide(dimension);
    axis.set(unused++, DD.ONE);
    return axis;
  }

  Wide combine(Map<Integer, DD> weights) {
    Wide sum = new Wide(dimension);
    weights.forEach((k, weight) -> sum.add(weight, vectors[k]));
    return sum;
  }

  @Override
  public double[] embed(double[] coordinates) {
    Wide sum = new Wide(dimension);
    for (int k = 0; k < coordinates.length; k++) {
      sum.add(DD.of(coordinates[k]), vectors[k]);
    }
    return Arrays.copyOf(sum.rounded(), Math.max(1, unused));
  }

  @Override
  public double scalar(int index) {
    return scalars.rounded(index);
  }
}
