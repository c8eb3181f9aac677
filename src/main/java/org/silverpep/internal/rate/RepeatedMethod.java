package org.silverpep.internal.rate;

import org.silverpep.analysis.Setting;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.contraction.PeriodQuestion;
import java.util.OptionalDouble;
import org.silverpep.internal.exact.form.MethodPeriod;
import org.silverpep.analysis.Initial;
/** Turns a question about a schedule into one about its repetition for ever. */
public final class RepeatedMethod {
  private RepeatedMethod() {}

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
        OptionalDouble.of(AttainedFactor.of(MethodPeriod.Cycle.of(question.schedule()), setting)),
        setting.unit(),
        setting.initial() == Initial.GAP ? setting.delta() : setting.radius() * setting.radius(),
        "");
  }
}
