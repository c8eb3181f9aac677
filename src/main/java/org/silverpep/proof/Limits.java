package org.silverpep.proof;

import java.util.List;

/** What the checker refuses before it starts, so that no file can keep it busy for ever. */
final class Limits {
  static final int MOST_STEPS = 4096;

  /** The most steps for the check in the dense basis. */
  private static final int MOST_DENSE_STEPS = 1024;

  static final int MOST_MULTIPLIERS = 500_000;

  private Limits() {}

  static void requireOrdinary(String name, double value) {
    if (value != 0 && !(Math.abs(value) >= 1e-300 && Math.abs(value) <= 1e300)) {
      throw new IllegalArgumentException(
          name + " is " + value + ", but must be 0 or between 1e-300 and 1e300 in size");
    }
  }

  static void requireCount(String name, int count, int most) {
    if (count > most) {
      throw new IllegalArgumentException("a certificate holds at most " + most + " " + name);
    }
  }

  static void requireAffordable(Claim claim, List<Multiplier> multipliers) {
    requireCount("multipliers", multipliers.size(), MOST_MULTIPLIERS);
    if (!ChainChecker.serves(claim) && !affordsDense(claim, multipliers)) {
      throw new IllegalArgumentException(
          "the exact check would take too long for "
              + claim.steps().size()
              + " steps with mu = L or with a step that is not positive; use fewer steps");
    }
  }

  /** Each step multiplies the coefficients of an iterate by 1 - a mu, and so lengthens them. */
  static boolean affordsDense(Claim claim, List<Multiplier> multipliers) {
    Dyadic mu = Dyadic.of(claim.relativeMu());
    double bits = 0;
    for (double step : claim.steps()) {
      bits += Dyadic.ONE.minus(Dyadic.of(step).times(mu)).mantissa().bitLength();
    }
    double order = (claim.method() == Claim.Method.GD ? 1.0 : 2.0) * claim.steps().size() + 2;
    return claim.steps().size() <= MOST_DENSE_STEPS
        && order * order * bits <= 1e10
        && multipliers.size() * order * bits <= 1e12;
  }
}
