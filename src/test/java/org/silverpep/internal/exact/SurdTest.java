package org.silverpep.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SurdTest {
  @Test
  void floorsAndDoublesAreRightWhereTheTermsCancel() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      Surd x = Surd.of(random.nextInt(41) - 20, random.nextInt(41) - 20, 1 + random.nextInt(16));
      double expected =
          (x.a().doubleValue() + x.b().doubleValue() * Math.sqrt(2)) / x.d().doubleValue();
      for (int k = random.nextInt(60); k > 0; k--) {
        x = x.over(Surd.RHO);
        expected /= 1 + Math.sqrt(2);
      }
      assertEquals(expected, x.doubleValue(), 1e-12 * Math.abs(expected));
      assertTrue(Surd.of(x.roundedUp()).minus(x).signum() >= 0);
      assertTrue(Surd.of(Math.nextDown(x.roundedUp())).minus(x).signum() < 0);

      int shift = random.nextInt(200) - 10;
      Surd floor = new Surd(x.floor(shift), BigInteger.ZERO, BigInteger.ONE);
      Surd rest = x.times(Surd.of(Math.scalb(1.0, shift))).minus(floor);
      assertTrue(rest.signum() >= 0 && rest.minus(Surd.ONE).signum() < 0);
    }
  }

  @Test
  void equalNumbersAreEqualRecords() {
    assertEquals(Surd.of(-3, 1, 2), Surd.of(-12, 4, 8));
    assertEquals(Surd.of(-3, 0, 8), Surd.of(-0.375));
    assertEquals(Surd.ZERO, Surd.of(0, 0, 64));
    assertEquals("-sqrt(2)/3", Surd.of(0, 2, -6).toString());
  }
}
