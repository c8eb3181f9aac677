package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** As mu nears L, a rate depends on differences that a careless double loses. */
class NearlyRigidTest {
  /** Returns max(|1 - a mu / L|, |1 - a|)^(2n), exactly. */
  private static BigFraction contraction(double step, int n, Setting setting) {
    BigFraction a = new BigFraction(step);
    BigFraction mu =
        new BigFraction(setting.strongConvexity()).divide(new BigFraction(setting.smoothness()));
    BigFraction flat = BigFraction.ONE.subtract(a.multiply(mu)).abs();
    BigFraction steep = BigFraction.ONE.subtract(a).abs();
    return (flat.compareTo(steep) > 0 ? flat : steep).pow(2 * n);
  }

  private static void assertHolds(BigFraction truth, WorstCase worst) {
    assertEquals(Status.OPTIMAL, worst.status(), Cases.describe(worst));
    assertTrue(
        new BigFraction(worst.lower()).compareTo(truth) <= 0
            && new BigFraction(worst.upper()).compareTo(truth) >= 0,
        Cases.describe(worst));
  }

  private static double quotient(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  static IntStream seeds() {
    return IntStream.range(0, 66);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBracketHoldsTheExactRate(int seed) {
    Random random = Cases.random(seed);
    double range = Math.pow(10, -(3 + seed % 11));
    double smoothness = random.nextBoolean() ? 1 : random.nextDouble(0.1, 10);
    double step = 1 + range * random.nextDouble(-1, 2);
    int n = random.nextInt(1, 6);
    Setting setting =
        Setting.DEFAULT
            .withMethod(List.of(Method.values()).get(seed % 3))
            .withMetric(Metric.DISTANCE)
            .withSmoothness(smoothness)
            .withStrongConvexity(smoothness * (1 - range))
            .withProblemClass(
                random.nextInt(4) == 0 ? ProblemClass.QUADRATIC : ProblemClass.SMOOTH);
    WorstCase worst = Cases.solve(Schedules.constant(n, step), setting);
    assertHolds(contraction(step, n, setting), worst);
    double closedForm = worst.closedForms().get(0).value();
    assertEquals(quotient(contraction(step, n, setting)), closedForm, 1e-12 * closedForm);
  }

  @ParameterizedTest
  @CsvSource({"1.0000000005,0.999999999,GD", "1.000000000003,0.99999999999,PROXIMAL"})
  void everyMetricCloses(double step, double mu, Method method) {
    Analysis analysis = Analysis.of(Schedules.constant(3, step)).mu(mu).method(method);
    WorstCase distance = analysis.metric(Metric.DISTANCE).solve();
    assertHolds(contraction(step, 3, distance.setting()), distance);
    for (Metric metric : Metric.values()) {
      for (Initial initial : Initial.values()) {
        WorstCase worst = analysis.metric(metric).initial(initial).solve();
        assertEquals(Status.OPTIMAL, worst.status(), Cases.describe(worst));
        assertTrue(worst.upper() >= distance.lower() * mu / 2, Cases.describe(worst));
      }
    }
  }

  @Test
  void tinyStepsCloseOnQuadratics() {
    Setting setting = Setting.DEFAULT.withMetric(Metric.GRADIENT).withStrongConvexity(1e-4);
    Schedule schedule = Schedules.of(1.34, 1.73, 3.75e-4, 1.25e-5);
    WorstCase worst = Cases.solve(schedule, setting.withProblemClass(ProblemClass.QUADRATIC));
    assertEquals(Status.OPTIMAL, worst.status());
    assertTrue(worst.lower() <= Cases.solve(schedule, setting).upper());
  }
}
