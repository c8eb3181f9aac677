package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemTest {
  private final Problem problem = new Problem();

  private static void assertRate(double rate, Solution solution) {
    assertEquals(Solution.Status.OPTIMAL, solution.status(), solution::toString);
    assertEquals(rate, solution.lower(), 1e-6 * Math.abs(rate));
    assertEquals(rate, solution.upper(), 1e-6 * Math.abs(rate));
  }

  private Point near(Point centre, double radius) {
    Point x = problem.point();
    problem.require("initial", x.minus(centre).squaredNorm().atMost(radius * radius));
    return x;
  }

  private static Solution descent(FunctionClass kind, int n, double step, double radius) {
    ProblemTest model = new ProblemTest();
    Function f = model.problem.threads(1).declare("f", kind);
    Point best = f.minimiser();
    Point x = model.near(best, radius);
    for (int t = 0; t < n; t++) {
      x = x.minus(f.gradient(x).times(step));
    }
    return model.problem.maximise(f.value(x).minus(f.value(best)));
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1e6,1", "1e-4,1e3", "3,1e-5"})
  void theUnitsDoNotMatter(double smoothness, double radius) {
    assertRate(
        smoothness * radius * radius / 14,
        descent(new SmoothConvex(smoothness), 3, 1 / smoothness, radius));
  }

  @Test
  void readsPointsExpressionsAndMultipliers() {
    Function f = problem.declare("f", new SmoothConvex(1));
    Point best = f.minimiser();
    Point x = near(best, 1);
    Point next = x.minus(f.gradient(x));
    Expression gap = f.value(next).minus(f.value(best));
    Solution solution = problem.maximise(gap);
    assertEquals(1 / 6.0, solution.value(gap), 1e-6);
    assertEquals(1 / 9.0, Arrays.stream(solution.value(f.gradient(x))).map(c -> c * c).sum(), 1e-3);
    assertEquals(1 / 6.0, solution.multiplier("initial"), 1e-6);
    // The proof is not unique, but in each the weights on the last value add up to 1.
    assertEquals(
        1,
        solution.multiplier("f(*,1)")
            + solution.multiplier("f(0,1)")
            - solution.multiplier("f(1,*)")
            - solution.multiplier("f(1,0)"),
        1e-6);
    assertThrows(IllegalArgumentException.class, () -> solution.multiplier("f(7,8)"));
    assertThrows(IllegalArgumentException.class, () -> solution.value(problem.point()));
  }

  @Test
  void aUserCanAddAClass() {
    FunctionClass textbook =
        samples ->
            samples.forEachPair(
                (i, j) ->
                    i.value()
                        .atLeast(
                            j.value()
                                .plus(j.gradient().dot(i.x().minus(j.x())))
                                .plus(i.gradient().minus(j.gradient()).squaredNorm().times(0.5))));
    assertRate(1 / 18.0, descent(textbook, 4, 1, 1));
  }

  @Test
  void quadraticsReachTheMaximumOfTheirPolynomial() {
    // q (1 - q)^6 / 2 is largest at q = 1/7.
    assertRate(Math.pow(6 / 7.0, 6) / 14, descent(new Quadratic(0, 1), 3, 1, 1));
  }

  @Test
  void aNonConvexRunHasASmallGradientSomewhere() {
    Function f = problem.declare("f", new Smooth(1));
    Point x = problem.point();
    Expression start = f.value(x);
    List<Expression> norms = new ArrayList<>(List.of(f.gradient(x).squaredNorm()));
    for (int t = 0; t < 5; t++) {
      x = x.minus(f.gradient(x));
      norms.add(f.gradient(x).squaredNorm());
    }
    problem.require("decrease", start.minus(f.value(x)).atMost(1));
    assertRate(4 / 15.0, problem.maximiseMinimum(norms));
  }

  @Test
  void aProxContractsAStronglyConvexFunction() {
    Function f = problem.declare("f", new StronglyConvex(0.5));
    Point best = f.minimiser();
    assertRate(
        1 / 16.0, problem.maximise(f.prox(f.prox(near(best, 1), 2), 2).minus(best).squaredNorm()));
  }

  @Test
  void aRelativeErrorActsAsAWorseConditionNumber() {
    Function f = problem.declare("f", new SmoothStronglyConvex(0.1, 1));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", f.value(x).minus(f.value(best)).atMost(1));
    double low = 0.1 * (1 - 0.1);
    double high = 1 + 0.1;
    Point next = x.minus(f.inexactGradient(x, 0.1, 0).times(2 / (low + high)));
    assertRate(
        Math.pow((high - low) / (high + low), 2),
        problem.maximise(f.value(next).minus(f.value(best))));
  }

  @Test
  void anAbsoluteErrorAddsToTheDistance() {
    Function f = problem.declare("f", new SmoothStronglyConvex(0.5, 1));
    Point best = f.minimiser();
    Point x = near(best, 1);
    assertRate(
        0.36, problem.maximise(x.minus(f.inexactGradient(x, 0, 0.1)).minus(best).squaredNorm()));
  }

  @Test
  void resolventsOfAMonotoneOperator() {
    Operator a = problem.declareOperator("A", new Monotone());
    Point x = near(a.zero(), 1);
    for (int t = 0; t < 4; t++) {
      x = a.resolvent(x, 1);
    }
    assertRate(Math.pow(0.75, 3) / 4, problem.maximise(a.apply(x).squaredNorm()));
  }

  @Test
  void aCocoerciveStepIsNonExpansiveUpToTwiceBeta() {
    Operator a = problem.declareOperator("A", new Cocoercive(0.5));
    Point best = a.zero();
    Point x = near(best, 1);
    assertRate(1, problem.maximise(x.minus(a.apply(x)).minus(best).squaredNorm()));
    assertRate(4, problem.maximise(x.minus(a.apply(x).times(1.5)).minus(best).squaredNorm()));
  }

  @Test
  void equalitiesAndFreeScalars() {
    Point x = problem.point();
    Point y = problem.point();
    Expression t = problem.scalar();
    problem.require("x", x.squaredNorm().equalTo(4));
    problem.require("y", y.squaredNorm().equalTo(9));
    problem.require("t", t.equalTo(x.dot(y).plus(-10)));
    assertRate(-4, problem.maximise(t));
  }

  @Test
  void aProblemWithNoPoints() {
    Expression t = problem.scalar();
    problem.require("cap", t.atMost(3));
    assertRate(3, problem.maximise(t));
  }

  @Test
  void reportsAnUnboundedModel() {
    assertEquals(Solution.Status.UNBOUNDED, descent(new Convex(), 1, 1, 1).status());
    assertEquals(
        Solution.Status.UNBOUNDED, problem.maximise(problem.point().squaredNorm()).status());
  }

  @Test
  void reportsAnInfeasibleModel() {
    Function f = problem.declare("f", new SmoothConvex(1));
    Point x = near(f.minimiser(), 1);
    problem.require("steep", f.gradient(x).squaredNorm().atLeast(2));
    assertEquals(
        Solution.Status.INFEASIBLE, problem.maximise(f.gradient(x).squaredNorm()).status());
  }

  @Test
  void aPointOfAnotherProblemIsAClearError() {
    Function f = problem.declare("f", new Convex());
    Point foreign = new Problem().point();
    for (Executable misuse :
        List.<Executable>of(
            () -> f.gradient(foreign),
            () -> f.prox(foreign, 1),
            () -> problem.point().plus(foreign),
            () -> problem.require("c", foreign.squaredNorm().atMost(1)),
            () -> problem.maximise(foreign.squaredNorm()))) {
      assertTrue(
          assertThrows(IllegalArgumentException.class, misuse)
              .getMessage()
              .contains("another problem"));
    }
  }

  @Test
  void problemsAreBuiltAndSolvedOnSeveralThreads() {
    IntStream.rangeClosed(1, 20)
        .mapToObj(
            n ->
                CompletableFuture.runAsync(
                    () -> assertRate(1.0 / (4 * n + 2), descent(new SmoothConvex(1), n, 1, 1)),
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
  }
}
