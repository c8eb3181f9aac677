package org.silverpep.model;

/**
 * A set of functions, given by the conditions under which samples come from one of them. Implement
 * it to add a class.
 */
public interface FunctionClass {
  /**
   * States the conditions on the samples. They count as exact, unless it calls {@link
   * Interpolation#onlyNecessary}.
   */
  void interpolate(Interpolation samples);
}
