package org.silverpep.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Momentum;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** Searches with memory, and for the largest of several rates. */
class DesignTest {
  private static final Setting GD = Setting.DEFAULT.withMethod(Method.GD);

  static Stream<Arguments> published() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/reference/design.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .filter(cells -> Integer.parseInt(cells[6]) <= 5)
        .map(
            cells ->
                Arguments.of(
                    Setting.DEFAULT
                        .withMethod(Method.valueOf(cells[0].toUpperCase(Locale.ROOT)))
                        .withStrongConvexity(Double.parseDouble(cells[1]))
                        .withMetric(Metric.valueOf(cells[2].toUpperCase(Locale.ROOT)))
                        .withInitial(Initial.valueOf(cells[3].toUpperCase(Locale.ROOT)))
                        .withStart(cells[4].endsWith("start")),
                    cells[4].equals("last") ? Iterate.LAST : Iterate.BEST,
                    Integer.parseInt(cells[6]),
                    new BigDecimal(cells[7])));
  }

  @ParameterizedTest
  @MethodSource("published")
  void plainStepsDescendToThePublishedOptimum(
      Setting setting, Iterate iterate, int n, BigDecimal rate) {
    Optimizer.Result result =
        Optimizer.of(n)
            .setting(setting)
            .iterate(iterate)
            .fullMemory()
            .from(Schedules.constant(n, 1))
            .rounds(0)
            .run();
    WorstCase found = result.worstCase();
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(
        rate.doubleValue(), found.rate(), 1e-6 * found.rate() + rate.ulp().doubleValue() / 2);
    assertEquals(
        found.rate(),
        Analysis.of(found.schedule()).setting(setting).iterate(iterate).solve().rate());
  }

  @Test
  void randomStartsRecoverOptista() {
    double rate = Analysis.of(Schedules.of(Momentum.OPTISTA, 3)).solve().rate();
    Optimizer search = Optimizer.of(3).fullMemory().randomStartsOnly().starts(2).rounds(0);
    assertEquals(rate, search.run().worstCase().rate(), 1e-6 * rate);
  }

  static Stream<Arguments> settings() {
    return Stream.of(
        Arguments.of(
            Setting.DEFAULT.withMetric(Metric.GRADIENT).withInitial(Initial.GAP), Iterate.LAST),
        Arguments.of(
            Setting.DEFAULT.withStrongConvexity(0.2).withMetric(Metric.DISTANCE), Iterate.LAST),
        Arguments.of(Setting.DEFAULT.withMethod(Method.PROJECTED), Iterate.AVERAGE),
        Arguments.of(Setting.DEFAULT.withProblemClass(ProblemClass.QUADRATIC), Iterate.LAST),
        Arguments.of(Setting.DEFAULT, Iterate.BEST),
        Arguments.of(GD.withMetric(Metric.GRADIENT), Iterate.BEST));
  }

  @ParameterizedTest
  @MethodSource("settings")
  void moreMemoryIsNoWorse(Setting setting, Iterate iterate) {
    Optimizer search = Optimizer.of(2).setting(setting).iterate(iterate).starts(2).rounds(0);
    WorstCase steps = search.run().worstCase();
    WorstCase one = search.oneMomentumTerm().run().worstCase();
    WorstCase full = search.fullMemory().run().worstCase();
    assertTrue(one.rate() <= steps.rate() * (1 + 1e-5), one + " " + steps);
    assertTrue(full.rate() <= one.rate() * (1 + 1e-5), full + " " + one);
  }

  @Test
  void oneMomentumTermIsEnoughForOgmsRate() {
    double rate = Analysis.of(Schedules.of(Momentum.OGM, 3)).solve().rate();
    Optimizer search = Optimizer.of(3).setting(GD).oneMomentumTerm().from(Schedules.constant(3, 1));
    assertEquals(rate, search.rounds(0).run().worstCase().rate(), 1e-5 * rate);
  }

  /** One step a has the rate max(1 / (4a + 2), (1 - a)^2 / 2), so the two ends of c balance. */
  @Test
  void aMisjudgedStepBalancesTheEndsOfTheRange() {
    double below = 1;
    double above = 2;
    while (above - below > 1e-12) {
      double a = (below + above) / 2;
      if (1 / (4 * 0.8 * a + 2) > Math.pow(1 - 1.3 * a, 2) / 2) {
        below = a;
      } else {
        above = a;
      }
    }
    Optimizer.Result free =
        Optimizer.of(1).setting(GD).misjudged(0.8, 1.3).starts(1).rounds(0).run();
    assertEquals(below, free.worstCase().schedule().step(0), 1e-6);
    assertEquals(1 / (4 * 0.8 * below + 2), free.worstCase().rate(), 1e-6);
    assertEquals(1 / (4 * 0.8 * below + 2), largest(free.cases()), 1e-6);
    FamilyOptimizer.Result member =
        FamilyOptimizer.of(p -> Schedules.of(p.get("a")))
            .setting(GD)
            .over("a", 0.5, 2)
            .misjudged(0.8, 1.3)
            .run();
    assertEquals(below, member.parameters().get("a"), 1e-6);
  }

  private static double largest(List<Optimizer.Case> cases) {
    return cases.stream().mapToDouble(Optimizer.Case::ratio).max().orElseThrow();
  }

  @Test
  void noNearbyScheduleIsBetterAtAnyTime() {
    Optimizer.Result result = Optimizer.of(3).anytime().starts(2).rounds(0).run();
    Schedule found = result.worstCase().schedule();
    assertEquals(1.0 / 6, result.cases().get(0).reference(), 1e-7);
    Random random = new Random(1);
    for (int trial = 0; trial < 10; trial++) {
      double noise = trial == 0 ? 0 : 0.01;
      Schedule near =
          Schedules.of(
              Arrays.stream(found.steps()).map(a -> a + noise * random.nextGaussian()).toArray());
      double ratio = 0;
      for (int t = 1; t <= 3; t++) {
        ratio =
            Math.max(
                ratio,
                Analysis.of(near.prefix(t)).solve().rate() / result.cases().get(t - 1).reference());
      }
      assertTrue(trial == 0 ? ratio == largest(result.cases()) : ratio > largest(result.cases()));
    }
  }

  @Test
  void aSeriesContinuesTheShorterMethod() {
    Schedule two = Optimizer.of(2).setting(GD).fullMemory().rounds(0).run().worstCase().schedule();
    Optimizer three =
        Optimizer.of(3).setting(GD).fullMemory().randomStartsOnly().starts(1).rounds(0);
    assertEquals(0.0376923972, three.after(two).run().worstCase().rate(), 1e-7);
    assertThrows(IllegalArgumentException.class, () -> Optimizer.of(2).after(two));
  }

  @Test
  void aFamilyDescendsFromItsStart() {
    FamilyOptimizer family =
        FamilyOptimizer.of(p -> Schedules.of(p.get("a"), p.get("b")))
            .setting(GD)
            .over("a", 1, 3)
            .over("b", 1, 3);
    assertEquals(
        0.065945976, family.from(Map.of("a", 1.4, "b", 1.9)).run().worstCase().rate(), 1e-7);
    assertEquals(0.065945976, family.from(Schedules.of(1.4, 1.9)).run().worstCase().rate(), 1e-7);
    assertThrows(IllegalArgumentException.class, () -> family.from(Map.of("a", 7.0)).run());
    assertThrows(IllegalArgumentException.class, () -> family.from(Map.of("c", 1.0)).run());
  }

  /** The method is handed over first, and an interrupt then stops the last solve at once. */
  @Test
  void aStoppedLastSolveKeepsTheSearch() {
    List<Schedule> handed = new ArrayList<>();
    Optimizer.Result result =
        Optimizer.of(3)
            .from(Schedules.silver(3))
            .rounds(0)
            .whenFound(
                method -> {
                  handed.add(method);
                  Thread.currentThread().interrupt();
                })
            .run();
    assertTrue(Thread.interrupted());
    assertFalse(result.finished());
    assertEquals(handed, List.of(result.worstCase().schedule()));
    assertEquals(0.047831449, result.worstCase().rate(), 1e-7);
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertThrows(IllegalArgumentException.class, () -> Optimizer.of(33).fullMemory());
    assertThrows(IllegalArgumentException.class, () -> Optimizer.of(3).anytime(4));
    assertThrows(IllegalArgumentException.class, () -> Optimizer.of(3).misjudged(1.2, 0.8));
    assertThrows(IllegalArgumentException.class, () -> Optimizer.of(3).misjudged(0, 1));
  }
}
