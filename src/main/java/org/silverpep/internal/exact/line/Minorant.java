package org.silverpep.internal.exact.line;

import org.silverpep.internal.exact.Surd;

/**
 * A sum of tangents with non-negative weights: weight · value ≥ ⟨slope, y⟩ + offset at any sample.
 */
record Minorant(Surd weight, Combination slope, GramExpression offset) {
  static final Minorant ZERO = new Minorant(Surd.ZERO, Combination.ZERO, GramExpression.ZERO);

  /**
   * Returns a minorant of which only the weight is known. Its slope and its value at x are new
   * symbols.
   */
  static Minorant unknown(Surd weight, Combination meanSlope, Combination x, GramExpression value) {
    return ZERO.plus(weight, new InterpolationPoint(x, value).tangent(meanSlope));
  }

  /** Returns by how much a sample lies above this, which is never negative. */
  GramExpression gap(InterpolationPoint sample) {
    return sample.value().times(weight).minus(GramExpression.dot(slope, sample.y())).minus(offset);
  }

  /** Returns this + factor · other, which is a minorant if the factor is not negative. */
  Minorant plus(Surd factor, Minorant other) {
    return new Minorant(
        weight.plus(factor.times(other.weight)),
        slope.plus(factor, other.slope),
        offset.plus(factor, other.offset));
  }
}
