package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.model.Convex;
import org.silverpep.model.Function;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothStronglyConvex;
import org.silverpep.schedule.Schedules;

class FistaTest {
  private static WorstCase solve(int n, Setting setting) {
    return Analysis.of(Momentum.FISTA, n).setting(setting).solve();
  }

  @ParameterizedTest
  @CsvSource({"1,0.25", "2,0.125", "3,0.076178786", "5,0.037511611", "10,0.012647119"})
  void meetsTheKnownValues(int n, double rate) {
    WorstCase found = solve(n, Setting.DEFAULT);
    assertEquals(Status.OPTIMAL, found.status());
    assertEquals(rate, found.upper(), 1e-6 * rate);
    assertTrue(found.upper() < found.closedForms().get(0).value());
  }

  @Test
  void agreesWithTheMethodWrittenByHandInAnySetting() {
    for (int seed = 0; seed < 24; seed++) {
      Random random = Cases.random(seed);
      Setting setting = Cases.setting(random).withInitial(Initial.DISTANCE);
      int n = random.nextInt(3, 7);
      WorstCase found = solve(n, setting);
      assertEquals(Status.OPTIMAL, found.status(), setting.toString());
      assertEquals(byHand(n, setting), found.upper(), 2e-5 * found.upper(), n + " " + setting);
    }
  }

  private static double byHand(int n, Setting setting) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothStronglyConvex(setting.relativeMu(), 1));
    Function h = setting.method() == Method.GD ? null : problem.declare("h", new Convex());
    Function total = h == null ? f : f.plus(h);
    Point best = total.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    Point y = x;
    double theta = 1;
    for (int t = 0; t < n; t++) {
      Point moved = y.minus(f.gradient(y));
      Point next = h == null ? moved : h.prox(moved, 1);
      double nextTheta = (1 + Math.sqrt(1 + 4 * theta * theta)) / 2;
      y = next.plus(next.minus(x).times((theta - 1) / nextTheta));
      x = next;
      theta = nextTheta;
    }
    return problem
        .maximise(
            switch (setting.metric()) {
              case GAP -> total.value(x).minus(total.value(best));
              case DISTANCE -> x.minus(best).squaredNorm();
              case GRADIENT -> total.gradient(x).squaredNorm();
            })
        .rate();
  }

  @Test
  void twoStepsHaveNoMomentumYet() {
    for (int seed = 0; seed < 24; seed++) {
      Setting setting =
          Cases.setting(Cases.random(seed))
              .withProblemClass(seed % 2 == 0 ? ProblemClass.SMOOTH : ProblemClass.QUADRATIC);
      Cases.assertRate(
          solve(2, setting).upper(), Cases.solve(Schedules.constant(2, 1), setting), 2e-5);
    }
  }

  @Test
  void reportsTheRatesThatNeedNoSolve() {
    assertEquals(
        Status.UNBOUNDED,
        solve(3, Setting.DEFAULT.withInitial(Initial.GAP).withMetric(Metric.DISTANCE)).status());
    assertEquals(0, solve(3, Setting.DEFAULT.withStrongConvexity(1)).upper());
  }
}
