package org.silverpep.model;

/** Convex functions with an L-Lipschitz gradient. The conditions are exact. */
public final class SmoothConvex extends CurvatureClass {
  /** Makes the class. */
  public SmoothConvex(double smoothness) {
    super(0, Numbers.positive("L", smoothness));
  }
}
