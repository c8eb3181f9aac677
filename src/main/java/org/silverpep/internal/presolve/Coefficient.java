package org.silverpep.internal.presolve;

import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Tolerances;

/**
 * A number, and the size of the largest term that went into it.
 *
 * <p>A sum that is as small beside that as the rounding of a model's doubles is zero.
 */
record Coefficient(DD value, double size) {
  static final Coefficient ZERO = of(DD.ZERO);

  static Coefficient of(DD value) {
    return new Coefficient(value, Math.abs(value.hi()));
  }

  Coefficient plus(Coefficient other) {
    return new Coefficient(value.add(other.value), Math.max(size, other.size));
  }

  Coefficient times(DD factor) {
    return new Coefficient(value.multiply(factor), size * Math.abs(factor.hi()));
  }

  boolean cancels() {
    return isBelow(Tolerances.INPUT_ROUNDING);
  }

  boolean isBelow(double share) {
    return Math.abs(value.hi()) <= share * size && Double.isFinite(size);
  }
}
