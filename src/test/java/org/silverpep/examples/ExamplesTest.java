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
    assertRate(rate, Proximal.fista(0, 1, n).solve());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 10})
  void methodsWithAClosedForm(int n) {
    double theta = 1;
    for (int t = 1; t <= n; t++) {
      theta = (1 + Math.sqrt(1 + (t < n ? 4 : 8) * theta * theta)) / 2;
    }
    assertRate(1 / (2 * theta * theta), Momentum.optimised(1, n).solve());
    double[] steps = new Random(n).doubles(n, 0.1, 5).toArray();
    assertRate(1 / (4 * Arrays.stream(steps).sum()), Proximal.point(steps).solve());
    assertRate(1 / Math.sqrt(n + 1), Nonsmooth.subgradient(1, n, 1 / Math.sqrt(n + 1)).solve());
    assertRate(Math.pow(0.9 / 1.1, 2 * n), LineSearches.steepestDescent(1, 0.1, n).solve());
    assertRate(4 / Math.pow(n + 1, 2), FixedPoints.halpern(n).solve());
  }

  @Test
  void proximalSilver() {
    assertRate(1 / (4 * Math.pow(1 + Math.sqrt(2), 4) - 4), ProximalSilver.solve(15));
  }

  @Test
  void douglasRachfordContractsByTenThirteenthsAStep() {
    assertRate(Math.pow(10.0 / 13, 10), Splitting.contraction(0.1, 1, 3, 1, 5).solve());
  }

  @Test
  void frankWolfeHasTheValueInPepitsManual() {
    assertEquals(0.0782895, Constrained.frankWolfe(1, 1, 10).solve().rate(), 1e-7);
  }

  /** From four steps on, CSDP fails on Frank-Wolfe, whose unbounded normals leave no interior. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void douglasRachfordAndFrankWolfeAgreeWithCsdp(int n) throws Exception {
    for (Example example :
        List.of(Splitting.contraction(0.1, 1, 3, 1, n), Constrained.frankWolfe(1, 1, n))) {
      example.problem().export(example.metrics().get(0), folder.resolve("model.dat-s"));
      assertRate(Csdp.solve(folder.resolve("model.dat-s")), example.solve());
    }
  }
}
