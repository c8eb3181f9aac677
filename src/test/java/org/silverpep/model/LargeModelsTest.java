package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models with too many rows for double-double. */
class LargeModelsTest {
  private static final int STEPS = 40;

  private final Problem problem = new Problem();

  private static Point descend(Function f, Point start) {
    Point x = start;
    for (int t = 0; t < STEPS; t++) {
      x = x.minus(f.gradient(x));
    }
    return x;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMissingAssumptionIsUnbounded(boolean smooth) {
    Function f = problem.declare("f", smooth ? new SmoothConvex(1) : new Convex());
    Point best = f.minimiser();
    Point x = problem.point();
    if (!smooth) {
      problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    }
    assertEquals(
        Solution.Status.UNBOUNDED,
        problem.maximise(f.value(descend(f, x)).minus(f.value(best))).status());
  }

  @Test
  void aMinimiserAtAnyDistanceIsReducedAway() {
    Function f = problem.declare("f", new SmoothConvex(1));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", f.value(x).minus(f.value(best)).atMost(1));
    Solution worst = problem.maximise(f.gradient(descend(f, x)).squaredNorm());
    assertEquals(Solution.Status.OPTIMAL, worst.status());
    assertEquals(new Evidence(Evidence.Kind.CHECKED, Evidence.Kind.CHECKED), worst.evidence());
    assertEquals(2.0 / (2 * STEPS + 1), worst.rate(), 1e-7 * worst.rate());
  }

  @Test
  void aContradictionIsFound() {
    Function f = problem.declare("f", new SmoothConvex(1));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    Expression gap = f.value(descend(f, x)).minus(f.value(best));
    problem.require("slow", gap.atLeast(1.1 / (4 * STEPS + 2)));
    assertEquals(Solution.Status.INFEASIBLE, problem.maximise(gap).status());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void descentNeverRaisesTheValue(boolean bounded) {
    Function f = problem.declare("f", new SmoothConvex(1));
    Point best = f.minimiser();
    Point x = problem.point();
    if (bounded) {
      problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    }
    Solution worst = problem.maximise(f.value(descend(f, x)).minus(f.value(x)));
    assertEquals(Solution.Status.OPTIMAL, worst.status());
    assertTrue(worst.lower() <= 0 && worst.upper() >= 0 && worst.upper() < 1e-8, worst.toString());
  }

  /** The tight value is that of Abbaszadehpeivasti, de Klerk and Zamani (2022). */
  @Test
  void theLeastGradientOfANonconvexRunCloses() {
    Function f = problem.declare("f", new Smooth(1));
    Point start = problem.point();
    Point x = start;
    List<Expression> norms = new ArrayList<>(List.of(f.gradient(x).squaredNorm()));
    for (int t = 0; t < 20; t++) {
      x = x.minus(f.gradient(x));
      norms.add(f.gradient(x).squaredNorm());
    }
    problem.require("initial", f.value(start).minus(f.value(x)).atMost(1));
    Solution worst = problem.maximiseMinimum(norms);
    assertEquals(Solution.Status.OPTIMAL, worst.status());
    assertEquals(1.0 / 15, worst.rate(), 1e-7 / 15);
  }

  @Test
  void anAffineInstanceIsAPointOfTheWholeProblem() {
    Function f = problem.declare("f", new SmoothConvex(1));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    Point last = descend(f, x);
    Expression gap = f.value(last).minus(f.value(best));
    Solution worst = problem.maximise(gap);
    assertEquals(1.0 / (4 * STEPS + 2), worst.value(gap), 1e-9);
    assertEquals(0, worst.value(f.gradient(x).minus(f.gradient(last)).squaredNorm()), 1e-20);
    assertEquals(1, worst.value(x.minus(best).squaredNorm()), 1e-8);
  }
}
