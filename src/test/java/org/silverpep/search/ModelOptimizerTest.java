package org.silverpep.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.silverpep.analysis.Monitor;
import org.silverpep.internal.sdp.newton.Progress;
import org.silverpep.model.Function;
import org.silverpep.model.Model;
import org.silverpep.model.Point;
import org.silverpep.model.Problem;
import org.silverpep.model.SmoothConvex;
import org.silverpep.model.Solution;

class ModelOptimizerTest {
  /** Two steps, whose best lengths are sqrt(2) and (3 + sqrt(9 + 8 sqrt(2))) / 4. */
  private static Model steps(Map<String, Double> values) {
    Problem problem = new Problem();
    Function f = problem.declare("f", new SmoothConvex(1));
    Point best = f.minimiser();
    Point x = problem.point();
    problem.require("initial", x.minus(best).squaredNorm().atMost(1));
    for (double step : values.values()) {
      x = x.minus(f.gradient(x).times(step));
    }
    return problem.model(f.value(x).minus(f.value(best)).plus(-0.1));
  }

  private static final ModelOptimizer SEARCH =
      ModelOptimizer.of(ModelOptimizerTest::steps).over("a", 0, 2).over("b", 1, 2).starts(4);

  @Test
  void findsTheBestStepsThoughTheValueIsNegative() {
    ModelOptimizer.Result best = SEARCH.run();
    assertEquals(Solution.Status.OPTIMAL, best.status());
    assertEquals(Math.sqrt(2), best.parameters().get("a"), 1e-5);
    assertEquals(0.065945976 - 0.1, best.rate(), 1e-7);
    assertEquals(best.rate(), best.model().solve().rate(), 1e-8);
    assertEquals(best.parameters(), SEARCH.threads(1).run().parameters());
  }

  @Test
  void anExceptionCarriesItsParameters() {
    IllegalArgumentException own = new IllegalArgumentException("too long");
    ModelOptimizer search =
        ModelOptimizer.of(
                values -> {
                  if (values.get("a") == 2) {
                    throw own;
                  }
                  return steps(values);
                })
            .over("a", 1, 2);
    BuildException failure = assertThrows(BuildException.class, search::run);
    assertSame(own, failure.getCause());
    assertEquals(Map.of("a", 2.0), failure.parameters());
    assertThrows(BuildException.class, () -> search.sweep(Parameter.of("a", 1, 2)));
  }

  @Test
  void aCancelledSearchKeepsTheBestSoFar() {
    List<Double> seen = new CopyOnWriteArrayList<>();
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            seen.add(progress.upper());
          }

          @Override
          public boolean cancelled() {
            return seen.size() >= 5;
          }
        };
    ModelOptimizer.Result best = SEARCH.monitor(impatient).run();
    assertEquals(Solution.Status.TIME_LIMIT, best.status());
    assertTrue(best.rate() <= Collections.min(seen));
  }

  @Test
  void aSweepHasARowForEachPoint() {
    List<ModelOptimizer.Result> rows =
        ModelOptimizer.of(ModelOptimizerTest::steps)
            .sweep(Parameter.of("a", 0.5, 1), Parameter.of("b", 0.25, 1));
    assertEquals(Map.of("a", 0.5, "b", 1.0), rows.get(1).parameters());
    assertEquals(4, rows.size());
    for (ModelOptimizer.Result row : rows) {
      double sum = row.parameters().get("a") + row.parameters().get("b");
      assertEquals(1 / (4 * sum + 2) - 0.1, row.rate(), 1e-7);
    }
  }
}
