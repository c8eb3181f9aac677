package org.silverpep.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A vector as it was written: one of the basis, or a weighted sum of earlier ones. Sums are not
 * multiplied out, so that each reader can do so in the precision that it needs.
 */
public final class Vec {
  /** The zero vector. */
  public static final Vec ZERO = new Vec(-1, new double[0], List.of());

  private final int newest;
  private final double[] weights;
  private final List<Vec> parts;

  private Vec(int newest, double[] weights, List<Vec> parts) {
    this.newest = newest;
    this.weights = weights;
    this.parts = parts;
  }

  /** Returns a vector of the basis. */
  public static Vec basis(int index) {
    return new Vec(index, new double[0], List.of());
  }

  /** Returns a weighted sum. */
  public static Vec sum(double[] weights, List<Vec> parts) {
    double[] keptWeights = new double[weights.length];
    List<Vec> kept = new ArrayList<>(weights.length);
    int newest = -1;
    for (int k = 0; k < weights.length; k++) {
      if (weights[k] != 0 && !parts.get(k).isZero()) {
        keptWeights[kept.size()] = weights[k];
        kept.add(parts.get(k));
        newest = Math.max(newest, parts.get(k).newest);
      }
    }
    if (kept.size() == 1 && keptWeights[0] == 1) {
      return kept.get(0);
    }
    return kept.isEmpty() ? ZERO : new Vec(newest, Arrays.copyOf(keptWeights, kept.size()), kept);
  }

  /** Returns this plus a multiple of another vector. */
  public Vec plus(double factor, Vec other) {
    return sum(new double[] {1, factor}, List.of(this, other));
  }

  /** Returns a multiple of this vector. */
  public Vec times(double factor) {
    return ZERO.plus(factor, this);
  }

  /** Returns the highest index of the basis that this is written in, or -1. */
  public int newest() {
    return newest;
  }

  /** Returns whether this is the basis vector {@link #newest}. */
  public boolean isBasis() {
    return newest >= 0 && parts.isEmpty();
  }

  /** Returns whether this is written as zero. */
  public boolean isZero() {
    return newest < 0;
  }

  /** Returns whether this is its first part less its second. */
  public boolean isDifference() {
    return weights.length == 2 && weights[0] == 1 && weights[1] == -1;
  }

  /** Returns the vectors that this is a sum of. */
  public List<Vec> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** Returns the weight of a part. */
  public double weight(int part) {
    return weights[part];
  }
}
