package org.silverpep.model;

/**
 * 1-Lipschitz operators, which need have no fixed point: see {@link Operator#displacement}. The
 * conditions are exact (Park and Ryu, 2023).
 */
public final class NonExpansive implements OperatorClass {
  /** Makes the class. */
  public NonExpansive() {}

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair("", (i, j) -> Pair.of(i, j).lipschitz(1).atLeast(0));
    Point shortest = samples.oracle.displacement;
    if (shortest != null) {
      for (Sample i : samples.list()) {
        samples.require(
            "displacement", i, i.x().minus(i.gradient()).minus(shortest).dot(shortest).atLeast(0));
      }
    }
  }
}
