package org.silverpep.proof;

import org.silverpep.internal.exact.schedule.ScheduleChecker;
import org.silverpep.internal.form.Name;

/**
 * The weight of the interpolation inequality {@code phi[j] + <p[j], y[i] - y[j]> - phi[i] <= 0}.
 *
 * @param function 'f' or 'h'
 * @param i the number of an iterate, or {@link #MINIMISER}
 * @param j the number of the iterate whose gradient is used
 * @param weight the weight, which a proof needs to be non-negative
 */
public record Multiplier(char function, int i, int j, double weight) {
  /** The number of x*. */
  public static final int MINIMISER = -1;

  /** Checks the form, but not whether a given problem has this inequality. */
  public Multiplier {
    if ((function != 'f' && function != 'h') || i < MINIMISER || j < MINIMISER) {
      throw new IllegalArgumentException("an inequality must be named like f(3,7) or h(*,2)");
    }
    Limits.requireOrdinary("a multiplier", weight);
  }

  /** Returns the inequality's name, such as {@code f(3,7)} or {@code h(*,2)}. */
  public String name() {
    return function + "(" + point(i) + "," + point(j) + ")";
  }

  ScheduleChecker.Weight weighted() {
    return new ScheduleChecker.Weight(new Name(String.valueOf(function), i, j), weight);
  }

  private static String point(int number) {
    return number == MINIMISER ? "*" : Integer.toString(number);
  }
}
