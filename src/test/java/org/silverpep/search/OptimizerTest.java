package org.silverpep.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.sdp.newton.Progress;
import org.silverpep.internal.search.optimizer.StartingSchedules;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class OptimizerTest {
  private static final Setting GD = Setting.DEFAULT.withMethod(Method.GD);

  @ParameterizedTest
  @CsvSource({"1,0.125", "2,0.065945976", "3,0.042893219", "4,0.031169779", "5,0.024070692"})
  void randomStartsReachTheOptimisedBasicSchedule(int n, double rate) {
    Optimizer.Result result = Optimizer.of(n).setting(GD).randomStartsOnly().run();
    assertTrue(result.finished());
    assertEquals(rate, result.worstCase().rate(), 1e-4 * rate);
  }

  static Stream<Arguments> references() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/reference/best-proximal.csv")).stream()
        .skip(1)
        .map(line -> line.split(",", -1))
        .map(cells -> Arguments.of(Integer.parseInt(cells[0]), Double.parseDouble(cells[1])));
  }

  @ParameterizedTest
  @MethodSource("references")
  void theStoredSchedulesMatchTheReference(int n, double rate) {
    assertTrue(Analysis.of(Schedules.bestKnown(n)).solve().rate() <= rate * (1 + 1e-6));
  }

  @Test
  void aSearchThatWasStoppedHasTheStatusOfOne() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertEquals(Status.TIME_LIMIT, Optimizer.of(2).monitor(cancelled).run().status());
    assertEquals(Status.OPTIMAL, Optimizer.of(1).starts(1).rounds(0).run().status());
  }

  @Test
  void findsTheBestProximalScheduleFromSilverAlone() {
    WorstCase found = Optimizer.of(3).from(Schedules.silver(3)).run().worstCase();
    assertEquals(0.047831449, found.rate(), 1e-6 * 0.047831449);
    assertEquals(found.rate(), Analysis.of(found.schedule()).solve().rate());
  }

  @Test
  void neverEndsWorseThanABuiltInSchedule() {
    for (Setting setting :
        List.of(
            GD,
            Setting.DEFAULT.withMetric(Metric.GRADIENT).withInitial(Initial.GAP),
            Setting.DEFAULT.withStrongConvexity(0.1).withMetric(Metric.DISTANCE),
            GD.withProblemClass(ProblemClass.QUADRATIC))) {
      double found = Optimizer.of(3).setting(setting).starts(2).rounds(0).run().worstCase().lower();
      for (Schedule builtIn : StartingSchedules.builtIn(3, setting.relativeMu())) {
        assertTrue(
            found <= Analysis.of(builtIn).setting(setting).solve().upper(),
            builtIn + " " + setting);
      }
    }
  }

  @Test
  void theSeedAloneDecidesTheResult() {
    Optimizer search = Optimizer.of(3).randomStartsOnly().starts(3).rounds(1).seed(7);
    assertEquals(
        search.threads(1).run().worstCase().schedule(),
        search.threads(3).run().worstCase().schedule());
  }

  @Test
  void aStoppedSearchKeepsTheBestSoFar() {
    AtomicInteger descents = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            descents.incrementAndGet();
          }

          @Override
          public boolean cancelled() {
            return descents.get() > 0;
          }
        };
    Optimizer.Result result = Optimizer.of(7).from(Schedules.silver(7)).monitor(impatient).run();
    assertFalse(result.finished());
    assertEquals(Status.OPTIMAL, result.worstCase().status());
    assertTrue(result.worstCase().rate() < 0.019);
    assertFalse(Optimizer.of(7).timeLimit(Duration.ofNanos(1)).run().finished());
  }

  static IntStream stored() {
    return IntStream.concat(IntStream.rangeClosed(1, 16), IntStream.of(31));
  }

  @ParameterizedTest
  @MethodSource("stored")
  void eachStoredScheduleIsCertifiedAtItsRecordedRate(int n) throws IOException {
    String line =
        Files.readAllLines(Path.of("src/main/resources/org/silverpep/schedule/best-known.csv"))
            .stream()
            .filter(each -> each.startsWith(n + ","))
            .findFirst()
            .orElseThrow();
    double recorded = Double.parseDouble(line.split(",", -1)[1]);
    WorstCase worst = Analysis.of(Schedules.bestKnown(n)).solve();
    assertEquals(n, worst.schedule().n());
    assertEquals(Status.OPTIMAL, worst.status());
    assertEquals(recorded, worst.rate(), 1e-6 * recorded);
    assertEquals(recorded, worst.certificate().verify(), 1e-6 * recorded);
    assertTrue(worst.upper() < Analysis.of(Schedules.obsS(n)).solve().lower());
  }
}
