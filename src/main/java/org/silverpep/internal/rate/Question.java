package org.silverpep.internal.rate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Momentum;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.io.steps.Steps;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/**
 * Whose worst case is wanted.
 *
 * @param schedule the steps; for a method with momentum, its name and its length
 * @param momentum the method with momentum, if it is one
 * @param setting everything else
 */
public record Question(Schedule schedule, @Nullable Momentum momentum, Setting setting) {
  /** Asks about a method with momentum. */
  public static Question of(Momentum momentum, int n, Setting setting) {
    return new Question(
        Schedules.constant(n, 1).named(momentum.name().toLowerCase(Locale.ROOT)),
        momentum,
        setting);
  }

  /** Returns this question in another setting. */
  public Question with(Setting value) {
    return new Question(schedule, momentum, value);
  }

  /** Returns the values that theory gives. */
  public List<ClosedForm> closedForms() {
    if (momentum == null) {
      return ClosedForms.of(schedule, setting);
    }
    // Beck and Teboulle (2009), Theorem 4.4.
    return setting.metric() == Metric.GAP && setting.initial() == Initial.DISTANCE
        ? List.of(
            new ClosedForm(
                "fista, Beck and Teboulle",
                "2/(n + 1)^2",
                2 / Math.pow(schedule.n() + 1.0, 2),
                ClosedForm.Standing.PROVED_UPPER_BOUND))
        : List.of();
  }

  /** Refuses a negative step that the method, or its formulation here, does not have. */
  void requireDefined() {
    if (setting.method() == Method.PROXIMAL) {
      Steps.requireProximal(schedule.steps());
    }
    if (setting.method() == Method.PROJECTED
        && Arrays.stream(schedule.steps()).anyMatch(a -> a < 0)) {
      throw new IllegalArgumentException(
          "the rate of the projected method is not computed for a negative step; give --method gd");
    }
  }

  /** Refuses to give something that only a schedule has. */
  void requireSchedule(String wanted) {
    if (momentum != null) {
      throw new IllegalArgumentException(
          wanted + " is available for schedules, and not for " + schedule.name());
    }
  }
}
