package org.silverpep.app.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void printedBoundsEncloseTheValueTightly() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      double value = Math.pow(10, 80 * random.nextDouble() - 40);
      BigDecimal up = new BigDecimal(Decimals.up(value, 8));
      BigDecimal down = new BigDecimal(Decimals.down(value, 8));
      assertTrue(up.compareTo(new BigDecimal(value)) >= 0, () -> "up from " + value);
      assertTrue(down.compareTo(new BigDecimal(value)) <= 0, () -> "down from " + value);
      assertTrue(up.subtract(down).doubleValue() <= 1e-7 * value, () -> "width at " + value);
    }
  }

  @Test
  void notationFollowsTheSize() {
    assertEquals("0", Decimals.down(0, 8));
    assertEquals("0.25", Decimals.up(0.25, 8));
    assertEquals("1000", Decimals.up(999.99999, 4));
    assertEquals("2.722e18", Decimals.up(2.72124e18, 4));
    assertEquals("2.358e-29", Decimals.down(Math.pow(3, -60), 4));
    assertEquals("inf", Decimals.up(Double.POSITIVE_INFINITY, 8));
  }
}
