package org.silverpep.simulation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.silverpep.analysis.Analysis;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class ProblemsTest {
  private static final List<ProximableTerm> TERMS =
      List.of(
          Terms.l1(0.02),
          Terms.elasticNet(0.02, 0.1),
          Terms.box(-0.3, 0.2),
          Terms.ball(0.5),
          Terms.simplex(2),
          Terms.nonNegative());

  private final Random random = new Random(5);

  private double[] normal(int length, double scale) {
    double[] x = new double[length];
    Arrays.setAll(x, k -> scale * random.nextGaussian());
    return x;
  }

  private double[][] matrix(int rows, int columns) {
    double[][] a = new double[rows][];
    Arrays.setAll(a, i -> normal(columns, 1));
    return a;
  }

  private Dataset classes(int rows, int columns) {
    double[] b = new double[rows];
    Arrays.setAll(b, i -> i % 2);
    return Dataset.of(matrix(rows, columns), b);
  }

  @Test
  void everyProxMeetsItsOptimalityCondition() {
    for (ProximableTerm h : TERMS) {
      for (int trial = 0; trial < 200; trial++) {
        double step = Math.exp(random.nextGaussian());
        double[] x = normal(5, Math.exp(2 * random.nextGaussian()));
        double[] p = x.clone();
        h.prox(p, step);
        double[] other = normal(5, 1);
        h.prox(other, step);
        double linear = h.value(p);
        for (int k = 0; k < 5; k++) {
          linear += (x[k] - p[k]) / step * (other[k] - p[k]);
        }
        assertTrue(Double.isFinite(h.value(p)) && h.value(other) >= linear - 1e-9, h.toString());
      }
    }
    double[] huge = {1e100, 3, -1e100};
    Terms.simplex(1).prox(huge, 1);
    assertArrayEquals(new double[] {1, 0, 0}, huge);
  }

  @Test
  void gradientsMatchDifferences() {
    Dataset data = classes(9, 4);
    for (SmoothTerm f : List.of(Terms.leastSquares(data), Terms.logistic(data))) {
      double[] x = normal(4, 1);
      double[] direction = normal(4, 1);
      double[] gradient = new double[4];
      f.gradient(x, gradient);
      double before = f.value(x);
      Vectors.add(1e-7, direction, x);
      assertEquals(Vectors.dot(gradient, direction), (f.value(x) - before) / 1e-7, 1e-5);
    }
  }

  @Test
  void smoothnessIsNeverBelowTheTrueConstant() {
    for (int trial = 0; trial < 100; trial++) {
      double[][] a = matrix(1 + random.nextInt(30), 1 + random.nextInt(30));
      double norm = new SingularValueDecomposition(new Array2DRowRealMatrix(a)).getNorm();
      double bound = Terms.leastSquares(Dataset.of(a, new double[a.length])).smoothness();
      double excess = bound * a.length / (norm * norm) - 1;
      assertTrue(excess >= 0 && excess < 1e-2, "excess " + excess);
    }
    // Close eigenvalues defeat power iteration; the larger order has no Gram matrix.
    for (int order : new int[] {50, 1100}) {
      double[][] a = new double[order][order];
      for (int i = 0; i < order; i++) {
        a[i][i] = (i % 2 == 0 ? 1 : -1) * (1 - 1e-6 * i);
      }
      SquaredNorm norm = SquaredNorm.of(SparseMatrix.of(a));
      assertTrue(norm.lower() < 1 && norm.upper() >= 1 && norm.upper() < 1.001, norm.toString());
    }
  }

  @Test
  void theStatedAccuracyCoversAKnownOptimum() {
    // With orthogonal features x* = (0.9998, 2.8, 0), by soft thresholding.
    double[][] a = {{100, 0, 0}, {0, 1, 0}, {0, 0, 1e-3}, {0, 0, 0}};
    SmoothTerm f = Terms.leastSquares(Dataset.of(a, new double[] {100, 4.8, 1, 0}));
    Instance instance = Instance.solve(f, Terms.l1(0.5), new double[3]);
    Accuracy accuracy = instance.accuracy().orElseThrow();
    assertTrue(accuracy.gapIsBound() && accuracy.gap() < 1e-10 && accuracy.distance() < 1e-10);
    assertEquals((4e-4 + 4 + 1) / 8 + 0.5 * 3.7998, accuracy.optimum(), accuracy.gap());
    assertEquals(Math.hypot(0.9998, 2.8), instance.radius(), accuracy.distance());
  }

  @Test
  void theStatedAccuracyCoversCancellationInACloseFit() {
    // The residual (1, 1, -1) is orthogonal to the feature, so F* = 1/2.
    double[][] a = {{0.1}, {0.2}, {0.3}};
    SmoothTerm f = Terms.leastSquares(Dataset.of(a, new double[] {1e7 + 1, 2e7 + 1, 3e7 - 1}));
    Accuracy accuracy = Instance.solve(f, Terms.l1(0), new double[1]).accuracy().orElseThrow();
    assertEquals(0.5, accuracy.optimum(), accuracy.gap());
    assertTrue(accuracy.gap() < 1e-6);
  }

  @Test
  void anObjectiveThatMayHaveNoMinimiserIsRefused() {
    SmoothTerm f = Terms.logistic(Dataset.of(new double[][] {{1}, {-1}}, new double[] {1, 0}));
    Exception error =
        assertThrows(
            IllegalArgumentException.class,
            () -> Instance.solve(f, ProximableTerm.zero(), new double[1]));
    assertTrue(error.getMessage().contains("no minimiser"));
  }

  @Test
  void noRunBeatsTheWorstCase() {
    for (int trial = 0; trial < 12; trial++) {
      Schedule schedule = Schedules.of(random.doubles(1 + trial % 5, 0.3, 3.5).toArray());
      double upper = Analysis.of(schedule).solve().upper();
      for (ProximableTerm h : TERMS) {
        Dataset data = classes(30, 2 + random.nextInt(4));
        SmoothTerm squares = Terms.leastSquares(data);
        for (SmoothTerm f : List.of(squares, Terms.logistic(data))) {
          if (f.equals(squares) || !h.equals(Terms.nonNegative())) {
            Instance instance = Instance.solve(f, h, normal(data.columns(), 1));
            double ratio = instance.run(schedule).ratio(Quantity.GAP, Quantity.DISTANCE);
            assertTrue(ratio >= -1e-12 && ratio <= upper, ratio + " > " + upper + " on " + h);
          }
        }
      }
    }
  }

  @Test
  void fistaFollowsItsRecurrenceAndKeepsItsBound() {
    // On f = (x^2 + y^2 / 2) / 4, y halves in a step, and momentum starts in the third.
    double[][] a = {{1, 0}, {0, Math.sqrt(0.5)}};
    SmoothTerm f = Terms.leastSquares(Dataset.of(a, new double[2]));
    Instance simple = Instance.of(f, ProximableTerm.zero(), new double[] {0, 1}, new double[2]);
    double third = (0.25 - 0.25 * 0.2817535251) / 2;
    assertArrayEquals(
        new double[] {1, 0.25, 0.0625, third * third},
        simple.fista(3).values(Quantity.DISTANCE),
        1e-9);
    Instance lasso = Problems.lasso(1);
    double[] ratios = lasso.fista(127).ratios(Quantity.GAP, Quantity.DISTANCE);
    for (int t = 1; t < ratios.length; t++) {
      assertTrue(ratios[t] <= 2.0 / ((t + 1) * (t + 1)));
    }
    History plain = lasso.run(Schedules.constant(127, 1));
    assertTrue(ratios[127] < plain.ratio(Quantity.GAP, Quantity.DISTANCE) / 10);
    assertEquals(lasso.accuracy(), Problems.lasso(1).accuracy());
  }
}
