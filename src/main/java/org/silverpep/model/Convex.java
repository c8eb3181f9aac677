package org.silverpep.model;

/** Closed convex functions, which may be infinite in places. The conditions are exact. */
public final class Convex extends CurvatureClass {
  /** Makes the class. */
  public Convex() {
    super(0, Double.POSITIVE_INFINITY);
  }
}
