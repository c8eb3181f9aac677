package org.silverpep.internal.rate;

import java.util.Arrays;
import java.util.List;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Setting;
import org.silverpep.schedule.Iterate;

/** The closed form for f that need not be convex. None of the {@link ClosedForms} holds there. */
final class WeaklyConvexRates {
  private WeaklyConvexRates() {}

  /** Abbaszadehpeivasti, de Klerk and Zamani's rate, for steps of 1 at mu = -L. */
  static List<ClosedForm> of(Question question) {
    Setting setting = question.setting();
    double[] steps = question.schedule().steps();
    if (question.composite()
        || question.hasMemory()
        || question.iterate() != Iterate.BEST
        || !setting.countsStart()
        || setting.metric() != Metric.GRADIENT
        || setting.initial() != Initial.GAP
        || setting.strongConvexity() != -setting.smoothness()
        || Arrays.stream(steps).anyMatch(step -> step != 1)) {
      return List.of();
    }
    return List.of(
        new ClosedForm(
            "steps of 1, Abbaszadehpeivasti, de Klerk and Zamani",
            "4/(3n + 2)",
            4 / (3.0 * steps.length + 2),
            ClosedForm.Standing.PROVED_EXACT));
  }
}
