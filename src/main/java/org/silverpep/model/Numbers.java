package org.silverpep.model;

/** Checks on the numbers that a model is built from. */
final class Numbers {
  private Numbers() {}

  static double finite(double number) {
    return require(true, "a coefficient", number, "finite");
  }

  static double positive(String name, double number) {
    return require(number > 0, name, number, "positive and finite");
  }

  static double nonNegative(String name, double number) {
    return require(number >= 0, name, number, "finite and at least 0");
  }

  private static double require(boolean holds, String name, double number, String wanted) {
    if (!holds || !Double.isFinite(number)) {
      throw new IllegalArgumentException(name + " is " + number + ", but must be " + wanted);
    }
    return number;
  }
}
