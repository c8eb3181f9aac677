package org.silverpep.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.sdp.Csdp;
import org.silverpep.model.Expression;
import org.silverpep.model.Problem;
import org.silverpep.model.Solution;

class ExamplesTest {
  @TempDir Path folder;

  private static void assertRate(double rate, Solution solution) {
    assertEquals(Solution.Status.OPTIMAL, solution.status(), solution::toString);
    assertEquals(rate, solution.lower(), 1e-6 * rate);
    assertEquals(rate, solution.upper(), 1e-6 * rate);
  }

  @ParameterizedTest
  @CsvSource({"1,0.25", "2,0.125", "3,0.076178786", "5,0.037511611", "10,0.012647119"})
  void fista(int n, double rate) {
    assertRate(rate, Fista.solve(n));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 10})
  void methodsWithAClosedForm(int n) {
    double theta = 1;
    for (int t = 1; t <= n; t++) {
      theta = (1 + Math.sqrt(1 + (t < n ? 4 : 8) * theta * theta)) / 2;
    }
    assertRate(1 / (2 * theta * theta), OptimisedGradient.solve(n));
    double[] steps = new Random(n).doubles(n, 0.1, 5).toArray();
    assertRate(1 / (4 * Arrays.stream(steps).sum()), ProximalPoint.solve(steps));
    assertRate(1 / Math.sqrt(n + 1), Subgradient.solve(n));
    assertRate(Math.pow(0.9 / 1.1, 2 * n), ExactLineSearch.solve(n, 0.1));
    assertRate(4 / Math.pow(n + 1, 2), Halpern.solve(n));
  }

  @Test
  void proximalSilver() {
    assertRate(1 / (4 * Math.pow(1 + Math.sqrt(2), 4) - 4), ProximalSilver.solve(15));
  }

  @Test
  void douglasRachfordContractsByTenThirteenthsAStep() {
    Problem problem = new Problem();
    assertRate(Math.pow(10.0 / 13, 10), problem.maximise(DouglasRachford.metric(problem, 5)));
  }

  @Test
  void frankWolfeHasTheValueInPepitsManual() {
    Problem problem = new Problem();
    assertEquals(0.0782895, problem.maximise(FrankWolfe.metric(problem, 10)).rate(), 1e-7);
  }

  /** From four steps on, CSDP fails on Frank-Wolfe, whose unbounded normals leave no interior. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void douglasRachfordAndFrankWolfeAgreeWithCsdp(int n) throws Exception {
    for (boolean splitting : List.of(true, false)) {
      Problem problem = new Problem();
      Expression metric =
          splitting ? DouglasRachford.metric(problem, n) : FrankWolfe.metric(problem, n);
      problem.export(metric, folder.resolve("model.dat-s"));
      assertRate(Csdp.solve(folder.resolve("model.dat-s")), problem.maximise(metric));
    }
  }
}
