package org.silverpep.internal.sdp;

import org.silverpep.internal.linalg.Vectors;

/** A point of a program: scalars, and X as a factor B with X = B B'. */
public final class Primal {
  public final int order;
  public final double[] factor;
  public final double[] scalars;
  private final double value;

  public Primal(Iterate point, double value) {
    order = point.order;
    factor = new double[order * order];
    point.factorInto(factor);
    scalars = point.scalars.clone();
    this.value = value;
  }

  /** Returns the objective, or NaN if the point is not known to be feasible. */
  public double value() {
    return value;
  }

  /** Returns B'u, so that u'Xv is the inner product of two such vectors. */
  public double[] embed(double[] u) {
    double[] image = new double[order];
    for (int i = 0; i < u.length; i++) {
      Vectors.add(u[i], factor, i * order, image, 0, order);
    }
    return image;
  }

  /** Returns a scalar's value. */
  public double scalar(int index) {
    return scalars[index];
  }
}
