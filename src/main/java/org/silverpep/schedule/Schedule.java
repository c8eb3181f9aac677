package org.silverpep.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.input.steps.Steps;

/**
 * An immutable, named sequence of stepsizes in units of 1/L. They are positive, unless they come
 * from {@link Schedules#ofAnySign} or {@link ScheduleSpec#parseAnySign}. A method with {@link
 * #memory} is a schedule too: that of its prox steps. See {@link Schedules}.
 */
public final class Schedule {
  /** The most steps that a schedule may have. */
  public static final int MAX_STEPS = Steps.MOST;

  private final String name;
  private final double[] steps;
  private final List<String> notes;
  private final @Nullable Memory memory;
  private final int horizon;
  private final IntFunction<Optional<String>> spellings;

  Schedule(String name, double[] steps, List<String> notes) {
    this(name, steps, notes, false);
  }

  Schedule(String name, double[] steps, List<String> notes, boolean anySign) {
    this(name, steps, notes, anySign, null, steps.length);
  }

  Schedule(String name, double[] steps, Memory memory) {
    this(name, steps, List.of(), memory instanceof StepMatrix, memory, steps.length);
  }

  private Schedule(
      String name,
      double[] steps,
      List<String> notes,
      boolean anySign,
      @Nullable Memory memory,
      int horizon) {
    requireLength(steps.length);
    spellings = t -> Optional.empty();
    boolean signed = memory == null || memory instanceof StepMatrix;
    if (!signed && (steps.length > horizon || Arrays.stream(steps).anyMatch(step -> step <= 0))) {
      throw new IllegalArgumentException(
          name
              + " has momentum, so it takes only positive steps"
              + (memory instanceof Momentum || steps.length > horizon
                  ? ", and at most " + horizon
                  : ""));
    }
    this.memory = memory;
    this.horizon = memory instanceof Momentum ? horizon : steps.length;
    this.name = name;
    this.steps = new double[steps.length];
    this.notes = List.copyOf(notes);
    for (int t = 0; t < steps.length; t++) {
      this.steps[t] = steps[t] + 0.0; // -0.0 becomes 0.0
      Steps.require(t, this.steps[t], anySign);
    }
  }

  private Schedule(Schedule other, IntFunction<Optional<String>> spellings) {
    name = other.name;
    steps = other.steps;
    notes = other.notes;
    memory = other.memory;
    horizon = other.horizon;
    this.spellings = spellings;
  }

  /** Returns this schedule with the texts from which its steps were rounded. */
  Schedule spelled(IntFunction<Optional<String>> texts) {
    return new Schedule(this, texts);
  }

  Schedule noted(List<String> newNotes) {
    return new Schedule(name, steps, newNotes, true, memory, horizon);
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

  /**
   * Returns step t before it was rounded to a double, such as {@code 4/3} or {@code 1+sqrt(2)}. It
   * is empty if the step was given or computed as a double.
   */
  public Optional<String> spelling(int t) {
    return spellings.apply(Objects.checkIndex(t, n()));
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
    return new Schedule(
            Objects.requireNonNull(newName, "the name"), steps, notes, true, memory, horizon)
        .spelled(spellings);
  }

  /** Returns how the steps use the earlier ones; empty for gradient descent. */
  public Optional<Memory> memory() {
    return Optional.ofNullable(memory);
  }

  /** Tells whether the method is defined with an h. */
  public boolean hasProx() {
    return memory == null || memory.hasProx();
  }

  /** Returns the {@link #memory}, if it is that of FISTA, OGM, POGM or OptISTA. */
  public Optional<Momentum> momentum() {
    return memory instanceof Momentum named ? Optional.of(named) : Optional.empty();
  }

  /** Returns the number of steps for which the momentum is tuned: more than n for a prefix. */
  public int horizon() {
    return horizon;
  }

  /** Returns the same method, stopped after some of its steps. */
  public Schedule prefix(int length) {
    if (length < 1 || length > n()) {
      throw new IllegalArgumentException(
          "cannot stop after " + length + " steps; give a number between 1 and " + n());
    }
    return withSteps(Arrays.copyOf(steps, length)).spelled(spellings);
  }

  /**
   * Returns the same name, notes and memory with other steps, of any sign. In a {@link StepMatrix}
   * they replace the diagonal.
   */
  public Schedule withSteps(double... newSteps) {
    return withSteps(name, newSteps, true);
  }

  Schedule withSteps(String newName, double[] newSteps, boolean anySign) {
    if (memory instanceof StepMatrix matrix) {
      if (newSteps.length > n()) {
        throw new IllegalArgumentException(name + " has a matrix for only " + n() + " steps");
      }
      return new Schedule(newName, newSteps, notes, true, matrix.withDiagonal(newSteps), horizon);
    }
    int most = memory instanceof Momentum ? horizon : newSteps.length;
    return new Schedule(newName, newSteps, notes, anySign, memory, most);
  }

  /**
   * Returns the method as it runs when L is taken for L / factor: every step, and every entry of a
   * matrix, is multiplied.
   */
  public Schedule times(double factor) {
    return times(factor, name, true);
  }

  Schedule times(double factor, String newName, boolean anySign) {
    double[] longer = Arrays.stream(steps).map(step -> factor * step).toArray();
    return memory instanceof StepMatrix matrix
        ? new Schedule(newName, longer, notes, true, matrix.times(factor), horizon)
        : withSteps(newName, longer, anySign);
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
        && notes.equals(that.notes)
        && Objects.equals(memory, that.memory)
        && horizon == that.horizon;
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
