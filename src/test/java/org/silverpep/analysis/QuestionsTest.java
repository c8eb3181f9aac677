package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.model.Evidence;
import org.silverpep.proof.Proof;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.WitnessFile;

/** The best and the average iterate, momentum, and steps of any sign, in random combinations. */
class QuestionsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);

  record Asked(Schedule schedule, Setting setting, Iterate iterate) {
    static Asked draw(int seed) {
      Random random = Cases.random(seed);
      Setting setting = Cases.setting(random);
      Iterate iterate = List.of(Iterate.values()).get(random.nextInt(3));
      int n = random.nextInt(2, 6);
      Momentum method = seed % 2 == 0 ? null : List.of(Momentum.values()).get(random.nextInt(4));
      if (method == Momentum.OGM
          || (iterate == Iterate.AVERAGE && setting.metric() == Metric.GRADIENT)) {
        setting = setting.withMethod(Method.GD);
      }
      if (method != null) {
        return new Asked(Schedules.of(method, n + random.nextInt(2)).prefix(n), setting, iterate);
      }
      double[] steps = Cases.schedule(random, n).steps();
      for (int t = 0; t < n; t++) {
        int kind = random.nextInt(5);
        steps[t] *= kind == 0 ? 0 : kind == 1 && setting.method() == Method.GD ? -0.5 : 1;
      }
      return new Asked(Schedules.ofAnySign(steps), setting, iterate);
    }

    WorstCase solve() {
      return Analysis.of(schedule).setting(setting).iterate(iterate).solve();
    }

    Asked nudged(int t, double change) {
      double[] steps = schedule.steps();
      steps[t] += change;
      return new Asked(schedule.withSteps(steps), setting, iterate);
    }

    @Override
    public String toString() {
      return schedule.name() + " " + iterate + " " + Cases.describe(schedule, setting);
    }
  }

  static Stream<Asked> questions() {
    return IntStream.range(0, SEEDS).mapToObj(Asked::draw);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/iterates.csv", numLinesToSkip = 1)
  void meetsTheReference(
      String steps, String method, String iterate, String metric, double mu, double rate) {
    WorstCase worst =
        Analysis.of(
                Schedules.of(
                    Arrays.stream(steps.split(" ")).mapToDouble(Double::parseDouble).toArray()))
            .method(Method.valueOf(method.toUpperCase(Locale.ROOT)))
            .iterate(Iterate.valueOf(iterate.toUpperCase(Locale.ROOT)))
            .metric(Metric.valueOf(metric.toUpperCase(Locale.ROOT)))
            .mu(mu)
            .solve();
    Cases.assertOptimal(rate, worst, 1e-5);
  }

  @ParameterizedTest
  @MethodSource("questions")
  void agreesWithThePublishedMethod(Asked drawn) {
    Asked asked =
        new Asked(drawn.schedule, drawn.setting.withInitial(Initial.DISTANCE), drawn.iterate);
    double rate = Published.rate(asked.schedule, asked.setting, asked.iterate);
    if (Double.isInfinite(rate)) {
      assertEquals(Status.UNBOUNDED, asked.solve().status(), asked.toString());
    } else {
      Cases.assertOptimal(rate, asked.solve(), 1e-5);
    }
  }

  @ParameterizedTest
  @MethodSource("questions")
  void aRunOnTheWitnessReachesTheRate(Asked asked, @TempDir Path directory) {
    WorstCase worst = asked.solve();
    if (worst.status() == Status.UNBOUNDED) {
      assertThrows(IllegalArgumentException.class, worst::witness);
      return;
    }
    assertEquals(Status.OPTIMAL, worst.status(), asked.toString());
    worst.witnessFile().write(directory.resolve("w.json"));
    WitnessFile saved = WitnessFile.read(directory.resolve("w.json"));
    assertEquals(asked.schedule, saved.schedule());
    double ratio =
        Instance.of(saved.witness())
            .run(saved.schedule(), saved.witness().iterate())
            .ratio(saved.metric(), saved.initial());
    assertTrue(
        ratio <= worst.upper() && ratio >= worst.upper() * (1 - 1e-5),
        ratio + " " + worst + " " + asked);
    for (ClosedForm form : worst.closedForms()) {
      assertTrue(
          form.standing() == ClosedForm.Standing.ATTAINED || worst.lower() <= form.value(),
          form + " " + asked);
    }
  }

  @ParameterizedTest
  @MethodSource("questions")
  void theUpperEndIsProved(Asked asked) {
    WorstCase worst = asked.solve();
    if (worst.status() == Status.UNBOUNDED) {
      assertThrows(IllegalArgumentException.class, worst::proof);
      return;
    }
    Proof proof = worst.proof();
    proof.verify();
    assertTrue(
        proof.upper() >= worst.lower() && proof.upper() <= worst.upper() * (1 + 1e-6),
        asked.toString());
  }

  @ParameterizedTest
  @MethodSource("questions")
  void quadraticsAreNoWorseAndProjectionsAsBad(Asked asked) {
    WorstCase smooth = asked.solve();
    WorstCase quadratic =
        new Asked(
                asked.schedule,
                asked.setting.withProblemClass(ProblemClass.QUADRATIC),
                asked.iterate)
            .solve();
    assertTrue(quadratic.status() != Status.INACCURATE, quadratic + " " + asked);
    Cases.assertAtMost(quadratic.lower(), smooth.upper(), quadratic);
    if (asked.setting.method() == Method.PROXIMAL && smooth.status() != Status.UNBOUNDED) {
      WorstCase projected =
          new Asked(asked.schedule, asked.setting.withMethod(Method.PROJECTED), asked.iterate)
              .solve();
      assertEquals(
          smooth.rate(), projected.witnessFile().ratio(), 1e-3 * smooth.rate(), asked.toString());
    }
  }

  @Test
  void theSensitivityLiesBetweenTheDifferences() {
    double change = 1e-3;
    for (int seed = 0; seed < SEEDS; seed += 2) {
      Asked asked = Asked.draw(seed);
      WorstCase worst = asked.solve();
      if (worst.status() == Status.UNBOUNDED) {
        continue;
      }
      int t = seed / 2 % asked.schedule.n();
      double above = (asked.nudged(t, change).solve().rate() - worst.rate()) / change;
      double below =
          asked.schedule.step(t) == 0
              ? above
              : (worst.rate() - asked.nudged(t, -change).solve().rate()) / change;
      double found = worst.sensitivity()[t];
      double room = 0.02 * (Math.abs(above) + worst.rate());
      assertTrue(
          found >= Math.min(above, below) - room && found <= Math.max(above, below) + room,
          found + " is not in " + below + ", " + above + " at " + t + " for " + asked);
    }
  }

  @Test
  void stepsOfZeroLeaveTheLastIterateAlone() {
    WorstCase padded =
        Analysis.of(Schedules.ofAnySign(0, Math.sqrt(2), 0, 0, 2, Math.sqrt(2), 0)).solve();
    WorstCase silver = Analysis.of(Schedules.silver(3)).solve();
    Cases.assertOptimal(silver.rate(), padded, 1e-7);
    assertEquals(silver.closedForms(), padded.closedForms());
  }

  @ParameterizedTest
  @CsvSource({
    "GD,GAP,DISTANCE,0.5", "GD,GRADIENT,DISTANCE,1", "GD,GRADIENT,GAP,2", "PROXIMAL,GAP,GAP,1",
    "PROXIMAL,DISTANCE,DISTANCE,1", "PROXIMAL,DISTANCE,GAP,8", "PROXIMAL,GAP,DISTANCE,Infinity",
        "PROJECTED,GRADIENT,GAP,Infinity"
  })
  void standingStillIsExact(Method method, Metric metric, Initial initial, double rate) {
    WorstCase worst =
        Analysis.of(Schedules.ofAnySign(0, 0))
            .method(method)
            .metric(metric)
            .initial(initial)
            .mu(0.25)
            .solve();
    assertEquals(rate, worst.upper(), 2e-15);
    assertEquals(rate, worst.lower(), 2e-15);
    assertEquals(Evidence.Kind.PROVED, worst.evidence().lower());
  }

  @Test
  void aStepOfOneAtMuEqualToLEndsTheRunButNotItsMean() {
    Analysis analysis = Analysis.of(Schedules.of(0.5, 1)).method(Method.GD).mu(1);
    assertEquals(0, analysis.iterate(Iterate.BEST).solve().rate());
    Cases.assertOptimal(0.25 * 0.25 / 2, analysis.iterate(Iterate.AVERAGE).solve(), 1e-7);
  }

  @Test
  void refusesWhatIsNotDefined() {
    Analysis silver = Analysis.of(Schedules.silver(3));
    assertThrows(
        IllegalArgumentException.class,
        silver.iterate(Iterate.AVERAGE).metric(Metric.GRADIENT)::solve);
    assertThrows(
        IllegalArgumentException.class, silver.schedule(Schedules.of(Momentum.OGM, 3))::solve);
    assertThrows(
        IllegalArgumentException.class, silver.schedule(Schedules.ofAnySign(1, -1))::solve);
  }
}
