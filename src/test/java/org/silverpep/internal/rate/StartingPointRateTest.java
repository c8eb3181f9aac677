package org.silverpep.internal.rate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Setting;
import org.silverpep.schedule.Schedules;

class StartingPointRateTest {
  @Test
  void isTheRateOfAVanishingStep() {
    for (Metric metric : Metric.values()) {
      for (Initial initial : Initial.values()) {
        Setting setting =
            Setting.DEFAULT
                .withMethod(Method.GD)
                .withMetric(metric)
                .withInitial(initial)
                .withStrongConvexity(0.1);
        double rate =
            Analysis.of(Schedules.cycle(1, new double[] {1e-4})).setting(setting).solve().rate();
        assertEquals(1, rate / StartingPointRate.rate(setting), 1e-3, setting.toString());
      }
    }
  }
}
