package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A model of each class goes through the model file, and has a certificate that passes the exact
 * check.
 */
class ClassProofsTest {
  static Stream<java.util.function.Function<Problem, FunctionClass>> functions() {
    return Stream.of(
        problem -> new Indicator(2).withRadius(1.5),
        problem -> new Support(2),
        problem -> new SmoothLipschitzConvex(1, 0.25),
        problem -> new QuadraticUpperBound(1),
        problem -> new RestrictedSecant(0.5, 1),
        problem -> new Lojasiewicz(0.25, 1),
        problem -> new Lojasiewicz(0.25, 1).refined(),
        problem -> new BlockSmoothConvex(problem.declarePartition("P", 2), 0.5, 1));
  }

  static Stream<OperatorClass> operators() {
    return Stream.of(
        new StronglyMonotone(0.5),
        new NegativelyComonotone(0.125),
        new NonExpansive(),
        new LipschitzMonotone(0.25, 1),
        new CocoerciveMonotone(0.25, 1),
        new Linear(1),
        new SymmetricLinear(-0.5, 1),
        new SkewLinear(1));
  }

  @ParameterizedTest
  @MethodSource("functions")
  void ofAProxStep(java.util.function.Function<Problem, FunctionClass> kind) {
    Problem problem = new Problem();
    Function f = problem.declare("f", kind.apply(problem));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    Point next = f.prox(x, 0.5);
    assertProved(problem, f.value(next).minus(f.value(best)).plus(next.minus(x).squaredNorm()));
  }

  @ParameterizedTest
  @MethodSource("operators")
  void ofTwoResolvents(OperatorClass kind) {
    Problem problem = new Problem();
    Operator a = problem.declareOperator("A", kind);
    Point x = problem.point();
    problem.require("initial", x.minus(a.zero()).squaredNorm().atMost(1));
    assertProved(problem, a.apply(a.resolvent(a.resolvent(x, 0.5), 0.5)).squaredNorm());
  }

  private static void assertProved(Problem problem, Expression metric) {
    Solution direct = problem.maximise(metric);
    Solution read = Model.parse(problem.model(metric).json()).solve();
    assertEquals(Solution.Status.OPTIMAL, read.status(), read::toString);
    assertEquals(direct.relaxations(), read.relaxations());
    double proved = read.certificate().verify();
    assertTrue(proved >= direct.lower());
    assertEquals(direct.rate(), proved, 1e-6 * proved);
  }
}
