package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.model.Convex;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.Solution;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;
import org.silverpep.simulation.Instance;
import org.silverpep.simulation.Quantity;

class LongRunsTest {
  private static Schedule decay(int n, double from, double to) {
    return Schedules.of(
        IntStream.range(0, n).mapToDouble(t -> from + (to - from) * t / (n - 1)).toArray());
  }

  private static void assertClosesOnFewRows(double rate, WorstCase worst) {
    assertEquals(Status.OPTIMAL, worst.status());
    assertTrue(worst.lower() <= rate * (1 + 1e-12) && rate <= worst.upper(), worst.toString());
    assertTrue(worst.effort().rows() < worst.effort().allRows() / 10);
  }

  @Test
  void constantStepsCloseInOneRound() {
    WorstCase worst = Analysis.of(Schedules.constant(300, 1)).solve();
    assertClosesOnFewRows(1 / 1200.0, worst);
    assertEquals(1, worst.effort().rounds());
  }

  @Test
  void theAverageIterateClosesOnFewRows() {
    WorstCase worst = Analysis.of(Schedules.constant(100, 1)).iterate(Iterate.AVERAGE).solve();
    assertClosesOnFewRows(1 / 202.0, worst);
  }

  @Test
  void aDecayClosesOnAWiderBand() {
    Schedule schedule = decay(150, 1.8, 0.9);
    WorstCase worst = Analysis.of(schedule).solve();
    assertClosesOnFewRows(1 / (4 * schedule.sum()), worst);
    assertTrue(worst.effort().rounds() > 1);
  }

  @Test
  void aStronglyConvexRateKeepsItsDigitsFarBelowOne() {
    WorstCase worst =
        Analysis.of(Schedules.constant(200, 1)).mu(0.1).metric(Metric.DISTANCE).solve();
    assertClosesOnFewRows(Math.pow(0.9, 400), worst);
  }

  /** The last step overshoots, so the worst case bends where no line, kink or quadratic does. */
  @Test
  void findsAWorstCaseThatIsNoLineAndItsWitness() {
    double[] steps = Schedules.constant(100, 1).steps();
    steps[99] = 30;
    Schedule schedule = Schedules.of(steps);
    WorstCase worst = Analysis.of(schedule).solve();
    assertClosesOnFewRows(worst.lower(), worst);
    assertTrue(worst.lower() > 1.1 / (4 * schedule.sum()));
    double reached =
        Instance.of(worst.witness()).run(schedule).ratio(Quantity.GAP, Quantity.DISTANCE);
    assertEquals(worst.lower(), reached, 1e-5 * reached);
  }

  /** The same steps from the builder, in other units, have no line and no schedule to go by. */
  @Test
  void aModelFromTheBuilderIsLiftedToo() {
    double[] steps = Schedules.constant(70, 1).steps();
    steps[69] = 30;
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(8));
    Function h = problem.declare("h", new Convex());
    Function sum = f.plus(h);
    Point best = sum.minimiser();
    Point x = problem.point();
    problem.require("start", x.minus(best).squaredNorm().atMost(9));
    for (double step : steps) {
      x = h.prox(x.minus(f.gradient(x).times(step / 8)), step / 8);
    }
    Solution solution = problem.maximise(sum.value(x).minus(sum.value(best)));
    double rate = 72 * Analysis.of(Schedules.of(steps)).solve().rate();
    assertEquals(Solution.Status.OPTIMAL, solution.status());
    assertEquals(rate, solution.upper(), 2e-7 * rate);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 10, 300, 1000, 3000, 10_000})
  void stopsInEveryPhaseWithATrueBracket(int allowed) {
    AtomicInteger asked = new AtomicInteger();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return asked.incrementAndGet() > allowed;
          }
        };
    WorstCase worst = Analysis.of(Schedules.constant(300, 1)).threads(1).monitor(monitor).solve();
    assertEquals(Status.TIME_LIMIT, worst.status());
    assertTrue(worst.lower() <= 1 / 1200.0 && 1 / 1200.0 <= worst.upper());
    assertTrue(asked.get() < allowed + 10, "it went on for " + asked.get());
  }
}
