package org.silverpep.internal.rate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.input.steps.Steps;
import org.silverpep.internal.method.Recurrence;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/**
 * Whose worst case is wanted.
 *
 * <p>A step of zero repeats a point, which would leave the program without an interior. So the
 * program has only the {@link #moves}, and numbers the points as they do.
 *
 * @param schedule the steps, and the method with momentum if it is one
 * @param setting the problems and the metric
 * @param iterate where the metric is taken
 */
public record Question(Schedule schedule, Setting setting, Iterate iterate) {
  /** Asks about the last iterate. */
  public Question(Schedule schedule, Setting setting) {
    this(schedule, setting, Iterate.LAST);
  }

  /** Returns this question in another setting. */
  public Question with(Setting value) {
    return new Question(schedule, value, iterate);
  }

  /** Returns this question about another schedule. */
  public Question with(Schedule value) {
    return new Question(value, setting, iterate);
  }

  /** Tells whether the method's steps use the earlier ones. */
  public boolean hasMemory() {
    return schedule.memory().isPresent();
  }

  /** Returns FISTA, OGM, POGM or OptISTA, if the method is one of them. */
  public @Nullable Momentum momentum() {
    return schedule.momentum().orElse(null);
  }

  /** Tells whether this is about the last of some positive steps with no momentum. */
  public boolean isPlain() {
    return !hasMemory() && iterate == Iterate.LAST && schedule.positive();
  }

  /** Tells whether f need not be convex. */
  public boolean isWeaklyConvex() {
    return setting.strongConvexity() < 0;
  }

  /** Tells whether the program admits samples that no problem has, and so gives only a bound. */
  public boolean isRelaxed() {
    return isWeaklyConvex() && composite();
  }

  /** Tells whether x0 is among the iterates of which the best is taken. */
  boolean countsStart() {
    return iterate == Iterate.BEST && (setting.countsStart() || Recurrence.stays(schedule, 0));
  }

  /** Tells whether a worst case can be had as explicit functions, given that it is finite. */
  public boolean hasWitness() {
    return (setting.problemClass() == ProblemClass.SMOOTH && !isRelaxed())
        || QuadraticRate.serves(this);
  }

  /** Returns the steps that do not just repeat a point. */
  double[] moves() {
    return IntStream.range(0, schedule.n())
        .filter(t -> !Recurrence.stays(schedule, t))
        .mapToDouble(schedule::step)
        .toArray();
  }

  /** Returns how many of x1 to xn are at the start, and at the point after each move. */
  int[] visits() {
    int[] visits = new int[moves().length + 1];
    int point = 0;
    for (int t = 0; t < schedule.n(); t++) {
      point += Recurrence.stays(schedule, t) ? 0 : 1;
      visits[point]++;
    }
    return visits;
  }

  boolean composite() {
    return setting.method() != Method.GD;
  }

  /**
   * Returns the moves of a plain method that would go about as wild: they choose rows and sizes.
   */
  double[] pace() {
    if (!hasMemory()) {
      return moves();
    }
    double[] pace = new double[schedule.n()];
    Arrays.fill(
        pace,
        schedule
            .momentum()
            .map(own -> schedule.step(0) / Schedules.of(own, schedule.horizon()).step(0))
            .orElse(1.0));
    return pace;
  }

  /** Returns why no finite rate exists, if there is a theorem that none does. */
  public Optional<String> unbounded() {
    if (Formulation.isUnbounded(setting)) {
      return Optional.of(
          "with mu "
              + (isWeaklyConvex() ? "<" : "=")
              + " 0 a point can have a small gap and be any distance from the minimiser");
    }
    boolean stays = moves().length == 0;
    return StartingPointRate.needsZeroH(setting)
            && (stays || (iterate == Iterate.AVERAGE && schedule.step(0) == 0))
        ? Optional.of(
            (stays ? "every step is zero" : "the first step is zero, so the mean includes x0")
                + ", and nothing bounds h before a prox step")
        : Optional.empty();
  }

  /** Returns the values that theory gives. */
  public List<ClosedForm> closedForms() {
    return isWeaklyConvex() ? WeaklyConvexRates.of(this) : ClosedForms.of(this);
  }

  /** Refuses a question that has no meaning, or no formulation here. */
  public void requireDefined() {
    requireProx(schedule.name(), schedule.hasProx(), setting);
    if (setting.method() == Method.PROXIMAL) {
      Steps.requireProximal(schedule.steps());
    }
    if (setting.method() == Method.PROJECTED
        && Arrays.stream(schedule.steps()).anyMatch(a -> a < 0)) {
      throw new IllegalArgumentException(
          "the rate of the projected method is not computed for a negative step; give --method gd");
    }
    requireDefined(setting, iterate);
  }

  /** Refuses an h for a method that has no prox step. */
  public static void requireProx(String name, boolean hasProx, Setting setting) {
    if (!hasProx && setting.method() != Method.GD) {
      throw new IllegalArgumentException(
          name + " has no prox step; give --method gd, or use pogm or optista");
    }
  }

  /** Refuses a class that is empty, or a metric that does not exist at this iterate. */
  public static void requireDefined(Setting setting, Iterate iterate) {
    if (setting.strongConvexity() < 0 && setting.problemClass() == ProblemClass.QUADRATIC) {
      throw new IllegalArgumentException(
          "the quadratic class takes no mu below 0, as such an f has no minimum; leave out --class");
    }
    if (setting.countsStart() && iterate != Iterate.BEST) {
      throw new IllegalArgumentException(
          "--with-start lets x0 compete for the best iterate; give --iterate best too");
    }
    if (iterate == Iterate.AVERAGE
        && setting.metric() == Metric.GRADIENT
        && setting.method() != Method.GD) {
      throw new IllegalArgumentException(
          "no prox step gives a subgradient of h at the average iterate; give --method gd, another"
              + " metric, or --iterate best");
    }
  }

  /** Refuses to give something that only a schedule has. */
  public void requireSchedule(String wanted) {
    if (hasMemory()) {
      throw new IllegalArgumentException(
          wanted + " is available for schedules, and " + schedule.name() + " has momentum");
    }
  }
}
