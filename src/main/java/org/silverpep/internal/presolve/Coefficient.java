package org.silverpep.internal.presolve;

import org.apache.commons.numbers.core.DD;

/** A number, and the size of the largest term that went into it. */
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

  boolean cancels(ZeroRule rule) {
    return rule.isZero(value.hi(), size);
  }
}
