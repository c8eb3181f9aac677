package org.silverpep.internal.rate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Cases;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.ReferenceRates;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;
import org.silverpep.simulation.Witness;

class WitnessTest {
  static List<ReferenceRates.Row> rows() {
    return ReferenceRates.of(ProblemClass.SMOOTH).stream()
        .filter(r -> r.schedule().n() <= 15)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aRunReachesTheReferenceRate(ReferenceRates.Row row) {
    Witness witness = row.analysis().solve().witness();
    double ratio = new WitnessSearch(new Question(row.schedule(), row.setting())).ratio(witness);
    assertEquals(row.rate(), ratio, 1e-5 * row.rate());
    assertTrue(
        row.setting().method() != Method.PROJECTED
            || witness.proximable().value(witness.start()) == 0);
  }

  @ParameterizedTest
  @CsvSource({
    "obs-f,8,0,GAP",
    "silver-sc,16,0.1,DISTANCE",
    "silver-sc,8,0.01,GRADIENT",
    "obs-f,12,0,GRADIENT"
  })
  void aProjectedRunStaysBelowTheUpperEnd(String name, int n, double mu, Metric metric) {
    Schedule schedule = name.equals("obs-f") ? Schedules.obsF(n) : Schedules.silverSc(n, mu);
    assertJustBelow(Analysis.of(schedule).method(Method.PROJECTED).mu(mu).metric(metric).solve());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18})
  void noRunExceedsTheUpperEnd(int seed) {
    Random random = Cases.random(seed);
    Setting setting = Cases.setting(random).withMethod(List.of(Method.values()).get(seed % 3));
    assertJustBelow(
        Analysis.of(Cases.schedule(random, 6))
            .setting(setting)
            .tolerance(seed % 2 == 0 ? 1e-7 : 1e-11)
            .solve());
  }

  private static void assertJustBelow(WorstCase worst) {
    double ratio = worst.witnessFile().ratio();
    assertTrue(
        ratio <= worst.upper() && ratio >= worst.upper() * (1 - 1e-3),
        ratio + " in " + Cases.describe(worst));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
  void anotherScheduleNeverBeatsItsOwnRate(int seed) {
    Random random = Cases.random(seed);
    Setting setting = Cases.setting(random);
    WorstCase worst = Cases.solve(Cases.schedule(random, 4), setting);
    if (worst.status() == Status.UNBOUNDED) {
      assertThrows(IllegalArgumentException.class, worst::witness);
      return;
    }
    Witness witness = worst.witness();
    for (int n = 1; n <= 5; n++) {
      Schedule other = Cases.schedule(random, n);
      assertTrue(
          new WitnessSearch(new Question(other, setting)).ratio(witness)
              <= Cases.solve(other, setting).upper());
    }
  }

  @Test
  void silverHasTheLineOnAHalfLine() {
    Witness witness = Analysis.of(Schedules.silver(15)).solve().witness();
    assertEquals(1, witness.dimension());
    assertEquals(Double.POSITIVE_INFINITY, witness.proximable().value(new double[] {-1}));
    double slope = 1 / (2 * Math.pow(Schedules.RHO, 4) - 2);
    assertEquals(5 * slope, witness.smooth().value(new double[] {5}), 1e-7);
  }

  /** No double is strictly feasible here, so only a real run can close the bracket. */
  @Test
  void aTinyStepAmongOrdinaryOnesStillCloses() {
    Schedule mixed = Schedules.of(2.7, 1e-6, 1.1, 1e-6, 2.4);
    for (Method method : List.of(Method.GD, Method.PROXIMAL)) {
      double without = Analysis.of(Schedules.of(2.7, 1.1, 2.4)).method(method).solve().rate();
      WorstCase worst = Analysis.of(mixed).method(method).solve();
      assertEquals(Status.OPTIMAL, worst.status());
      assertTrue(method != Method.GD || Math.abs(worst.rate() / without - 1) < 1e-4);
    }
  }
}
