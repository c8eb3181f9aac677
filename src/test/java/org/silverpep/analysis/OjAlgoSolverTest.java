package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.silverpep.analysis.Cases.assertAtMost;
import static org.silverpep.analysis.Cases.assertRate;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class OjAlgoSolverTest {
  static IntStream seeds() {
    return IntStream.range(0, 24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bracketsTheInteriorPointRate(int seed) {
    Random random = Cases.random(seed);
    Schedule schedule = Cases.schedule(random, 1 + seed % 3);
    assertAgrees(Analysis.of(schedule).setting(Cases.setting(random)), 1e-4, 1e-3);
  }

  @Test
  void reachesFiveDigitsOnSilver() {
    assertAgrees(Analysis.of(Schedules.silver(3)), 1e-5, 1e-5);
  }

  @Test
  void findsALowerBoundWhereNoRunOnALineIsWorst() {
    assertAgrees(Analysis.of(Schedules.of(1.5, 4.9, 1.5)), 1e-5, 1e-5);
  }

  @Test
  void staysHonestWhenItRunsOutOfTime() {
    Analysis analysis = Analysis.of(Schedules.silver(7));
    WorstCase cuts = analysis.solver(Solver.OJALGO).timeLimit(Duration.ofMillis(300)).solve();
    assertEquals(Status.TIME_LIMIT, cuts.status());
    assertOverlap(analysis.solve(), cuts);
  }

  @Test
  void refusesLongSchedules() {
    Analysis analysis = Analysis.of(Schedules.silver(15)).solver(Solver.OJALGO);
    String message = assertThrows(IllegalArgumentException.class, analysis::solve).getMessage();
    assertTrue(message.contains("ipm"), message);
  }

  private static void assertAgrees(Analysis analysis, double asked, double needed) {
    WorstCase interior = analysis.solve();
    WorstCase cuts = analysis.solver(Solver.OJALGO).tolerance(asked).solve();
    assertRate(interior.rate(), cuts, needed);
    assertOverlap(interior, cuts);
  }

  private static void assertOverlap(WorstCase interior, WorstCase cuts) {
    assertAtMost(cuts.lower(), interior.upper(), cuts);
    assertAtMost(interior.lower(), cuts.upper(), cuts);
  }
}
