package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.silverpep.internal.method.Coefficients;
import org.silverpep.schedule.ConstantMomentum;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.schedule.Schedules;
import org.silverpep.schedule.StepMatrix;

/** Matrices of coefficients, and constant momentum. */
class MemoryTest {
  private static double rate(Analysis analysis) {
    WorstCase worst = analysis.solve();
    assertEquals(Status.OPTIMAL, worst.status());
    return worst.rate();
  }

  private static void assertSameRate(Analysis one, Analysis other) {
    assertEquals(1, rate(one) / rate(other), 1e-6);
  }

  private static Schedule asMatrix(Schedule method) {
    return Schedules.of(Coefficients.of(method));
  }

  @ParameterizedTest
  @EnumSource(Momentum.class)
  void theMatrixOfAMethodHasItsRate(Momentum named) {
    Schedule method = Schedules.of(named, 4);
    for (Iterate iterate : Iterate.values()) {
      assertSameRate(
          Analysis.of(method).iterate(iterate), Analysis.of(asMatrix(method)).iterate(iterate));
    }
    assertSameRate(
        Analysis.of(method.times(0.8).prefix(3)),
        Analysis.of(asMatrix(method).times(0.8).prefix(3)));
  }

  @Test
  void constantMomentumHasTheRateOfItsMatrix() {
    Schedule method = Schedules.tripleMomentum(4, 0.1);
    assertSameRate(Analysis.of(method).mu(0.1), Analysis.of(asMatrix(method)).mu(0.1));
    assertSameRate(
        Analysis.of(Schedules.momentum(3, 1.5, 0, 0)), Analysis.of(Schedules.constant(3, 1.5)));
  }

  @Test
  void aRowMayHaveZeroOnTheDiagonal() {
    // The second step repeats the first gradient, so the two make one step of 1.5.
    Schedule method = Schedules.of(StepMatrix.of(new double[][] {{1}, {0.5, 0}}));
    assertEquals(1 / 8.0, rate(Analysis.of(method)), 1e-7);
  }

  @Test
  void namesGiveTheirCoefficients() {
    Schedule ball = ScheduleSpec.parse("heavy-ball").resolve(OptionalInt.of(2), 0.25, Map.of());
    assertEquals(16 / 9.0, ball.step(1), 1e-15);
    assertEquals(1 / 9.0, ((ConstantMomentum) ball.memory().orElseThrow()).inertia(), 1e-15);
    Schedule typed =
        ScheduleSpec.parse("2*momentum:a,1/2,-1").resolve(OptionalInt.of(2), 0, Map.of("a", 0.75));
    assertEquals(1.5, typed.step(0));
    assertEquals(new ConstantMomentum(0.5, -1), typed.memory().orElseThrow());
  }

  @Test
  void aMatrixThatMovesAwayFromAMinimiserIsRefused() {
    double[][] none = {{}, {0}};
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () ->
                    StepMatrix.proximal(
                        new double[][] {{1}, {0.5, 1}}, new double[][] {{1}, {0, 1}}, none, none))
            .getMessage();
    assertTrue(message.contains("in x2") && message.contains("must be equal"), message);
  }

  @Test
  void aRealRunReachesTheRateOfUnequalCoefficients() {
    double[][] g = {{1}, {0.5, 1}, {0.25, -0.25, 1.5}};
    double[][] s = {{1}, {0.25, 1.25}, {0, 0.5, 1}};
    double[][] a = {{}, {0.25}, {0.25, 0}};
    double[][] b = {{}, {0.25}, {0, 0.25}};
    WorstCase worst = Analysis.of(Schedules.of(StepMatrix.proximal(g, s, a, b))).solve();
    assertEquals(1, worst.witnessFile().ratio() / worst.rate(), 1e-5);
    worst.proof().verify();
  }
}
