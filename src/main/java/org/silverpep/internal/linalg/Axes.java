package org.silverpep.internal.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.silverpep.internal.run.Deadline;

/** Finds few axes along which some vectors lie, to lower the dimension of a worst case. */
public final class Axes {
  private final int dimension;
  private final double[] moments;

  /** Starts with no vectors. */
  public Axes(int dimension) {
    this.dimension = dimension;
    moments = new double[dimension * dimension];
  }

  /** Takes in a vector, measured against a squared length. */
  public void add(double[] vector, double size) {
    for (int i = 0; size > 0 && i < dimension; i++) {
      Vectors.add(vector[i] / size, vector, 0, moments, i * dimension, dimension);
    }
  }

  /** Returns orthonormal axes, first those along which the vectors lie most. */
  public List<double[]> principal(Deadline deadline) {
    double[] vectors = moments.clone();
    double[] values = new double[dimension];
    SymmetricEigen.decompose(dimension, vectors, values, deadline);
    return IntStream.range(0, dimension)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -values[k]))
        .map(k -> Arrays.copyOfRange(vectors, k * dimension, (k + 1) * dimension))
        .toList();
  }

  /** Returns as few axes as are found to pass a test before the deadline, or else a full set. */
  public List<double[]> fewest(Predicate<List<double[]>> suffice, Deadline deadline) {
    try {
      return fewest(principal(deadline), some -> !deadline.hasPassed() && suffice.test(some));
    } catch (Deadline.Passed e) {
      return IntStream.range(0, dimension).mapToObj(this::unit).toList();
    }
  }

  private double[] unit(int k) {
    double[] axis = new double[dimension];
    axis[k] = 1;
    return axis;
  }

  private static List<double[]> fewest(List<double[]> axes, Predicate<List<double[]>> suffice) {
    int count = 1;
    while (count < axes.size() && !suffice.test(axes.subList(0, count))) {
      count += 1 + count / 4;
    }
    List<double[]> kept = new ArrayList<>(axes.subList(0, Math.min(count, axes.size())));
    for (int k = kept.size() - 1; k >= 0 && kept.size() > 1; k--) {
      double[] axis = kept.remove(k);
      if (!suffice.test(kept)) {
        kept.add(k, axis);
      }
    }
    return kept;
  }

  /** Returns a vector's coordinates along some axes. */
  public static double[] project(double[] vector, List<double[]> axes) {
    return axes.stream().mapToDouble(axis -> Vectors.dot(axis, vector)).toArray();
  }
}
