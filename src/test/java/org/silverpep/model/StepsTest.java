package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Steps and modelling features, on models whose answers follow from a line of algebra. */
class StepsTest {
  private final Problem problem = new Problem().threads(1);

  private Solution assertWorst(double rate, Expression metric) {
    Solution solution = problem.maximise(metric);
    assertEquals(Solution.Status.OPTIMAL, solution.status(), solution::toString);
    assertEquals(rate, solution.rate(), rate == 0 ? 1e-8 : 1e-6 * Math.abs(rate));
    return solution;
  }

  private Point near(Point centre) {
    Point x = problem.point();
    problem.require("initial", x.minus(centre).squaredNorm().atMost(1));
    return x;
  }

  @Test
  void aEuclideanKernelGivesTheOrdinarySteps() {
    Function f = problem.declare("f", new SmoothConvex(1));
    Function g = problem.declare("g", new Convex());
    Function kernel = problem.declare("h", new SmoothStronglyConvex(1, 1));
    Point best = f.plus(g).minimiser();
    Point x = near(best);
    assertWorst(0.5, kernel.divergence(best, x));
    assertWorst(
        0,
        kernel
            .bregmanStep(x, x.minus(best), 0.25)
            .minus(x.times(0.75))
            .minus(best.times(0.25))
            .squaredNorm());
    for (int t = 0; t < 2; t++) {
      x = kernel.bregmanStep(x, f.gradient(x), g, 1);
    }
    assertFalse(
        assertWorst(1 / 8.0, f.plus(g).value(x).minus(f.plus(g).value(best))).upperBoundOnly());
  }

  @ParameterizedTest
  @EnumSource(Inexact.Criterion.class)
  void anInexactProxIsWithinTheRootOfTwiceItsGap(Inexact.Criterion criterion) {
    Function f = problem.declare("f", new Convex());
    Point x = near(f.minimiser());
    Inexact step = f.inexactProx(x, 3, criterion);
    problem.require("error", step.error().atMost(0.02));
    // With no residual, the primal and the dual problem share the gap, and each is off by the
    // distance.
    assertWorst(
        criterion == Inexact.Criterion.EPSILON ? 0.02 : 0.04,
        step.point().minus(f.prox(x, 3)).squaredNorm());
  }

  @Test
  void anEpsilonSubgradientOfASmoothFunctionIsNearItsGradient() {
    Function f = problem.declare("f", new SmoothConvex(3));
    Point x = near(f.minimiser());
    Inexact slope = f.epsilonSubgradient(x);
    problem.require("error", slope.error().atMost(0.1));
    assertWorst(2 * 3 * 0.1, slope.gradient().minus(f.gradient(x)).squaredNorm());
  }

  @Test
  void aStepToAGradientInvertsIt() {
    Function f = problem.declare("f", new StronglyConvex(0.5));
    assertWorst(4, f.pointWithGradient(near(problem.origin())).minus(f.minimiser()).squaredNorm());
  }

  @Test
  void aStepToAnOutputInvertsAnOperator() {
    Operator a = problem.declareOperator("A", new StronglyMonotone(0.5));
    assertWorst(4, a.pointWithOutput(near(problem.origin())).minus(a.zero()).squaredNorm());
  }

  @Test
  void frankWolfeRunsOnASetOfTheUsersOwn() {
    FunctionClass sets =
        samples -> {
          samples.forEachPair((i, j) -> j.gradient().dot(i.x().minus(j.x())).atMost(0));
          samples.forEachUnorderedPair(
              "diameter", (i, j) -> i.x().minus(j.x()).squaredNorm().atMost(1));
        };
    Function f = problem.declare("f", new SmoothConvex(1));
    Function set = problem.declare("set", sets);
    Point best = f.plus(set).minimiser();
    Point vertex = set.minimiseLinear(f.gradient(set.project(problem.point())));
    assertWorst(0.5, f.value(vertex).minus(f.value(best)));
  }

  @Test
  void aDifferenceHasTheDifferenceOfTheCurvatures() {
    Function f =
        problem
            .declare("g", new SmoothStronglyConvex(2, 3))
            .minus(problem.declare("h", new SmoothConvex(1)));
    Point best = f.minimiser();
    Point x = near(best);
    assertWorst(1.5, f.value(x).minus(f.value(best)));
    assertFalse(assertWorst(0.25, f.prox(x, 1).minus(best).squaredNorm()).upperBoundOnly());
  }

  @ParameterizedTest
  @CsvSource({"0.5,false", "2,true"})
  void aProxIsRelaxedWhereItsProblemMayNotBeConvex(double step, boolean relaxed) {
    Function f = problem.declare("f", new Smooth(1));
    Point best = f.minimiser();
    Point x = near(best);
    f.prox(x, step);
    assertEquals(
        relaxed ? List.of("prox") : List.of(),
        problem.maximise(f.gradient(x).squaredNorm()).relaxations());
  }

  @Test
  void aLineSearchAndAUsersClassSayThatTheyRelax() {
    Function f =
        problem.declare(
            "f",
            samples -> {
              new SmoothStronglyConvex(0.5, 1).interpolate(samples);
              samples.onlyNecessary();
            });
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", f.value(x).minus(f.value(best)).atMost(1));
    Solution solution =
        assertWorst(1 / 9.0, f.value(f.lineSearch(x, f.gradient(x))).minus(f.value(best)));
    assertEquals(List.of("line search", "f"), solution.relaxations());
    assertTrue(solution.toString().contains("upper bound only"));
  }

  @Test
  void aUsersClassLearnsWhichSampleIsTheMinimiser() {
    FunctionClass errorBound =
        samples -> {
          Sample best = samples.minimiser();
          assertTrue(best.isSolution() && best.isStationary());
          assertEquals(1, samples.list().stream().filter(Sample::isSolution).count());
          for (Sample i : samples.list()) {
            samples.require(
                "bound",
                i,
                i.gradient().squaredNorm().atMost(i.x().minus(best.x()).squaredNorm().times(9)));
          }
        };
    Function f = problem.declare("f", errorBound);
    Point x = problem.point();
    Point gradient = f.gradient(x);
    problem.require("initial", x.minus(f.minimiser()).squaredNorm().atMost(1));
    assertWorst(9, gradient.squaredNorm());
  }

  @Test
  void theMinimiserOfASumIsNotThatOfItsParts() {
    Function f = problem.declare("f", new QuadraticUpperBound(1));
    Function h = problem.declare("h", new LipschitzConvex(2));
    Point best = h.plus(f).minimiser();
    assertWorst(4, f.gradient(best).squaredNorm());
    assertWorst(4, f.gradient(best).squaredNorm());
  }

  @Test
  void blocksAreOrthogonalProjections() {
    Partition blocks = problem.declarePartition("P", 3);
    Point x = near(problem.origin());
    assertWorst(1, blocks.block(x, 1).squaredNorm());
    assertWorst(
        0.25,
        blocks
            .block(x, 0)
            .squaredNorm()
            .times(0.25)
            .plus(blocks.block(x, 0).dot(blocks.block(x, 2))));
    assertWorst(4, blocks.block(x.times(2), 2).squaredNorm());
    assertWorst(0, blocks.block(blocks.block(x, 0), 1).squaredNorm());
  }

  @Test
  void transposesOfSumsAndOfTransposes() {
    Operator general = problem.declareOperator("M", new Linear(2));
    Operator skew = problem.declareOperator("S", new SkewLinear(1));
    Operator symmetric = problem.declareOperator("H", new SymmetricLinear(-3, 1));
    Point x = near(problem.origin());
    assertWorst(4, x.dot(general.transpose().apply(general.apply(x))));
    assertWorst(0, general.transpose().transpose().apply(x).minus(general.apply(x)).squaredNorm());
    Operator sum = skew.minus(symmetric);
    assertWorst(4, sum.apply(x).minus(sum.transpose().apply(x)).squaredNorm());
    assertWorst(3, x.dot(sum.transpose().apply(x)));
  }

  @Test
  void aLinearOperatorIsLinear() {
    Operator map = problem.declareOperator("M", new Linear(2));
    Point x = near(problem.origin());
    assertWorst(
        0,
        map.apply(x.times(3))
            .minus(map.apply(x).times(3))
            .plus(map.apply(problem.origin()))
            .squaredNorm());
  }

  @Test
  void aResolventOfANegativelyComonotoneOperatorCanExpand() {
    // The worst is A = -I / rho, whose resolvent is rho / (rho - step).
    Operator a = problem.declareOperator("A", new NegativelyComonotone(1));
    Point best = a.zero();
    assertWorst(4, a.resolvent(near(best), 1.5).minus(best).squaredNorm());
  }

  @Test
  void aSupportFunctionIsHomogeneous() {
    Function f = problem.declare("f", new Support(2));
    Point x = near(problem.origin());
    assertWorst(2, f.value(x));
    assertWorst(0, f.value(x.times(3)).minus(f.value(x).times(3)));
  }

  @Test
  void aMatrixInequalityOfTheProblem() {
    Expression t = problem.scalar();
    Expression norm = near(problem.origin()).squaredNorm();
    problem.requireSemidefinite("root", new Expression[][] {{norm, t}, {t, norm.times(0).plus(4)}});
    assertWorst(2, t);
  }

  @Test
  void misuseNamesItsCause() {
    Function f = problem.declare("f", new SmoothConvex(1));
    Operator a = problem.declareOperator("A", new Monotone());
    Partition blocks = problem.declarePartition("P", 2);
    Point x = problem.point();
    Point foreign = new Problem().point();
    Map<String, List<Executable>> misuses =
        Map.of(
            "not an Indicator", List.of(() -> f.minimiseLinear(x)),
            "cancel", List.of(() -> f.minus(f)),
            "cannot transpose A", List.of(a::transpose),
            "NonExpansive", List.of(a::displacement, a::leastDisplaced),
            "block",
                List.of(
                    () -> blocks.block(x, 2),
                    () -> new BlockSmoothConvex(blocks, 1),
                    () -> problem.declarePartition("Q", 0)),
            "square", List.of(() -> problem.requireSemidefinite("M", new Expression[][] {{}})),
            "at most",
                List.of(
                    () -> new Lojasiewicz(2, 1),
                    () -> new RestrictedSecant(2, 1),
                    () -> new LipschitzMonotone(2, 1),
                    () -> new CocoerciveMonotone(2, 1),
                    () -> new SymmetricLinear(2, 1)),
            "positive",
                List.of(
                    () -> new Support(Double.NaN),
                    () -> new Indicator().withRadius(-1),
                    () -> f.bregmanProx(x, f, 0),
                    () -> f.inexactProx(x, -1, Inexact.Criterion.GAP)),
            "another problem",
                List.of(
                    () -> blocks.block(foreign, 0),
                    () -> f.pointWithGradient(foreign),
                    () -> f.epsilonSubgradient(foreign),
                    () -> f.bregmanStep(x, foreign, 1)));
    misuses.forEach(
        (cause, calls) ->
            calls.forEach(
                call -> {
                  String message = assertThrows(IllegalArgumentException.class, call).getMessage();
                  assertTrue(message.contains(cause), message);
                }));
  }
}
