package org.silverpep.internal.rate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** The Lagrangians of two nearby forms must predict what a second solve finds. */
class TangentTest {
  private static final SolveOptions SHARP =
      SolveOptions.defaults().withTolerance(1e-10).withThreads(1);

  @ParameterizedTest
  @CsvSource({
    "PROXIMAL,SMOOTH,GAP,DISTANCE,LAST,0",
    "PROXIMAL,SMOOTH,GRADIENT,GAP,LAST,0",
    "PROXIMAL,SMOOTH,DISTANCE,GAP,LAST,0.2",
    "PROXIMAL,QUADRATIC,GAP,DISTANCE,LAST,0.1",
    "PROXIMAL,QUADRATIC,GRADIENT,GAP,LAST,0",
    "PROJECTED,SMOOTH,GAP,DISTANCE,AVERAGE,0.1",
    "GD,SMOOTH,GRADIENT,DISTANCE,BEST,0.1"
  })
  void predictsTheRateOfANearbyMethod(
      Method method,
      ProblemClass functions,
      Metric metric,
      Initial initial,
      Iterate iterate,
      double mu) {
    Setting setting = new Setting(method, functions, metric, initial, 1, mu, 1, 1);
    Random random = new Random(1);
    double[] change = random.doubles(3, -1e-4, 1e-4).toArray();
    IntFunction<Schedule> moved =
        k -> Schedules.momentum(3, 0.7 + k * change[0], 0.2 + k * change[1], 0.1 + k * change[2]);
    IntFunction<SolvedRate> solved =
        k -> RateSolver.solve(new Question(moved.apply(k), setting, iterate), SHARP);
    double expected = (solved.apply(1).upper() - solved.apply(-1).upper()) / 2;
    ToDoubleFunction<Schedule> tangent = solved.apply(0).tangent();
    assertEquals(expected, tangent.applyAsDouble(moved.apply(1)), 1e-2 * Math.abs(expected));
    assertTrue(Double.isNaN(tangent.applyAsDouble(Schedules.constant(2, 1))));
  }
}
