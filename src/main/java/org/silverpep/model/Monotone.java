package org.silverpep.model;

/** Maximally monotone operators, which may have many values at a point. */
public final class Monotone implements OperatorClass {
  /** Makes the class. */
  public Monotone() {}

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair(
        "", (i, j) -> i.gradient().minus(j.gradient()).dot(i.x().minus(j.x())).atLeast(0));
  }
}
