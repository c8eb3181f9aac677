package org.silverpep.contraction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Monitor;
import org.silverpep.model.Expression;
import org.silverpep.model.Function;
import org.silverpep.model.LipschitzMonotone;
import org.silverpep.model.Model;
import org.silverpep.model.Monotone;
import org.silverpep.model.Operator;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothStronglyConvex;
import org.silverpep.model.State;
import org.silverpep.proof.ContractionCertificate;
import org.silverpep.proof.Proof;
import org.silverpep.proof.ProofException;
import org.silverpep.schedule.ConstantMomentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.schedule.Schedules;

class ContractionTest {
  private static Analysis repeated(Schedule schedule, Method method, double mu) {
    return Analysis.of(schedule).method(method).metric(Metric.DISTANCE).mu(mu).threads(1);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/contraction.csv", numLinesToSkip = 1)
  void theReferenceFactors(
      String period,
      String method,
      double mu,
      double factor,
      double quadratic,
      Double onePeriod,
      Double constant) {
    String[] words = period.split(" -n ", -1);
    ScheduleSpec spec = ScheduleSpec.parse(words[0]);
    int n = spec.length().orElse(words.length > 1 ? Integer.parseInt(words[1]) : 1);
    // Eight steps take too long here, and triple momentum has a test of its own.
    assumeTrue(n <= 4 && !period.equals("triple-momentum"));
    Analysis analysis =
        repeated(
                spec.resolve(OptionalInt.of(n), mu, Map.of()),
                Method.valueOf(method.toUpperCase(Locale.ROOT)),
                mu)
            .tolerance(1e-5);
    Contraction found = analysis.contraction();
    assertEquals(factor, found.factor(), 2e-5);
    assertEquals(factor == quadratic, found.tight());
    double attained = found.attained().orElseThrow();
    assertTrue(quadratic - 1e-6 <= attained && attained <= found.factor());
    assertEquals(
        factor < 1 ? Contraction.Convergence.CONVERGES : Contraction.Convergence.UNKNOWN,
        found.convergence());
    if (constant != null) {
      assertEquals(
          constant, analysis.contraction(OptionalDouble.of(1.001 * factor), 0).constant(), 1e-3);
      assertTrue(onePeriod <= found.constant() * found.factor() + 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, GD, 0.5",
    "1.5, GD, 0.333333",
    "'1.5,4.9,1.5', GD, 9.630718",
    "'1.5,4.9,1.5', PROXIMAL, 9.834654"
  })
  void totalsAtMuZero(String steps, Method method, double total) {
    Schedule schedule = ScheduleSpec.parse(steps).resolve(OptionalInt.empty(), 0, Map.of());
    Contraction found = Analysis.of(schedule).method(method).threads(1).contraction();
    assertEquals(total, found.total(), 1e-6);
    assertEquals(
        schedule.n() * (long) Math.ceil(found.total() / 0.07),
        found.stepsNeeded(0.07).orElseThrow());
    assertEquals(total, found.certificate().verify(), 1e-5);
  }

  @Test
  void theBoundCoversEachNumberOfPeriods() {
    Random random = new Random(23);
    for (int trial = 0; trial < 6; trial++) {
      double[] steps = random.doubles(2, 0.5, 2.5).toArray();
      Analysis analysis =
          repeated(
                  Schedules.of(steps),
                  List.of(Method.values()).get(trial % 3),
                  0.05 + 0.3 * random.nextDouble())
              .metric(List.of(Metric.values()).get(trial / 2))
              .initial(List.of(Initial.values()).get(trial % 2))
              .tolerance(1e-4);
      Contraction found = analysis.contraction();
      assertTrue(Double.isFinite(found.constant()), found.toString());
      for (int k = 1; k <= 3; k++) {
        double[] run = IntStream.range(0, 2 * k).mapToDouble(t -> steps[t % 2]).toArray();
        double worst = analysis.schedule(Schedules.of(run)).solve().lower();
        assertTrue(worst <= found.constant() * Math.pow(found.factor(), k), trial + ", " + k);
      }
    }
  }

  @Test
  void tripleMomentumHasAHugeConstantNearItsFactor() {
    Contraction found =
        repeated(Schedules.tripleMomentum(1, 0.1), Method.GD, 0.1).tolerance(1e-2).contraction();
    assertEquals(0.467544, found.attained().orElseThrow(), 1e-6);
    assertTrue(found.tight() && found.constant() > 100);
  }

  @Test
  void aLongStepDiverges() {
    Contraction found = repeated(Schedules.of(2.5), Method.GD, 0.1).contraction();
    assertEquals(2.25, found.factor(), 1e-6);
    assertEquals(Contraction.Convergence.DIVERGES, found.convergence());
    assertTrue(found.stepsNeeded(1e-3).isEmpty());
  }

  @Test
  void aPeriodicRunBeatsEveryQuadratic() {
    // Heavy ball on x^2/2 for x > 0 and 0.6625 x^2/2 for x < 0, from rest.
    Schedule ball = Schedules.heavyBall(1, 0.1);
    double inertia = ((ConstantMomentum) ball.memory().orElseThrow()).inertia();
    double x = 1;
    double move = 0;
    double[] sizes = new double[601];
    for (int t = 1; t < sizes.length; t++) {
      move = inertia * move - ball.step(0) * (x > 0 ? 1 : 0.6625) * x;
      x += move;
      sizes[t] = Math.hypot(x, move);
    }
    double run = Math.pow(sizes[600] / sizes[240], 2.0 / 360);
    Contraction found = repeated(ball, Method.GD, 0.1).contraction(OptionalDouble.of(1), 0);
    assertTrue(run > 1.5 * inertia);
    assertTrue(
        run - 1e-6 <= found.attained().orElseThrow() && found.attained().orElseThrow() < 0.74);
  }

  @Test
  void aLargerFactorCanReachAnAccuracySooner() {
    Analysis nesterov = repeated(Schedules.nesterov(1, 0.1), Method.GD, 0.1).tolerance(1e-4);
    Contraction least = nesterov.contraction();
    long steps = least.stepsNeeded(0.01).orElseThrow();
    assertTrue(least.constant() * Math.pow(least.factor(), (double) steps) > 0.01);
    assertTrue(nesterov.schedule(Schedules.nesterov((int) steps, 0.1)).solve().lower() <= 0.01);
    assertTrue(
        nesterov.contraction(OptionalDouble.of(0.6), 1).constant()
            <= 1.001 * nesterov.contraction(OptionalDouble.of(0.6), 0).constant());
    assertEquals(
        Contraction.Status.UNBOUNDED, nesterov.contraction(OptionalDouble.of(0.56), 0).status());
  }

  @Test
  void aCancelledSearchClaimsNothing() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    Contraction found =
        repeated(Schedules.of(1.5), Method.GD, 0.1).monitor(cancelled).contraction();
    assertEquals(Contraction.Status.TIME_LIMIT, found.status());
    assertEquals(Contraction.Convergence.UNKNOWN, found.convergence());
    assertFalse(found.tight());
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1, 3", "1, 3, 7", "2, 13, 21"})
  void douglasRachford(double step, double numerator, double denominator) {
    Problem problem = new Problem().threads(1);
    Operator a = problem.declareOperator("A", new LipschitzMonotone(1, 2));
    Operator b = problem.declareOperator("B", new Monotone());
    UnaryOperator<Point> advance =
        z -> {
          Point x = b.resolvent(z, step);
          return z.plus(a.resolvent(x.times(2).minus(z), step).minus(x).times(2));
        };
    Point u = problem.point();
    Point v = problem.point();
    Point apart = advance.apply(u).minus(advance.apply(v));
    problem.require("start", u.minus(v).squaredNorm().atMost(1));
    Model once = problem.model(apart.squaredNorm());
    State before = new State(List.of(u.minus(v)), List.of());
    State after = new State(List.of(apart), List.of());
    Model period = Model.parse(once.period(before, after, "start").json());
    assertTrue(
        once.json().contains("\"format_version\": 1")
            && period.json().contains("\"format_version\": 2"));
    Contraction found = period.contraction();
    assertEquals(numerator / denominator, found.factor(), 1e-6);
    assertEquals(1, found.certificate().verify(), 1e-5);
    refused("has no period", once::contraction);
    refused("has a constant", () -> once.period(before, after));
    refused("no such row", () -> once.period(before, after, "start", "other"));
    refused(
        "equal length",
        () -> once.period(before, new State(List.of(apart, u), List.of()), "start"));
  }

  @Test
  void aValueWithAWeightThatRoundsIsProvedExactly() {
    Problem problem = new Problem().threads(1).tolerance(1e-5);
    Function f = problem.declare("f", new SmoothStronglyConvex(0.25, 1));
    Expression least = f.value(f.minimiser());
    Point x0 = problem.point();
    Expression start = f.value(x0).minus(least);
    Expression end = f.value(x0.minus(f.gradient(x0))).minus(least);
    problem.require("start", start.atMost(1));
    Contraction found =
        problem
            .model(end)
            .period(
                new State(List.of(), List.of(start.times(0.3))),
                new State(List.of(), List.of(end.times(0.3))),
                "start")
            .contraction();
    assertEquals(0.5625, found.certificate().factor().orElseThrow(), 1e-5);
  }

  @Test
  void storedFilesStillOpen() throws IOException {
    Path folder = Path.of("src/test/resources");
    assertEquals(0.7225, Model.read(folder.resolve("models/v2.json")).contraction().factor(), 1e-6);
    assertEquals(
        9.834654, Proof.read(folder.resolve("certificates/version-4-total.json")).verify(), 1e-6);
    String text = Files.readString(folder.resolve("certificates/version-4-contraction.json"));
    assertEquals(1.258784, ContractionCertificate.parse(text).verify(), 1e-6);
    for (String forged :
        List.of(
            text.replace("\"factor\": 0.796", "\"factor\": 0.795"),
            text.replace("\"upper\": 1.258", "\"upper\": 1.257"),
            text.replaceFirst("\"factor\": [0-9.]+", "\"factor\": null"),
            text.replaceFirst("\"mu\": 0.01", "\"mu\": 0.001"),
            text.replace("\"memory\": 0", "\"memory\": 1"))) {
      assertThrows(ProofException.class, () -> ContractionCertificate.parse(forged).verify());
    }
  }

  private static void refused(String words, Runnable action) {
    String message = assertThrows(IllegalArgumentException.class, action::run).getMessage();
    assertTrue(message.contains(words), message);
  }
}
