package org.silverpep.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.method.momentum.FistaWeights;

/** Finds a minimiser by FISTA with the gradient restart of O'Donoghue and Candes. */
final class MinimiserSearch {
  private static final int FEWEST_STEPS = 2000;
  private static final int MOST_STEPS = 500_000;
  private static final double MOST_WORK = 1e10;
  private static final double EPSILON = Math.ulp(1.0);

  /** A point, with the length of a plain step from it. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Checkpoint(double[] x, double residual) {}

  private final SmoothTerm smooth;
  private final ProximableTerm proximable;
  private final double[] steps;
  private final double[] gradient;
  private final List<Checkpoint> checkpoints = new ArrayList<>();

  MinimiserSearch(SmoothTerm smooth, ProximableTerm proximable, int dimension) {
    this.smooth = smooth;
    this.proximable = proximable;
    gradient = new double[dimension];
    if (smooth instanceof Regression regression && proximable instanceof Separable) {
      steps = regression.coordinateSteps();
    } else {
      steps = new double[dimension];
      Arrays.fill(steps, 1 / smooth.smoothness());
    }
  }

  /** Runs until only rounding moves the point, or the work is spent. */
  double[] from(double[] start) {
    double work = smooth instanceof Regression regression ? regression.work() : start.length;
    int limit = (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, MOST_WORK / work));
    double[] x = start.clone();
    double[] y = start.clone();
    FistaWeights momentum = new FistaWeights();
    double least = Double.POSITIVE_INFINITY;
    int leastAt = 0;
    for (int t = 1; t <= limit; t++) {
      double[] next = step(y);
      double moved = 0;
      double size = 0;
      double uphill = 0;
      for (int k = 0; k < x.length; k++) {
        double back = y[k] - next[k];
        moved += back * back / steps[k];
        size += next[k] * next[k] / steps[k];
        uphill += back * (next[k] - x[k]) / steps[k];
      }
      if (Integer.bitCount(t) == 1) {
        checkpoints.add(checkpoint(next));
      }
      if (moved < least) {
        least = moved;
        leastAt = t;
      }
      boolean stalled = moved <= 1e-24 * size && t > 1.25 * leastAt + 50;
      if (stalled || !(moved > EPSILON * EPSILON * size / 16)) {
        return next;
      }
      if (uphill > 0) {
        momentum = new FistaWeights();
      }
      momentum.extrapolate(x, next, y);
      x = next;
    }
    return x;
  }

  /**
   * Judges the result of {@link #from}. The distance is its residual times the largest ratio of
   * distance to residual on the way there.
   */
  Accuracy accuracy(double[] x) {
    double residual = checkpoint(x).residual() + EPSILON * Math.sqrt(Vectors.dot(x, x));
    double condition = 1;
    for (Checkpoint earlier : checkpoints) {
      double ratio = Math.sqrt(Instance.squaredDistance(earlier.x(), x)) / earlier.residual();
      condition = Double.isFinite(ratio) ? Math.max(condition, ratio) : condition;
    }
    double distance = 10 * condition * residual;
    double f = smooth.value(x);
    double h = proximable.value(x);
    double rounding = 16 * EPSILON * (Math.abs(f) + Math.abs(h));
    double bound = Double.POSITIVE_INFINITY;
    double leastSmoothness = 0;
    if (smooth instanceof Regression regression) {
      leastSmoothness = regression.leastSmoothness();
      // A residual is rounded at the size of its target, however good the fit.
      double unfitted = smooth.value(new double[x.length]);
      rounding += 16 * EPSILON * (Math.sqrt(f * unfitted) + EPSILON * unfitted);
      if (proximable instanceof Separable separable) {
        smooth.gradient(x, gradient);
        bound = separable.gapBound(x, gradient, f + h);
      }
    }
    boolean bounded = Double.isFinite(bound);
    double gap = bounded ? bound : smooth.smoothness() * residual * distance;
    return new Accuracy(f + h, gap + rounding, bounded, distance, leastSmoothness);
  }

  private Checkpoint checkpoint(double[] x) {
    return new Checkpoint(x, Math.sqrt(Instance.squaredDistance(x, step(x))));
  }

  private double[] step(double[] x) {
    smooth.gradient(x, gradient);
    double[] next = new double[x.length];
    Arrays.setAll(next, k -> x[k] - steps[k] * gradient[k]);
    if (proximable instanceof Separable separable) {
      Arrays.setAll(next, k -> separable.prox(next[k], steps[k]));
    } else {
      proximable.prox(next, steps[0]);
    }
    return next;
  }
}
