package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.schedule.Schedules;

class MomentumTest {
  private static WorstCase solve(int n, Setting setting) {
    return Analysis.of(Schedules.of(Momentum.FISTA, n)).setting(setting).solve();
  }

  @ParameterizedTest
  @CsvSource({"1,0.25", "2,0.125", "3,0.076178786", "5,0.037511611", "10,0.012647119"})
  void meetsTheKnownValues(int n, double rate) {
    WorstCase found = solve(n, Setting.DEFAULT);
    assertEquals(Status.OPTIMAL, found.status());
    assertEquals(rate, found.upper(), 1e-6 * rate);
    assertTrue(found.upper() < found.closedForms().get(0).value());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 10, 20})
  void theOptimalMethodsMeetTheirTightRates(int n) {
    double square = Math.pow(Published.thetas(n, 8)[n], 2);
    Setting smooth = Setting.DEFAULT.withMethod(Method.GD);
    for (Momentum method : List.of(Momentum.OGM, Momentum.POGM, Momentum.OPTISTA)) {
      WorstCase worst = Cases.solve(Schedules.of(method, n), smooth);
      Cases.assertOptimal(1 / (2 * square), worst, 2e-7);
      assertEquals(1 / (2 * square), worst.closedForms().get(0).value(), 1e-14);
    }
    WorstCase optista = Analysis.of(Schedules.of(Momentum.OPTISTA, n)).solve();
    Cases.assertOptimal(1 / (2 * (square - 1)), optista, 2e-7);
    assertEquals(1 / (2 * (square - 1)), optista.closedForms().get(0).value(), 1e-14);
    // POGM has no tight formula. No method beats OptISTA, and POGM beats FISTA.
    WorstCase pogm = Analysis.of(Schedules.of(Momentum.POGM, n)).solve();
    assertEquals(Status.OPTIMAL, pogm.status());
    assertTrue(optista.lower() <= pogm.upper() && pogm.upper() < solve(n, Setting.DEFAULT).lower());
  }

  @Test
  void aClosedFormIsOnlyForTheWholeMethodAtItsOwnSteps() {
    Schedule optista = Schedules.of(Momentum.OPTISTA, 4);
    assertEquals(List.of(), Analysis.of(optista.prefix(3)).solve().closedForms());
    Schedule longer = ScheduleSpec.parse("1.1*optista").resolve(OptionalInt.of(4), 0, Map.of());
    assertEquals(optista.momentum(), longer.momentum());
    assertEquals(List.of(), Analysis.of(longer).solve().closedForms());
  }

  @Test
  void twoStepsHaveNoMomentumYet() {
    for (int seed = 0; seed < 24; seed++) {
      Setting setting =
          Cases.setting(Cases.random(seed))
              .withProblemClass(seed % 2 == 0 ? ProblemClass.SMOOTH : ProblemClass.QUADRATIC);
      Cases.assertRate(
          solve(2, setting).upper(), Cases.solve(Schedules.constant(2, 1), setting), 2e-5);
    }
  }

  @Test
  void reportsTheRatesThatNeedNoSolve() {
    assertEquals(
        Status.UNBOUNDED,
        solve(3, Setting.DEFAULT.withInitial(Initial.GAP).withMetric(Metric.DISTANCE)).status());
    assertEquals(0, solve(3, Setting.DEFAULT.withStrongConvexity(1)).upper());
  }
}
