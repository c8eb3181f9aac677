package org.silverpep.schedule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.silverpep.schedule.Schedules.Order;

class SchedulesTest {
  private static void assertInReference(Schedule schedule) throws IOException {
    boolean found =
        Files.readAllLines(Path.of("src/test/resources/reference/rates.csv")).stream()
            .skip(1)
            .map(line -> line.substring(line.lastIndexOf(',') + 1).split(" ", -1))
            .filter(steps -> steps.length == schedule.n())
            .anyMatch(
                steps ->
                    IntStream.range(0, steps.length)
                        .allMatch(
                            t ->
                                Math.abs(Double.parseDouble(steps[t]) - schedule.step(t)) < 1e-11));
    assertTrue(found, schedule + " " + Arrays.toString(schedule.steps()));
  }

  @Test
  void reproducesTheReferenceSchedules() throws IOException {
    for (Order order : Order.values()) {
      for (int n : new int[] {3, 7, 15}) {
        assertInReference(Schedules.chebyshev(n, 0, order));
      }
      assertInReference(Schedules.chebyshev(2, 0.1, order));
    }
    assertInReference(Schedules.silver(24));
    assertInReference(Schedules.obsF(20));
  }

  @Test
  void chebyshevHoldsAtTheEndsOfMu() {
    assertArrayEquals(new double[] {1, 1, 1, 1}, Schedules.chebyshev(4, 1).steps());
    double[] sorted = Schedules.chebyshev(2000, 1e-9).steps();
    Arrays.sort(sorted);
    assertArrayEquals(Schedules.chebyshev(2000, 1e-9, Order.ASCENDING).steps(), sorted);
  }

  @Test
  void obsIsSilverAtSilverLengths() {
    assertArrayEquals(Schedules.silver(127).steps(), Schedules.obsS(127).steps(), 1e-11);
    assertArrayEquals(new double[] {1.414214, 1.876768}, Schedules.obsF(2).steps(), 1e-6);
    assertArrayEquals(new double[] {1.5, 2.414214, 1.414214}, Schedules.obsG(3).steps(), 1e-6);
  }

  @Test
  void notesLengthsOutsideTheTheorem() {
    assertEquals(List.of(), Schedules.silver(15).notes());
    assertTrue(Schedules.silver(24).notes().get(0).contains("15 or 31"));
  }

  @Test
  void restartsSilverAfterABlock() {
    assertArrayEquals(
        Schedules.cycle(40, Schedules.silver(15).steps()).steps(),
        Schedules.silverRestart(40, 0.1).steps());
  }

  @Test
  void refusesBadStepsAndLengths() {
    for (double bad : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThrows(IllegalArgumentException.class, () -> Schedules.of(1, bad));
    }
    assertThrows(IllegalArgumentException.class, Schedules::of);
    assertThrows(IllegalArgumentException.class, () -> Schedules.silver(Integer.MAX_VALUE));
    assertThrows(IllegalArgumentException.class, () -> Schedules.obsF(65_535));
  }
}
