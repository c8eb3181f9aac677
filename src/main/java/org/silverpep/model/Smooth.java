package org.silverpep.model;

/**
 * Functions with an L-Lipschitz gradient, convex or not: their curvature lies in [-L, L]. The
 * conditions are exact.
 */
public final class Smooth extends CurvatureClass {
  /** Makes the class. */
  public Smooth(double smoothness) {
    super(-Numbers.positive("L", smoothness), smoothness);
  }
}
