package org.silverpep.internal.rate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.silverpep.analysis.ClosedForm.Standing.ATTAINED;
import static org.silverpep.analysis.ClosedForm.Standing.PROVED_EXACT;
import static org.silverpep.analysis.ClosedForm.Standing.PROVED_UPPER_BOUND;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.silverpep.analysis.ClosedForm;
import org.silverpep.analysis.ClosedForm.Standing;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class ClosedFormsTest {
  private static final Setting GD = Setting.DEFAULT.withMethod(Method.GD);

  private static List<Standing> standings(Schedule schedule, Setting setting) {
    return ClosedForms.of(schedule, setting).stream().map(ClosedForm::standing).toList();
  }

  private static double value(Schedule schedule, Setting setting) {
    return ClosedForms.of(schedule, setting).get(0).value();
  }

  @Test
  void showsOnlyWhatApplies() {
    Schedule silver = Schedules.of(Schedules.silver(7).steps());
    assertEquals(
        List.of(PROVED_UPPER_BOUND, PROVED_UPPER_BOUND, PROVED_EXACT),
        standings(silver, Setting.DEFAULT));
    assertEquals(
        List.of(PROVED_UPPER_BOUND, PROVED_UPPER_BOUND),
        standings(silver, Setting.DEFAULT.withStrongConvexity(0.1)));
    assertEquals(List.of(PROVED_EXACT), standings(silver, GD));
    assertEquals(List.of(), standings(silver, GD.withMetric(Metric.GRADIENT)));
    assertEquals(List.of(), standings(Schedules.silver(8), GD));
    assertEquals(
        List.of(),
        standings(Schedules.constant(7, 1).named("silver"), GD.withInitial(Initial.GAP)));
    Schedule chebyshev = Schedules.chebyshev(5, 0);
    assertEquals(List.of(ATTAINED), standings(chebyshev, GD));
    assertEquals(
        List.of(PROVED_EXACT), standings(chebyshev, GD.withProblemClass(ProblemClass.QUADRATIC)));
    assertEquals(List.of(), standings(chebyshev, Setting.DEFAULT));
  }

  @Test
  void meetsValuesComputedElsewhere() {
    Setting distance = GD.withMetric(Metric.DISTANCE).withStrongConvexity(0.1);
    assertEquals(0.042893336, value(Schedules.obsF(3), GD), 2e-7);
    assertEquals(0.25311524, value(Schedules.chebyshev(2, 0.1), distance), 1e-7);
    assertEquals(0.40103265, value(Schedules.silverSc(2, 0.1), distance), 1e-7);
  }

  @Test
  void exactDistancesAreAttainedByTheFlattestQuadratic() {
    for (double mu : new double[] {1e-9, 0.01, 0.3, 1}) {
      Setting setting = GD.withMetric(Metric.DISTANCE).withStrongConvexity(mu);
      for (int n = 1; n <= 20; n++) {
        for (Schedule schedule : List.of(Schedules.silverSc(n, mu), Schedules.chebyshev(n, mu))) {
          double run =
              Arrays.stream(schedule.steps()).reduce(1, (x, a) -> x * Math.pow(1 - a * mu, 2));
          assertEquals(run, value(schedule, setting), 1e-9 * run, schedule + " at " + mu);
        }
      }
    }
  }
}
