package org.silverpep.model;

/** A set of operators, given by conditions on samples. Implement it to add a class. */
public interface OperatorClass {
  /**
   * States the conditions. A sample's gradient is the operator's output, and its value is 0. The
   * conditions count as exact, unless it calls {@link Interpolation#onlyNecessary}.
   */
  void interpolate(Interpolation samples);
}
