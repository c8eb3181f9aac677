package org.silverpep.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.silverpep.internal.linalg.Vectors;

/** Seeded synthetic data. A seed gives the same data on every platform. */
public final class Problems {
  private static final int ROWS = 200;
  private static final int COLUMNS = 100;
  private static final double CORRELATION = 0.95;

  private Problems() {}

  /** Returns the lasso on {@link #regressionData} with {@link #defaultLambda}, from x0 = 0. */
  public static Instance lasso(long seed) {
    SmoothTerm f = Terms.leastSquares(regressionData(seed));
    return Instance.solve(f, Terms.l1(defaultLambda(f, COLUMNS)), new double[COLUMNS]);
  }

  /** Returns a hundredth of the least weight of an l1 penalty at which x = 0 is the minimiser. */
  public static double defaultLambda(SmoothTerm smooth, int dimension) {
    double[] gradient = new double[dimension];
    smooth.gradient(new double[dimension], gradient);
    return Arrays.stream(gradient).map(Math::abs).max().orElse(0) / 100;
  }

  /**
   * Returns 200 samples of 100 standard normal features, whose neighbours have correlation 0.95.
   * The target is linear in every fifth feature, plus standard normal noise.
   */
  public static Dataset regressionData(long seed) {
    Random random = new Random(seed);
    double[] truth = new double[COLUMNS];
    Arrays.setAll(truth, j -> j % 5 == 0 ? random.nextGaussian() : 0);
    double[][] features = new double[ROWS][COLUMNS];
    double[] targets = new double[ROWS];
    double fresh = Math.sqrt(1 - CORRELATION * CORRELATION);
    for (int i = 0; i < ROWS; i++) {
      double[] row = features[i];
      row[0] = random.nextGaussian();
      for (int j = 1; j < COLUMNS; j++) {
        row[j] = CORRELATION * row[j - 1] + fresh * random.nextGaussian();
      }
      targets[i] = Vectors.dot(row, truth) + random.nextGaussian();
    }
    return new Dataset(SparseMatrix.of(features), targets, List.of());
  }

  /** Returns {@link #regressionData} with the signs of its targets as the classes. */
  public static Dataset classificationData(long seed) {
    Dataset data = regressionData(seed);
    double[] classes = Arrays.stream(data.targets()).map(b -> b > 0 ? 1 : -1).toArray();
    return new Dataset(data.features(), classes, data.notes());
  }
}
