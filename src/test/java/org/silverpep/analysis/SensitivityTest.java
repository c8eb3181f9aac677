package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class SensitivityTest {
  @Test
  void matchesFiniteDifferences() {
    int smooth = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = Cases.random(seed);
      Setting setting =
          Cases.setting(random)
              .withProblemClass(seed % 3 == 0 ? ProblemClass.QUADRATIC : ProblemClass.SMOOTH);
      Schedule schedule = Cases.schedule(random, random.nextInt(1, 5));
      Analysis analysis = Analysis.of(schedule).setting(setting).tolerance(1e-10);
      WorstCase worst = analysis.solve();
      double[] slopes = worst.sensitivity();
      for (int t = 0; t < schedule.n(); t++) {
        double forward = difference(analysis, worst, t, 1e-4);
        double backward = difference(analysis, worst, t, -1e-4);
        // At a kink the two sides differ, and any slope between them is right.
        double allowance = 1e-4 * (worst.rate() + Math.abs(forward));
        assertTrue(
            Math.min(forward, backward) - allowance <= slopes[t]
                && slopes[t] <= Math.max(forward, backward) + allowance,
            slopes[t]
                + " is not between "
                + backward
                + " and "
                + forward
                + " in "
                + Cases.describe(worst));
        smooth += Math.abs(forward - backward) < 30 * allowance ? 1 : 0;
      }
    }
    assertTrue(smooth > 50, "only " + smooth + " steps were away from a kink");
  }

  private static double difference(Analysis analysis, WorstCase worst, int t, double change) {
    double[] steps = worst.schedule().steps();
    steps[t] += change;
    return (analysis.schedule(Schedules.of(steps)).solve().rate() - worst.rate()) / change;
  }

  @Test
  void shortConstantStepsHaveTheSlopeOfTheirClosedForm() {
    // The rate is 1 / (4 sum + 2).
    double[] slopes =
        Analysis.of(Schedules.constant(3, 0.5)).method(Method.GD).solve().sensitivity();
    assertArrayEquals(new double[] {-4.0 / 64, -4.0 / 64, -4.0 / 64}, slopes, 1e-5);
  }
}
