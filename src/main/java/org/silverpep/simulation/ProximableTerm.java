package org.silverpep.simulation;

/** The term h of an objective f + h: convex, with a proximal map that can be computed. */
public interface ProximableTerm {
  /** Returns h(x), which is infinite outside the domain, leaving x as it is. */
  double value(double[] x);

  /** Replaces x by the point y that minimises {@code step * h(y) + |y - x|^2 / 2}. */
  void prox(double[] x, double step);

  /** Returns h = 0, with which the method is plain gradient descent. */
  static ProximableTerm zero() {
    return Terms.l1(0);
  }
}
