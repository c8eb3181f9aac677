package org.silverpep.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.ScheduleSpec;
import org.silverpep.schedule.Schedules;

class FamilyOptimizerTest {
  private static final Setting GD = Setting.DEFAULT.withMethod(Method.GD);

  private static FamilyOptimizer of(String family, int n) {
    return FamilyOptimizer.of(ScheduleSpec.parse(family), OptionalInt.of(n));
  }

  /** The best constant step makes the Huber function and the quadratic equally bad. */
  @ParameterizedTest
  @CsvSource({"1,1,2", "2,0,2", "5,-3,3", "10,0.5,1.99", "3,0.001,1000"})
  void findsTheKnownBestConstantStep(int n, double low, double high) {
    double below = 1;
    double above = 2;
    while (above - below > 1e-13) {
      double a = (below + above) / 2;
      if (1 / (2 * n * a + 1) > Math.pow(1 - a, 2 * n)) {
        below = a;
      } else {
        above = a;
      }
    }
    FamilyOptimizer.Result best = of("constant:a", n).setting(GD).over("a", low, high).run();
    assertTrue(best.finished());
    assertEquals(below, best.parameters().get("a"), 1e-6);
    assertEquals(1 / (4 * n * below + 2), best.worstCase().rate(), 1e-6 * best.worstCase().rate());
  }

  @Test
  void findsTheOptimisedBasicScheduleWithThreeParameters() {
    FamilyOptimizer.Result best =
        of("a,b,c", 3).setting(GD).over("c", 1, 2).over("a", 1, 2).over("b", 1, 3).run();
    assertEquals(List.of("c", "a", "b"), List.copyOf(best.parameters().keySet()));
    assertEquals(0.042893219, best.worstCase().rate(), 1e-7);
    assertEquals(1 + Math.sqrt(2), best.parameters().get("b"), 1e-4);
  }

  @Test
  void findsChebyshevOnQuadraticsAndTheClassicalStepWithStrongConvexity() {
    Setting strong = GD.withStrongConvexity(0.1).withMetric(Metric.DISTANCE);
    assertEquals(
        2 / 1.1,
        of("constant:a", 3).setting(strong).over("a", 0.1, 5).run().parameters().get("a"),
        1e-6);
    Setting quadratic = strong.withProblemClass(ProblemClass.QUADRATIC);
    double rate = Analysis.of(Schedules.chebyshev(2, 0.1)).setting(quadratic).solve().rate();
    assertEquals(
        rate,
        of("a,b", 2).setting(quadratic).over("a", 1, 10).over("b", 1, 10).run().worstCase().rate(),
        1e-5 * rate);
  }

  @Test
  void anEndAndAFixedValueAreMetExactly() {
    FamilyOptimizer.Result best =
        FamilyOptimizer.of(p -> Schedules.cycle(4, p.get("a"), p.get("b")))
            .over("a", 0.1, 0.7)
            .over("b", 0.3, 0.3)
            .run();
    assertEquals(Map.of("a", 0.7, "b", 0.3), best.parameters());
  }

  @Test
  void noSeededGridPointBeatsTheResult() {
    Random random = new Random(1);
    FamilyOptimizer search = of("cycle:a,b", 4).over("a", 1, 2).over("b", 1, 4);
    FamilyOptimizer.Result best = search.threads(3).run();
    for (int trial = 0; trial < 30; trial++) {
      Schedule other = Schedules.cycle(4, 1 + random.nextDouble(), 1 + 3 * random.nextDouble());
      assertTrue(best.worstCase().lower() <= Analysis.of(other).solve().upper());
    }
    assertEquals(best.parameters(), search.threads(1).run().parameters());
  }

  @Test
  void aStoppedSearchStillGivesAMember() {
    Monitor impatient =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    FamilyOptimizer.Result result = of("constant:a", 2).over("a", 1, 2).monitor(impatient).run();
    assertFalse(result.finished());
    assertEquals(result.parameters().get("a"), result.worstCase().schedule().step(0));
  }

  @Test
  void refusesWhatCannotBeSearched() {
    FamilyOptimizer constant = of("constant:a", 2);
    assertThrows(IllegalArgumentException.class, constant::run);
    FamilyOptimizer huge = of("constant:a", 1_000_000).over("a", 1, 2).starts(1).threads(1);
    assertFalse(
        assertThrows(IllegalArgumentException.class, huge::run).getMessage().contains("java.lang"));
    assertThrows(IllegalArgumentException.class, () -> constant.over("a", 2, 1));
    assertThrows(IllegalArgumentException.class, () -> constant.over("a", 1, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> constant.over("a", 1, 2).over("a", 1, 2));
    String message =
        assertThrows(IllegalArgumentException.class, () -> constant.over("a", -2, -1).run())
            .getMessage();
    assertTrue(message.contains("a=-1.5") && message.contains("positive"), message);
  }
}
