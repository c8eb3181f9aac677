package org.silverpep.simulation;

/** The term f of an objective f + h: convex, with a Lipschitz gradient. */
public interface SmoothTerm {
  /** Returns f(x), leaving x as it is. */
  double value(double[] x);

  /** Overwrites {@code into} with the gradient at x, leaving x as it is. */
  void gradient(double[] x, double[] into);

  /** Returns L, a Lipschitz constant of the gradient. Steps are in units of 1/L. */
  double smoothness();
}
