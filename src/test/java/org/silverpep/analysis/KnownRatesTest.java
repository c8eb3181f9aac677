package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeout;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.silverpep.analysis.Cases.assertOptimal;
import static org.silverpep.analysis.Cases.assertRate;
import static org.silverpep.analysis.Cases.solve;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class KnownRatesTest {
  private static final Setting GD = Setting.DEFAULT.withMethod(Method.GD);

  static List<ReferenceRates.Row> smoothRows() {
    return ReferenceRates.of(ProblemClass.SMOOTH);
  }

  @ParameterizedTest
  @MethodSource("smoothRows")
  void meetsTheReference(ReferenceRates.Row row) {
    assertOptimal(row.rate(), row.analysis().solve(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void silver(int k) {
    Schedule silver = Schedules.silver((1 << k) - 1);
    double power = Math.pow(1 + Math.sqrt(2), k);
    assertOptimal(1 / (4 * power - 4), solve(silver, Setting.DEFAULT), 1e-7);
    assertOptimal(1 / (4 * power - 2), solve(silver, GD), 1e-7);
  }

  @Test
  void hugeRates() {
    assertRate(2.72124e18, solve(Schedules.chebyshev(31, 0), Setting.DEFAULT), 1e-5);
    assertRate(0x1p29, solve(Schedules.constant(15, 3), Setting.DEFAULT), 1e-5);
  }

  @Test
  void tinyRate() {
    Setting setting = GD.withStrongConvexity(0.5).withMetric(Metric.DISTANCE);
    assertRate(Math.pow(3, -60), solve(Schedules.constant(30, 4.0 / 3), setting), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 10})
  void tinySteps(int n) {
    Schedule schedule = Schedules.constant(n, 1e-6);
    assertRate(1 / (4e-6 * n), solve(schedule, Setting.DEFAULT), 1e-5);
    assertRate(1 / (4e-6 * n + 2), solve(schedule, GD), 1e-5);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void muEqualToL(Method method) {
    Setting setting = Setting.DEFAULT.withMethod(method).withStrongConvexity(1);
    Schedule schedule = Schedules.of(0.5, 1.7, 2.5);
    double factor = Math.pow(0.5 * 0.7 * 1.5, 2);
    assertRate(factor, solve(schedule, setting.withMetric(Metric.DISTANCE)), 1e-5);
    assertRate(factor / 2, solve(schedule, setting.withMethod(Method.GD)), 1e-5);
    assertOptimal(0, solve(Schedules.of(0.5, 1, 2.5), setting), 0);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void tinyMuIsAlmostNone(Method method) {
    Setting setting = Setting.DEFAULT.withMethod(method);
    for (Schedule schedule : List.of(Schedules.silver(7), Schedules.of(1.5, 4.9, 1.5))) {
      double rate = solve(schedule, setting).rate();
      assertRate(rate, solve(schedule, setting.withStrongConvexity(1e-9)), 1e-5);
    }
  }

  @Test
  void unitsScaleTheBoundAndNotTheRate() {
    Schedule schedule = Schedules.of(2.44, 1.28, 1.99);
    WorstCase worst =
        solve(schedule, Setting.DEFAULT.withSmoothness(1e6).withStrongConvexity(1e4).withRadius(3));
    assertOptimal(0.19266197, worst, 1e-6);
    assertEquals(9e6, worst.bound() / worst.rate(), 1e-6);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void distanceFromAGapIsUnbounded(Method method) {
    Analysis analysis = Analysis.of(Schedules.silver(3)).method(method);
    WorstCase worst = analysis.initial(Initial.GAP).metric(Metric.DISTANCE).solve();
    assertEquals(Status.UNBOUNDED, worst.status());
    assertEquals(Double.POSITIVE_INFINITY, worst.rate());
  }

  @Test
  void refusesAtOnceWhatTheMemoryCannotHold() {
    Analysis analysis = Analysis.of(Schedules.silver((1 << 20) - 1));
    String message =
        assertTimeout(
                Duration.ofSeconds(2),
                () -> assertThrows(IllegalArgumentException.class, analysis::solve))
            .getMessage();
    assertTrue(message.matches(".*\\d ?[A-Z]i?B.*\\d ?[A-Z]i?B.*"), message);
  }
}
