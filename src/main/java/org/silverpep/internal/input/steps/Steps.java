package org.silverpep.internal.input.steps;

/** What the steps of every schedule must satisfy. */
public final class Steps {
  /** The most steps that a schedule may have. */
  public static final int MOST = 1 << 20;

  private Steps() {}

  /** Refuses a number of steps that is out of range. */
  public static void requireLength(int n) {
    if (n == 0) {
      throw new IllegalArgumentException("the schedule is empty; give at least one step");
    }
    if (n < 0 || n > MOST) {
      throw new IllegalArgumentException("n is " + n + ", but must lie between 1 and " + MOST);
    }
  }

  /** Refuses step t if it is not finite or, unless any sign is allowed, not positive. */
  public static void require(int t, double step, boolean anySign) {
    if (!Double.isFinite(step)) {
      throw new IllegalArgumentException(
          describe(t, step) + ", but must be " + (anySign ? "finite" : "positive and finite"));
    }
    if (step <= 0 && !anySign) {
      throw new IllegalArgumentException(
          describe(t, step) + ", but must be positive and finite; if it is meant, give --any-sign");
    }
  }

  /** Refuses a negative step, for which a proximal map does not exist. */
  public static void requireProximal(double[] steps) {
    for (int t = 0; t < steps.length; t++) {
      if (steps[t] < 0) {
        throw new IllegalArgumentException(
            describe(t, steps[t])
                + ", but a proximal step is not defined for a negative stepsize;"
                + " give --method gd");
      }
    }
  }

  private static String describe(int t, double step) {
    return "step " + (t + 1) + " (t = " + t + ") is " + step;
  }
}
