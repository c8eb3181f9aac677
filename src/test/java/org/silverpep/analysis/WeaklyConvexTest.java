package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;
import org.silverpep.simulation.Witness;

/** Rates for mu below 0, and with x0 among the best iterates. */
class WeaklyConvexTest {
  private static Analysis stationarity(Schedule schedule) {
    return Analysis.of(schedule)
        .method(Method.GD)
        .mu(-1)
        .metric(Metric.GRADIENT)
        .initial(Initial.GAP)
        .iterate(Iterate.BEST)
        .withStart(true);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 12})
  void stepsOfOneHaveThePublishedRate(int n) {
    WorstCase worst = stationarity(Schedules.constant(n, 1)).solve();
    assertEquals(Status.OPTIMAL, worst.status());
    assertEquals(4 / (3.0 * n + 2), worst.rate(), 1e-7);
    assertEquals(worst.rate(), worst.closedForms().get(0).value(), 1e-7);
    assertFalse(worst.isUpperBoundOnly());
  }

  @Test
  void theDistanceFromAGapIsUnbounded() {
    assertEquals(
        Status.UNBOUNDED, stationarity(Schedules.of(1)).metric(Metric.DISTANCE).solve().status());
  }

  @Test
  void aLongFirstProximalStepHasAFiniteRate() {
    WorstCase worst = stationarity(Schedules.of(2.5, 1)).method(Method.PROXIMAL).solve();
    assertEquals(Status.OPTIMAL, worst.status());
    assertTrue(worst.isUpperBoundOnly());
    worst.proof().verify();
    assertThrows(IllegalArgumentException.class, worst::witness);
  }

  @Test
  void aWitnessMustHaveAGlobalMinimiser() {
    // Two wells, at 2 and -2. The second is deeper.
    List<double[]> wells = List.of(new double[] {1, -0.5}, new double[] {-1, 0});
    double[] start = {0};
    assertEquals(-1, Witness.withMaximum(-1, wells, List.of(), start, new double[] {-2}).mu());
    assertThrows(
        IllegalArgumentException.class,
        () -> Witness.withMaximum(-1, wells, List.of(), start, new double[] {2}));
  }

  static IntStream seeds() {
    return IntStream.range(0, 60);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomQuestionHasAProofAWitnessAndDerivatives(int seed) {
    Random random = new Random(7919L * seed + 13);
    double[] steps = random.doubles(1 + random.nextInt(3), 0.3, 2.3).toArray();
    boolean plain = random.nextInt(3) > 0;
    Schedule schedule = plain ? Schedules.of(steps) : Schedules.momentum(3, steps[0], 0.4, 0.2);
    Method method = random.nextBoolean() ? Method.GD : Method.PROXIMAL;
    Metric metric = List.of(Metric.values()).get(random.nextInt(3));
    Iterate iterate = List.of(Iterate.values()).get(random.nextInt(3));
    double mu = new double[] {-0.1, -1, -4, 0.1}[random.nextInt(4)];
    boolean undefined = iterate == Iterate.AVERAGE && metric == Metric.GRADIENT;
    Analysis analysis =
        Analysis.of(schedule)
            .method(undefined ? Method.GD : method)
            .metric(metric)
            .iterate(mu > 0 ? Iterate.BEST : iterate)
            .withStart(mu > 0 || (iterate == Iterate.BEST && random.nextBoolean()))
            .initial(
                metric == Metric.DISTANCE || random.nextBoolean() ? Initial.DISTANCE : Initial.GAP)
            .mu(mu);
    WorstCase worst = analysis.solve();
    String name = worst + " " + worst.setting() + " " + worst.iterate();
    assertEquals(Status.OPTIMAL, worst.status(), name);
    assertTrue(worst.rate() >= analysis.mu(mu + 0.05).solve().lower() * (1 - 1e-6), name);
    worst.proof().verify();
    if (!worst.isUpperBoundOnly()) {
      assertEquals(1, worst.witnessFile().ratio() / worst.rate(), 1e-5, name);
    }
    if (plain) {
      double[] longer = steps.clone();
      longer[0] += 1e-3;
      double[] shorter = steps.clone();
      shorter[0] -= 1e-3;
      double slope =
          (analysis.schedule(Schedules.of(longer)).solve().rate()
                  - analysis.schedule(Schedules.of(shorter)).solve().rate())
              / 2e-3;
      assertEquals(slope, worst.sensitivity()[0], 2e-3 * (worst.rate() + Math.abs(slope)), name);
    }
  }
}
