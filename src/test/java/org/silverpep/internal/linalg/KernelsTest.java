package org.silverpep.internal.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.silverpep.internal.linalg.Kernels.Transpose;

/** Every implementation must give the one answer that the definition gives. */
class KernelsTest {
  private final List<Kernels> all = List.of(Kernels.plain(), Kernels.ojAlgo(), Kernels.openBlas(2));
  private final Random random = new Random(7);

  @ParameterizedTest
  @EnumSource(Transpose.class)
  void multiplies(Transpose transpose) {
    for (int trial = 0; trial < 40; trial++) {
      int m = 1 + random.nextInt(trial + 1);
      int n = 1 + random.nextInt(trial + 1);
      int k = 1 + random.nextInt(trial + 1);
      // Callers pass arrays that are longer than the matrices in them.
      double[] a = uniform(m * k + trial % 2);
      double[] b = uniform(k * n + trial % 3);
      double[] expected = new double[m * n];
      for (int at = 0; at < m * n; at++) {
        for (int s = 0; s < k; s++) {
          expected[at] +=
              a[transpose == Transpose.FIRST ? s * m + at / n : at / n * k + s]
                  * b[transpose == Transpose.SECOND ? at % n * k + s : s * n + at % n];
        }
      }
      for (Kernels kernels : all) {
        double[] product = uniform(m * n);
        kernels.multiply(transpose, m, n, k, a, b, product);
        assertArrayEquals(expected, product, 1e-13, kernels.name());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 40", "7, 0", "33, 40", "70, 0", "259, 40", "530, 0"})
  void factorsAndSolves(int n, int decades) {
    double[] scales = Arrays.stream(uniform(n)).map(u -> Math.pow(10, decades * u)).toArray();
    double[] factor = new double[n * n];
    double[] matrix = new double[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j <= i; j++) {
        factor[i * n + j] = scales[i] * (i == j ? 1 + random.nextDouble() : uniform(1)[0] / n);
        matrix[i * n + j] = Vectors.dot(factor, i * n, factor, j * n, n);
        matrix[j * n + i] = matrix[i * n + j];
      }
    }
    for (Kernels kernels : all) {
      double[] found = matrix.clone();
      assertTrue(kernels.cholesky(n, found), kernels.name());
      for (int at = 0; at < n * n; at++) {
        assertEquals(factor[at], found[at], 1e-12 * scales[at / n], kernels.name());
      }
      try (PositiveSystem system = kernels.system(n)) {
        for (int count : new int[] {1, 6, 3}) {
          assertTrue(factor(system, n, matrix), kernels.name());
          checkSolves(system, factor, scales, count, kernels.name());
        }
      }
    }
  }

  private void checkSolves(
      PositiveSystem system, double[] factor, double[] scales, int count, String name) {
    int n = scales.length;
    double[] expected = uniform(n * count);
    double[] sides = new double[n * count];
    Arrays.setAll(sides, at -> Vectors.dot(factor, at % n * n, expected, at / n * n, n));
    system.forward(sides, count);
    assertArrayEquals(expected, sides, 1e-11, name);
    double[] side = new double[n];
    for (int i = 0; i < n; i++) {
      Vectors.add(expected[i] / scales[i], factor, i * n, side, 0, n);
    }
    system.backward(side);
    for (int i = 0; i < n; i++) {
      assertEquals(expected[i], side[i] * scales[i], 1e-11, name);
    }
  }

  @Test
  void refusesWhatIsNotPositiveDefinite() {
    double[][] matrices = {{1, 2, 2, 1}, {1, 1, 1, 1}, {0, 0, 0, 1}, {1, 0, 0, Double.NaN}};
    for (Kernels kernels : all) {
      for (double[] matrix : matrices) {
        String name = kernels.name() + Arrays.toString(matrix);
        assertFalse(kernels.cholesky(2, matrix.clone()), name);
        try (PositiveSystem system = kernels.system(2)) {
          assertFalse(factor(system, 2, matrix), name);
          assertTrue(factor(system, 2, new double[] {2, 1, 1, 2}), name);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1e-150", "3, 1", "8, 1e150", "9, 1e-20", "40, 1"})
  void findsEigenvectors(int n, double scale) {
    // Few distinct eigenvalues, so that some repeat, in a basis made by one reflection.
    double[] spectrum = random.ints(n, -3, 4).mapToDouble(k -> k * scale).sorted().toArray();
    double[] v = uniform(n);
    double[] reflection = new double[n * n];
    Arrays.setAll(
        reflection,
        at -> (at / n == at % n ? 1 : 0) - 2 * v[at / n] * v[at % n] / Vectors.dot(v, v));
    double[] matrix = compose(n, reflection, spectrum);
    for (Kernels kernels : all) {
      double[] vectors = matrix.clone();
      double[] values = new double[n];
      kernels.eigen(n, vectors, values);
      assertArrayEquals(matrix, compose(n, vectors, values), 1e-12 * scale, kernels.name());
      for (int at = 0; at < n * n; at++) {
        double product = Vectors.dot(vectors, at / n * n, vectors, at % n * n, n);
        assertEquals(at / n == at % n ? 1 : 0, product, 1e-12, kernels.name());
      }
      double smallest = kernels.smallestEigenvalue(n, matrix.clone());
      assertEquals(spectrum[0], smallest, 1e-12 * scale, kernels.name());
    }
  }

  private static double[] compose(int n, double[] vectors, double[] values) {
    double[] matrix = new double[n * n];
    for (int at = 0; at < n * n; at++) {
      for (int k = 0; k < n; k++) {
        matrix[at] += values[k] * (vectors[k * n + at / n] * vectors[k * n + at % n]);
      }
    }
    return matrix;
  }

  private static boolean factor(PositiveSystem system, int n, double[] matrix) {
    for (int j = 0; j < n; j++) {
      system.setColumn(j, Arrays.copyOfRange(matrix, j * n, j * n + n));
    }
    return system.factor();
  }

  private double[] uniform(int count) {
    return random.doubles(count, -1, 1).toArray();
  }
}
