package org.silverpep.internal.rate;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.contraction.PeriodQuestion;
import org.silverpep.internal.exact.form.MethodPeriod;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.schedule.Schedule;

/** Turns a question about a schedule into one about its repetition for ever. */
public final class RepeatedMethod {
  private RepeatedMethod() {}

  /** Returns whether a family takes the same step at every length, so that one step is a period. */
  public static boolean isStationary(IntFunction<Schedule> family) {
    try {
      double step = family.apply(1).step(0);
      return Arrays.stream(family.apply(MethodPeriod.MOST_STEPS).steps()).allMatch(a -> a == step);
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Refuses a setting in which the factor per step cannot be an objective. */
  public static void requireFactor(Setting setting) {
    if (!(setting.strongConvexity() > 0)) {
      throw new IllegalArgumentException(
          "a repeated method contracts only if mu is above 0; give --mu or --kappa");
    }
  }

  /** Returns the largest factor of one period that a real function was found to reach. */
  public static double attained(Question question) {
    return AttainedFactor.of(MethodPeriod.Cycle.of(question.schedule()), question.setting());
  }

  /**
   * Returns the period of a question's method.
   *
   * @param memory the further steps whose samples the Lyapunov function may use
   */
  public static PeriodQuestion of(Question question, int memory) {
    question.requireDefined();
    Setting setting = question.setting();
    RateQuestion stated = Certificates.stated(question);
    return new PeriodQuestion(
        MethodPeriod.of(stated, memory),
        stated,
        memory,
        OptionalDouble.of(attained(question)),
        setting.unit(),
        setting.initial() == Initial.GAP ? setting.delta() : setting.radius() * setting.radius(),
        "");
  }
}
