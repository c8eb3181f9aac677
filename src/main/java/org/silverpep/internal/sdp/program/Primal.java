package org.silverpep.internal.sdp.program;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Vectors;

/** A point of a program: scalars, and X as a factor B with X = B B'. */
public final class Primal {
  private final int dimension;
  private final Supplier<double[]> source;
  private final double[] scalars;
  private final double value;
  private double @Nullable [] factor;

  /** Makes a point whose factor, with this many columns, is found when it is first needed. */
  public Primal(int dimension, Supplier<double[]> factor, double[] scalars, double value) {
    this.dimension = dimension;
    source = factor;
    this.scalars = scalars;
    this.value = value;
  }

  /** Returns the objective, or NaN if the point is not known to be feasible. */
  public double value() {
    return value;
  }

  /** Returns the number of B's columns, which is at most the order of X. */
  public int dimension() {
    return dimension;
  }

  /** Returns B'u, so that u'Xv is the inner product of two such vectors. */
  public double[] embed(double[] u) {
    double[] rows = factor();
    double[] image = new double[dimension];
    for (int i = 0; i < u.length; i++) {
      if (u[i] != 0) {
        Vectors.add(u[i], rows, i * dimension, image, 0, dimension);
      }
    }
    return image;
  }

  /** Returns B'u for the basis vector with this index. */
  public double[] row(int index) {
    return Arrays.copyOfRange(factor(), index * dimension, (index + 1) * dimension);
  }

  private synchronized double[] factor() {
    if (factor == null) {
      factor = source.get();
    }
    return factor;
  }

  /** Returns a scalar's value. */
  public double scalar(int index) {
    return scalars[index];
  }
}
