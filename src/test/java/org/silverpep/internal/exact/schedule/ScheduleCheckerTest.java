package org.silverpep.internal.exact.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.exact.form.Definite;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.run.Deadline;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Multiplier;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class ScheduleCheckerTest {
  @Test
  void theTwoBasesAgreeOnTrueAndFalseClaims() {
    Random random = new Random(3);
    int[] counts = new int[2];
    Deadline never = new Deadline(() -> false);
    for (int k = 0; k < 24; k++) {
      Setting setting =
          Setting.DEFAULT
              .withMethod(k % 2 == 0 ? Method.GD : Method.PROXIMAL)
              .withMetric(List.of(Metric.values()).get(k / 2 % 3))
              .withInitial(List.of(Initial.values()).get(k / 6 % 2))
              .withStrongConvexity(k < 12 && k != 8 && k != 9 ? 0 : 0.1);
      Schedule schedule = Schedules.of(random.doubles(4, 0.2, 1.9).toArray());
      Certificate proof =
          Analysis.of(schedule).setting(setting).tolerance(1e-3).solve().certificate();
      RateQuestion question =
          new RateQuestion(
              schedule,
              RateQuestion.Method.valueOf(setting.method().name()),
              false,
              RateQuestion.Metric.valueOf(setting.metric().name()),
              Iterate.LAST,
              /* countsStart= */ false,
              RateQuestion.Initial.valueOf(setting.initial().name()),
              1,
              setting.strongConvexity());
      for (double noise : new double[] {0, 1e-7, 1e-5, 1e-4, 1e-3, 1e-2}) {
        List<ScheduleChecker.Weight> moved = new ArrayList<>();
        for (Multiplier m : proof.multipliers()) {
          moved.add(
              new ScheduleChecker.Weight(
                  new Name(String.valueOf(m.function()), m.i(), m.j()),
                  m.weight() * (1 + noise * random.nextGaussian())));
        }
        ScheduleChecker checker = new ScheduleChecker(question, moved);
        Rational upper = Rational.of(proof.upper());
        Definite.Finding dense = checker.check(SymbolicRun.inSlopes(question, never), upper, never);
        assertEquals(
            dense, checker.check(checker.inIterates(), upper, never), setting + " " + noise);
        counts[dense == Definite.Finding.PROVED ? 1 : 0]++;
      }
    }
    assertEquals(0, Arrays.stream(counts).filter(count -> count < 24).count());
  }
}
