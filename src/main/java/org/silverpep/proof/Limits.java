package org.silverpep.proof;

/** What the checker refuses before it starts, so that no file can keep it busy for ever. */
final class Limits {
  static final int MOST_STEPS = 4096;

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
}
