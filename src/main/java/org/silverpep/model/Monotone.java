package org.silverpep.model;

/**
 * Maximally monotone operators, which may have many values at a point. The conditions are exact.
 */
public final class Monotone implements OperatorClass {
  /** Makes the class. */
  public Monotone() {}

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair("", (i, j) -> Pair.of(i, j).monotone(0).atLeast(0));
  }
}
