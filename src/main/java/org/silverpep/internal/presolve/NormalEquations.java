package org.silverpep.internal.presolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;

/** A sparse positive semidefinite system, as a least-squares fit gives. Few digits are needed. */
final class NormalEquations {
  /** The diagonal is raised by this share, which picks the least of several solutions. */
  private static final double SINGULAR = 1e-9;

  /** Past this many unknowns, conjugate gradients take the place of a dense factorisation. */
  private static final int MOST_DENSE = 250;

  private static final int MOST_ITERATIONS = 300;

  private final List<Map<Integer, Double>> rows;

  NormalEquations(int count) {
    rows = Stream.<Map<Integer, Double>>generate(HashMap::new).limit(count).toList();
  }

  void add(int row, int column, double entry) {
    rows.get(row).merge(column, entry, Double::sum);
  }

  /** Returns the solution, unless rounding has made the matrix indefinite. */
  Optional<double[]> solve(double[] right) {
    int count = rows.size();
    for (int g = 0; g < count; g++) {
      add(g, g, SINGULAR * (1 + rows.get(g).getOrDefault(g, 0.0)));
    }
    if (count > MOST_DENSE) {
      return Optional.of(iterate(right));
    }
    double[] matrix = new double[count * count];
    for (int g = 0; g < count; g++) {
      int start = g * count;
      rows.get(g).forEach((h, entry) -> matrix[start + h] = entry);
    }
    if (count == 0 || !Kernels.plain().cholesky(count, matrix)) {
      return Optional.empty();
    }
    double[] x = right.clone();
    for (int g = 0; g < count; g++) {
      x[g] = (x[g] - Vectors.dot(matrix, g * count, x, 0, g)) / matrix[g * count + g];
    }
    for (int g = count - 1; g >= 0; g--) {
      x[g] /= matrix[g * count + g];
      Vectors.add(-x[g], matrix, g * count, x, 0, g);
    }
    return Optional.of(x);
  }

  private double[] iterate(double[] right) {
    int count = rows.size();
    int[][] columns = new int[count][];
    double[][] entries = new double[count][];
    for (int g = 0; g < count; g++) {
      columns[g] = rows.get(g).keySet().stream().mapToInt(h -> h).toArray();
      entries[g] = rows.get(g).values().stream().mapToDouble(entry -> entry).toArray();
    }
    double[] x = new double[count];
    double[] residual = right.clone();
    double[] direction = right.clone();
    double square = Vectors.dot(residual, residual);
    for (int k = 0; k < MOST_ITERATIONS && square > SINGULAR; k++) {
      double[] image = new double[count];
      for (int g = 0; g < count; g++) {
        for (int e = 0; e < columns[g].length; e++) {
          image[g] += entries[g][e] * direction[columns[g][e]];
        }
      }
      double step = square / Vectors.dot(direction, image);
      Vectors.add(step, direction, x);
      Vectors.add(-step, image, residual);
      double kept = Vectors.dot(residual, residual) / square;
      square *= kept;
      Arrays.setAll(direction, g -> residual[g] + kept * direction[g]);
    }
    return x;
  }
}
