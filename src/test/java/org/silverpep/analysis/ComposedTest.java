package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.method.joins.Composed;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class ComposedTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 7, 12, 20, 31})
  void theExactRateIsProvedAndTheSolverAgrees(int n) {
    Schedule schedule = Schedules.composed(n);
    double rate = TightRate.of(schedule).rate();
    WorstCase worst = Analysis.of(schedule).solve();
    assertEquals(rate, worst.rate(), 1e-6 * rate);
    ClosedForm form = form(schedule, Setting.DEFAULT);
    assertEquals(rate, form.value(), 1e-15 * rate);
    assertEquals(ClosedForm.Standing.PROVED_EXACT, form.standing());
  }

  @Test
  void noProofIsFoundWhereTheWorstCaseIsLarger() {
    Random random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 12; trial++) {
      double[] steps = Schedules.composed(3 + random.nextInt(6)).steps();
      steps[random.nextInt(steps.length)] *= trial % 2 == 0 ? 1.02 : 0.999;
      Schedule schedule = Schedules.of(steps);
      if (Analysis.of(schedule).solve().lower() > 1.00001 / (4 * schedule.sum())) {
        assertThrows(ProofException.class, () -> TightRate.of(schedule));
        refused++;
      }
    }
    assertTrue(refused >= 6);
  }

  @Test
  void aScheduleWithNoBlocksIsProvedStepByStep() {
    assertEquals("1/24", TightRate.of(Schedules.constant(6, 1)).exact());
    assertThrows(ProofException.class, () -> TightRate.of(Schedules.constant(100_000, 1.5)));
  }

  @Test
  void itsSumIsAtLeastThatOfTheFirstRuleAndOfSilver() {
    Composed.Rule first = new Composed.Rule(1.52, 1.48, 0.04, 0.04, 0.04);
    assertEquals(0.00044553, 0.25 / Schedules.of(Composed.steps(127, first)).sum(), 5e-9);
    IntStream.concat(IntStream.rangeClosed(1, 300), IntStream.of(1023, 2500))
        .forEach(
            n -> {
              double sum = Schedules.composed(n).sum();
              assertTrue(sum >= Schedules.of(Composed.steps(n, first)).sum(), "n = " + n);
              assertTrue(
                  Integer.bitCount(n + 1) > 1 || sum > Schedules.silver(n).sum(), "n = " + n);
            });
  }

  @Test
  void beyondTheVerifiedLengthsTheRateIsCalledAConjecture() {
    Schedule schedule = Schedules.composed(300);
    assertEquals(
        ClosedForm.Standing.ATTAINED_CONJECTURED_EXACT, form(schedule, Setting.DEFAULT).standing());
    assertTrue(schedule.notes().get(0).contains("conjectured"));
    assertEquals(List.of(), Schedules.composed(255).notes());
    assertEquals(
        ClosedForm.Standing.PROVED_UPPER_BOUND,
        form(Schedules.composed(9), Setting.DEFAULT.withStrongConvexity(0.1)).standing());
    assertThrows(
        IllegalArgumentException.class, () -> Schedules.composed(Schedules.MAX_OBS_STEPS + 1));
  }

  private static ClosedForm form(Schedule schedule, Setting setting) {
    return Analysis.of(schedule)
        .setting(setting)
        .timeLimit(Duration.ofNanos(1))
        .solve()
        .closedForms()
        .stream()
        .filter(form -> form.name().equals("composed"))
        .findFirst()
        .orElseThrow();
  }
}
