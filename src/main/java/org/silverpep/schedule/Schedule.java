package org.silverpep.schedule;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable, named sequence of positive stepsizes in units of 1/L. See {@link Schedules}. */
public final class Schedule {
  /** The most steps that a schedule may have. */
  public static final int MAX_STEPS = 1 << 20;

  private final String name;
  private final double[] steps;
  private final List<String> notes;

  Schedule(String name, double[] steps, List<String> notes) {
    requireLength(steps.length);
    this.name = name;
    this.steps = steps.clone();
    this.notes = List.copyOf(notes);
    for (int t = 0; t < steps.length; t++) {
      requireStep(t, this.steps[t]);
    }
  }

  static void requireLength(int n) {
    if (n == 0) {
      throw new IllegalArgumentException("the schedule is empty; give at least one step");
    }
    if (n < 0 || n > MAX_STEPS) {
      throw new IllegalArgumentException("n is " + n + ", but must lie between 1 and " + MAX_STEPS);
    }
  }

  static void requireStep(int t, double step) {
    if (!(step > 0 && Double.isFinite(step))) {
      throw new IllegalArgumentException(
          "step " + (t + 1) + " (t = " + t + ") is " + step + ", but must be positive and finite");
    }
  }

  /** Returns the name that reports show. */
  public String name() {
    return name;
  }

  /** Returns the number of steps. */
  public int n() {
    return steps.length;
  }

  /** Returns a copy of the steps. */
  public double[] steps() {
    return steps.clone();
  }

  /** Returns the step from x[t] to x[t+1]; t counts from 0. */
  public double step(int t) {
    return steps[t];
  }

  /** Returns the sum of the steps. */
  public double sum() {
    return Arrays.stream(steps).sum();
  }

  /** Returns what a user should know about this schedule, such as a theorem that does not apply. */
  public List<String> notes() {
    return notes;
  }

  /** Returns the same steps and notes under another name. */
  public Schedule named(String newName) {
    return new Schedule(newName, steps, notes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Schedule that
        && name.equals(that.name)
        && Arrays.equals(steps, that.steps)
        && notes.equals(that.notes);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + Arrays.hashCode(steps);
  }

  @Override
  public String toString() {
    return name + " (n = " + n() + ")";
  }
}
