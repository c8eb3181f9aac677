package org.silverpep.model;

/** Closed mu-strongly convex functions, which need not be smooth. The conditions are exact. */
public final class StronglyConvex extends CurvatureClass {
  /** Makes the class. */
  public StronglyConvex(double mu) {
    super(Numbers.nonNegative("mu", mu), Double.POSITIVE_INFINITY);
  }
}
