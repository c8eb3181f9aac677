package org.silverpep.internal.exact.line;

import org.silverpep.internal.exact.Surd;

/**
 * A point of f or h, in the form in which both have the inequality {@code value[i] ≥ value[j] +
 * ⟨slope[j], y[i] − y[j]⟩}. For h that is x and h(x); for f it is x − g and f(x) − |g|²/2.
 */
record InterpolationPoint(Combination y, GramExpression value) {
  /** Returns the minorant that touches here. */
  Minorant tangent(Combination slope) {
    return new Minorant(Surd.ONE, slope, value.minus(GramExpression.dot(slope, y)));
  }
}
