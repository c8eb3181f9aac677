package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.proof.ModelCertificate;
import org.silverpep.proof.ProofException;

/** Certificates, dropped inequalities, sparse proofs and worst cases of low rank. */
class ModelProofTest {
  private final Problem problem = new Problem().threads(1);
  private final Function f = problem.declare("f", new SmoothConvex(1));
  private final Point best = f.minimiser();
  private final Point start = problem.point();

  private Expression gapAfter(double... steps) {
    problem.require("initial", start.minus(best).squaredNorm().atMost(1));
    Point x = start;
    for (double step : steps) {
      x = x.minus(f.gradient(x).times(step));
    }
    return f.value(x).minus(f.value(best));
  }

  private static void assertProves(double truth, Solution solution) {
    if (Double.isFinite(truth)) {
      double proved = solution.certificate().verify();
      assertTrue(proved >= truth - 1e-13 * truth, proved + " is below " + truth);
      assertEquals(truth, proved, 1e-6 * truth);
    } else {
      assertThrows(ProofException.class, solution::certificate);
    }
  }

  @ParameterizedTest
  @MethodSource("org.silverpep.model.DegenerateModelsTest#models")
  void aDegenerateModelHasACertificate(DegenerateModelsTest.Model model) {
    assertProves(model.truth(), model.solve().apply(new Problem().threads(1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GRADIENT_DESCENT",
        "SUBGRADIENT",
        "NON_CONVEX",
        "QUADRATIC",
        "LINE_SEARCH",
        "HALPERN"
      })
  void aDrawnModelHasACertificateInAnyUnits(KnownModel model) {
    for (int seed = 1; seed < 4; seed++) {
      Draw.Outcome outcome = model.draw(new Draw(seed, seed, 6, 3));
      assertProves(outcome.truth(), outcome.solution());
    }
  }

  @Test
  void aProjectedStepHasAProofThoughProofsHaveNoInterior() {
    Problem other = new Problem().threads(1);
    Function smooth = other.declare("f", new SmoothConvex(1));
    Function set = other.declare("set", new Indicator());
    Point solution = smooth.plus(set).minimiser();
    Point x = other.point();
    other.require("initial", x.minus(solution).squaredNorm().atMost(1));
    for (int n = 1; n <= 4; n++) {
      x = set.project(x.minus(smooth.gradient(x).times(0.7)));
      assertProves(
          1 / (4 * n * 0.7), other.maximise(smooth.value(x).minus(smooth.value(solution))));
    }
  }

  @Test
  void aProofThatNeedsAFractionSaysSo() {
    Solution potential = DegenerateModelsTest.potential(3, 5, 0, 0).solve().apply(new Problem());
    assertEquals(Map.of(1 / 3.0, "1/3"), potential.certificate().fractions());
    assertEquals(Map.of(), problem.maximise(gapAfter(1 / 3.0)).certificate().fractions());
  }

  @Test
  void theClassicalInequalitiesSufficeForShortSteps() {
    Model model = problem.model(gapAfter(1, 1));
    Solution few = model.without("f(?,*)", "f(1,0)", "f(2,?)", "f(0,2)").solve();
    assertEquals(0.1, few.rate(), 1e-7);
    assertTrue(few.upperBoundOnly());
    assertEquals(
        Set.of("initial", "f(*,0)", "f(*,1)", "f(*,2)", "f(0,1)", "f(1,2)"),
        few.multipliers().keySet());
    assertEquals(0.1, few.certificate().verify(), 1e-6);
    assertEquals(
        few.multipliers(), Model.parse(few.model().json()).threads(1).solve().multipliers());
    assertTrue(model.without("f(1,2)").solve().lower() > 0.101);
    assertEquals(Solution.Status.UNBOUNDED, model.without("initial").solve().status());
    assertThrows(IllegalArgumentException.class, () -> model.without("f(3,0)"));
  }

  @Test
  void aSparseProofOfGradientDescentIsTheClassicalOne() {
    ModelCertificate sparse = problem.maximise(gapAfter(1, 1, 1, 1)).sparseCertificate();
    assertEquals(1 / 18.0, sparse.verify(), 1e-7);
    assertEquals(1 + 4 + 5, sparse.multipliers().size(), sparse.multipliers()::toString);
    assertFalse(sparse.multipliers().containsKey("f(1,0)"));
  }

  @Test
  void twoWorstCasesAtOnceGiveWayToOneOnALine() {
    // At the step 1.5 a Huber function and a quadratic are both worst.
    Expression gap = gapAfter(1.5);
    Solution line = problem.maximise(gap).lowRank();
    assertEquals(1, line.dimension());
    assertEquals(0.125, line.value(gap), 1e-6);
    assertEquals(1, Math.abs(line.value(start.minus(best))[0]), 1e-5);
  }

  @Test
  void anInterruptEndsTheSearchForACertificate() {
    Solution solution = problem.maximise(gapAfter(1, 1));
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, solution::certificate);
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void aRotationNeedsAPlane() {
    Problem other = new Problem().threads(1);
    Operator a = other.declareOperator("A", new Monotone());
    Point x = other.point();
    other.require("initial", x.minus(a.zero()).squaredNorm().atMost(1));
    for (int t = 0; t < 3; t++) {
      x = a.resolvent(x, 1);
    }
    assertEquals(2, other.maximise(a.apply(x).squaredNorm()).lowRank().dimension());
  }
}
