package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class WorkingSetTest {
  private static Schedule noisySilver(Random random, int n) {
    double[] steps = Schedules.silver(n).steps();
    for (int t = 0; t < n; t++) {
      steps[t] *= 0.97 + 0.06 * random.nextDouble();
    }
    return Schedules.of(steps);
  }

  private static Schedule hard(Random random, int n) {
    return Schedules.of(random.doubles(n, 0.5, 3).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void givesTheRateOfAllRows(int seed) {
    Random random = Cases.random(seed);
    Schedule schedule = seed % 2 == 0 ? noisySilver(random, 15) : hard(random, 20);
    Analysis analysis =
        Analysis.of(schedule).setting(seed < 4 ? Setting.DEFAULT : Cases.setting(random));
    WorstCase full = analysis.solver(Solver.FULL).solve();
    WorstCase worst = analysis.solve();
    assertEquals(full.status(), worst.status());
    if (full.status() != Status.UNBOUNDED) {
      assertEquals(full.effort().allRows(), full.effort().rows());
      Cases.assertOptimal(full.rate(), worst, 1e-7);
      assertTrue(worst.lower() <= full.upper() && full.lower() <= worst.upper());
    }
  }

  @Test
  void readsTheShapeOffTheSteps() {
    double[] steps = Schedules.silver(31).steps();
    for (int t = 0; t < steps.length; t++) {
      steps[t] *= 0.98;
    }
    WorstCase worst = Analysis.of(Schedules.of(steps)).solve();
    assertEquals(Status.OPTIMAL, worst.status());
    assertEquals(1, worst.effort().rounds());
    assertTrue(worst.effort().rows() < worst.effort().allRows() / 3);
  }

  @Test
  void theHardKindNeedsOnlySomeRows() {
    WorstCase worst = Analysis.of(Schedules.silver(24)).solve();
    Cases.assertOptimal(0.018629962, worst, 1e-6);
    assertTrue(worst.effort().rows() < 0.8 * worst.effort().allRows());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 20, 30})
  void aCancelledSolveKeepsATrueBracket(int iterations) {
    AtomicInteger made = new AtomicInteger();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            made.set(progress.iterations());
          }

          @Override
          public boolean cancelled() {
            return made.get() >= iterations;
          }
        };
    WorstCase worst = Analysis.of(Schedules.silver(24)).monitor(monitor).solve();
    assertEquals(Status.TIME_LIMIT, worst.status());
    assertTrue(0 < worst.lower() && worst.lower() < 0.01862997 && 0.01862995 < worst.upper());
  }

  @Test
  void aTimeLimitIsAStatus() {
    WorstCase worst = Analysis.of(Schedules.silver(40)).timeLimit(Duration.ofNanos(1)).solve();
    assertEquals(Status.TIME_LIMIT, worst.status());
  }

  /** The method converges here without ever taking a full step, unless it holds the gap back. */
  @Test
  void turnsFeasibleWhileConvergingFast() {
    Analysis analysis = Analysis.of(Schedules.of(20, 0.05, 7)).mu(0.99).metric(Metric.DISTANCE);
    Cases.assertOptimal(11729.507, analysis.solve(), 1e-6);
  }
}
