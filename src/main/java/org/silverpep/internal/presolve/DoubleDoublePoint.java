package org.silverpep.internal.presolve;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.sdp.program.Scale;

/** Real vectors and scalars for the unknowns of a program, in double-double. */
public final class DoubleDoublePoint implements Valuation {
  final DoubleDoubleArray[] vectors;
  final DoubleDoubleArray scalars;
  private final int dimension;

  /** The axes from here on are orthogonal to every vector. */
  private int unused;

  DoubleDoublePoint(int order, int scalarCount, int used, int spare) {
    dimension = used + spare;
    unused = used;
    vectors = new DoubleDoubleArray[order];
    Arrays.setAll(vectors, k -> new DoubleDoubleArray(dimension));
    scalars = new DoubleDoubleArray(scalarCount);
  }

  /** Returns the point at which every unknown is zero. */
  public static DoubleDoublePoint zero(int order, int scalars) {
    return new DoubleDoublePoint(order, scalars, 1, 0);
  }

  /** Widens a point in doubles. */
  public static DoubleDoublePoint of(Valuation point, int order, int scalars) {
    DoubleDoublePoint wide =
        new DoubleDoublePoint(order, scalars, point.embed(new double[0]).length, 0);
    for (int k = 0; k < order; k++) {
      wide.vectors[k] = DoubleDoubleArray.of(point.vector(k));
    }
    for (int j = 0; j < scalars; j++) {
      wide.scalars.set(j, DD.of(point.scalar(j)));
    }
    return wide;
  }

  /** Returns this plus a multiple of another point, which gets further dimensions. */
  public DoubleDoublePoint plus(double share, DoubleDoublePoint other) {
    DoubleDoublePoint sum =
        new DoubleDoublePoint(vectors.length, scalars.length(), unused + other.unused, 0);
    for (int k = 0; k < vectors.length; k++) {
      sum.vectors[k].add(0, DD.ONE, vectors[k], 0, unused);
      sum.vectors[k].add(unused, DD.of(share).sqrt(), other.vectors[k], 0, other.unused);
    }
    int count = Math.min(scalars.length(), other.scalars.length());
    sum.scalars.add(DD.ONE, scalars);
    sum.scalars.add(0, DD.of(share), other.scalars, 0, count);
    return sum;
  }

  /** Returns a point in general position, in a plane, whose unknowns have these sizes. */
  public static DoubleDoublePoint typical(Scale sizes) {
    DoubleDoublePoint point =
        new DoubleDoublePoint(sizes.lengths.length, sizes.scalars.length, 2, 0);
    SplittableRandom random = new SplittableRandom(0);
    for (int k = 0; k < point.vectors.length; k++) {
      double angle = random.nextDouble(2 * Math.PI);
      point.vectors[k].set(0, DD.of(sizes.lengths[k] * Math.cos(angle)));
      point.vectors[k].set(1, DD.of(sizes.lengths[k] * Math.sin(angle)));
    }
    point.scalars.add(DD.ONE, DoubleDoubleArray.of(sizes.scalars));
    return point;
  }

  /** Returns this point on one random axis, where each vector has about its own length. */
  public DoubleDoublePoint projected() {
    DoubleDoubleArray axis =
        DoubleDoubleArray.of(new SplittableRandom(1).doubles(unused, -2, 2).toArray());
    DoubleDoublePoint line = new DoubleDoublePoint(vectors.length, scalars.length(), 1, 0);
    for (int k = 0; k < vectors.length; k++) {
      line.vectors[k].set(0, vectors[k].dot(axis));
    }
    for (int j = 0; j < scalars.length(); j++) {
      line.scalars.set(j, scalars.get(j).abs());
    }
    return line;
  }

  /** Returns the zero point of another program, with the axes of this one. */
  DoubleDoublePoint like(int order, int scalarCount) {
    return new DoubleDoublePoint(order, scalarCount, unused, dimension - unused);
  }

  /** Returns the sizes of the unknowns. */
  public Scale sizes() {
    double[] lengths = new double[vectors.length];
    Arrays.setAll(lengths, k -> Math.sqrt(vectors[k].dot(vectors[k]).hi()));
    return new Scale(lengths, Arrays.stream(scalars.rounded()).map(Math::abs).toArray(), false);
  }

  /**
   * Returns a far point without what is negligible beside its longest vector, each unknown in its
   * unit. What is left may be an exact ray.
   */
  public DoubleDoublePoint leadingPart(DoubleDoublePoint typical) {
    Scale units = typical.sizes();
    Scale sizes = sizes();
    double largest = 0;
    for (int k = 0; k < vectors.length; k++) {
      largest =
          units.lengths[k] > 0 ? Math.max(largest, sizes.lengths[k] / units.lengths[k]) : largest;
    }
    for (int j = 0; j < units.scalars.length; j++) {
      largest = Math.max(largest, Math.sqrt(sizes.scalars[j] / units.scalars[j]));
    }
    double least = largest * 1e-9;
    DoubleDoublePoint part = new DoubleDoublePoint(vectors.length, scalars.length(), unused, 0);
    for (int k = 0; k < vectors.length; k++) {
      for (int c = 0; c < unused; c++) {
        double entry = vectors[k].rounded(c);
        part.vectors[k].set(c, DD.of(Math.abs(entry) > least * units.lengths[k] ? entry : 0));
      }
    }
    for (int j = 0; j < units.scalars.length; j++) {
      part.scalars.set(
          j, DD.of(Math.abs(scalar(j)) > least * least * units.scalars[j] ? scalar(j) : 0));
    }
    return part;
  }

  /** Returns the number of axes that some vector may lie along: at least 1. */
  int usedAxes() {
    return Math.max(1, unused);
  }

  /** Returns a unit vector that is orthogonal to all so far. */
  DoubleDoubleArray newAxis() {
    DoubleDoubleArray axis = new DoubleDoubleArray(dimension);
    axis.set(unused++, DD.ONE);
    return axis;
  }

  DoubleDoubleArray combine(Map<Integer, DD> weights) {
    DoubleDoubleArray sum = new DoubleDoubleArray(dimension);
    weights.forEach((k, weight) -> sum.add(weight, vectors[k]));
    return sum;
  }

  @Override
  public double[] embed(double[] coordinates) {
    DoubleDoubleArray sum = new DoubleDoubleArray(dimension);
    for (int k = 0; k < coordinates.length; k++) {
      sum.add(DD.of(coordinates[k]), vectors[k]);
    }
    return Arrays.copyOf(sum.rounded(), Math.max(1, unused));
  }

  @Override
  public double[] vector(int index) {
    return Arrays.copyOf(vectors[index].leading(), usedAxes());
  }

  @Override
  public double scalar(int index) {
    return scalars.rounded(index);
  }
}
