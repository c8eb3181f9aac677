package org.silverpep.app.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LookTest {
  @Test
  void noTwoCurvesShareAColour() {
    assertEquals(
        200,
        IntStream.range(0, 200)
            .map(group -> new Look(group, Series.Style.SOLID).colour())
            .distinct()
            .count());
  }
}
