package org.silverpep.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.steps.Steps;

/**
 * An immutable, named sequence of stepsizes in units of 1/L. They are positive, unless they come
 * from {@link Schedules#ofAnySign} or {@link ScheduleSpec#parseAnySign}. See {@link Schedules}.
 */
public final class Schedule {
  /** The most steps that a schedule may have. */
  public static final int MAX_STEPS = Steps.MOST;

  private final String name;
  private final double[] steps;
  private final List<String> notes;

  Schedule(String name, double[] steps, List<String> notes) {
    this(name, steps, notes, false);
  }

  Schedule(String name, double[] steps, List<String> notes, boolean anySign) {
    requireLength(steps.length);
    this.name = name;
    this.steps = new double[steps.length];
    this.notes = List.copyOf(notes);
    for (int t = 0; t < steps.length; t++) {
      this.steps[t] = steps[t] + 0.0; // -0.0 becomes 0.0
      Steps.require(t, this.steps[t], anySign);
    }
  }

  static void requireLength(int n) {
    Steps.requireLength(n);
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
    return new Schedule(Objects.requireNonNull(newName, "the name"), steps, notes, true);
  }

  /** Tells whether every step is above zero, as most theorems assume. */
  public boolean positive() {
    return Arrays.stream(steps).allMatch(step -> step > 0);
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
