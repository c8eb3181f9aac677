package org.silverpep.model;

/** Checks on the numbers that a model is built from. */
final class Numbers {
  private Numbers() {}

  static double finite(double number) {
    return finite("a coefficient", number);
  }

  static double finite(String name, double number) {
    return require(true, name, number, "finite");
  }

  /** A positive bound, which is infinite where there is none. */
  static double bound(String name, double number) {
    return number == Double.POSITIVE_INFINITY ? number : positive(name, number);
  }

  static double atMost(String name, double number, String limitName, double limit) {
    return require(number <= limit, name, number, "at most " + limitName + " = " + limit);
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
