package org.silverpep.model;

import java.util.Arrays;

/**
 * Convex functions that are smooth along each block of a {@link Partition}, with a constant for
 * each. With more than one block, the conditions are only necessary.
 */
public final class BlockSmoothConvex extends CurvatureClass {
  private final Partition partition;
  private final double[] constants;

  /** Makes the class, from the L of each block. */
  public BlockSmoothConvex(Partition partition, double... smoothness) {
    super(0, total(partition, smoothness));
    this.partition = partition;
    constants = smoothness.clone();
  }

  /** Such a function is smooth on the whole space, with the sum of the constants. */
  private static double total(Partition partition, double[] smoothness) {
    if (smoothness.length != partition.size()) {
      throw new IllegalArgumentException(
          "give one L for each of the "
              + partition.size()
              + " blocks, and not "
              + smoothness.length);
    }
    return Arrays.stream(smoothness).map(constant -> Numbers.positive("L", constant)).sum();
  }

  @Override
  public void interpolate(Interpolation samples) {
    super.interpolate(samples);
    if (constants.length > 1) {
      samples.onlyNecessary();
      for (int k = 0; k < constants.length; k++) {
        int block = k;
        samples.forEachPair(
            "block" + k,
            (i, j) -> {
              Point change =
                  partition.block(i.gradient(), block).minus(partition.block(j.gradient(), block));
              Expression tangent = j.value().plus(j.gradient().dot(i.x().minus(j.x())));
              return i.value()
                  .atLeast(tangent.plus(change.squaredNorm().times(0.5 / constants[block])));
            });
      }
    }
  }
}
