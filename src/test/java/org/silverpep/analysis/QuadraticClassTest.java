package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.sdp.Csdp;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class QuadraticClassTest {
  private static final Setting QUADRATIC = Setting.DEFAULT.withProblemClass(ProblemClass.QUADRATIC);

  static List<ReferenceRates.Row> rows() {
    return ReferenceRates.of(ProblemClass.QUADRATIC);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void meetsTheReference(ReferenceRates.Row row) {
    Cases.assertOptimal(row.rate(), row.analysis().solve(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 31, 500})
  void chebyshevHasItsClosedForm(int n) {
    WorstCase worst =
        Analysis.of(Schedules.chebyshev(n, 0)).setting(QUADRATIC).method(Method.GD).solve();
    Cases.assertOptimal(0.5 / ((2 * n + 1) * (2 * n + 1)), worst, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
  void liesBetweenPlainDescentAndTheSmoothClass(int seed) {
    Random random = Cases.random(seed);
    Schedule schedule = Cases.schedule(random, 4);
    Setting smooth = Cases.setting(random).withMethod(Method.PROXIMAL);
    Setting quadratic = smooth.withProblemClass(ProblemClass.QUADRATIC);
    WorstCase middle = Cases.solve(schedule, quadratic);
    assertTrue(middle.status() == Status.OPTIMAL || middle.status() == Status.UNBOUNDED);
    assertTrue(middle.lower() <= Cases.solve(schedule, smooth).upper());
    assertTrue(Cases.solve(schedule, quadratic.withMethod(Method.GD)).lower() <= middle.upper());
  }

  @ParameterizedTest
  @ValueSource(strings = {"DISTANCE", "GAP"})
  void thePolynomialAgreesWithTheExportedProgram(Initial initial, @TempDir Path folder)
      throws Exception {
    Analysis analysis =
        Analysis.of(Schedules.of(1.1, 3.5))
            .setting(QUADRATIC)
            .method(Method.GD)
            .metric(Metric.GRADIENT)
            .initial(initial);
    analysis.export(folder.resolve("q.dat-s"));
    double rate = analysis.solve().rate();
    assertEquals(rate, Csdp.solve(folder.resolve("q.dat-s")), 1e-6 * rate);
  }

  @Test
  void saysThatItHasNoWitness() {
    WorstCase worst = Analysis.of(Schedules.silver(3)).setting(QUADRATIC).solve();
    assertTrue(
        assertThrows(IllegalArgumentException.class, worst::witness)
            .getMessage()
            .contains("quadratic"));
  }
}
