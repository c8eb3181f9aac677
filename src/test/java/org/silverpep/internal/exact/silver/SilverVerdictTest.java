package org.silverpep.internal.exact.silver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.silverpep.internal.exact.Surd;

class SilverVerdictTest {
  private static final Surd TINY = Surd.of(1, 0, Long.MAX_VALUE);

  @Test
  void aCertificateOfAnotherShapeIsRefused() {
    SilverCertificate of = Gluing.certificate(2);
    assertFalse(SilverVerdict.of(3, of).verified());
    List<Surd> negative = of.steps().stream().map(Surd::negate).toList();
    SurdMatrix atStart = new SurdMatrix(of.mu().order());
    atStart.add(1, 0, Surd.ONE);
    for (SilverCertificate other :
        List.of(
            new SilverCertificate(negative, of.c(), of.power(), of.lambda(), of.mu(), of.slack()),
            new SilverCertificate(of.steps(), of.c(), Surd.HALF, of.lambda(), of.mu(), of.slack()),
            new SilverCertificate(of.steps(), of.c(), of.power(), of.lambda(), atStart, of.slack()),
            new SilverCertificate(
                of.steps(), of.c(), of.power(), of.lambda(), of.mu(), new SurdMatrix(2)))) {
      assertTrue(SilverVerdict.of(2, other).checks().get(0).fault().isPresent());
      assertFalse(SilverVerdict.of(2, other).verified());
    }
  }

  @Test
  void provesThePapersBound() {
    double rho = 1 + Math.sqrt(2);
    for (int k = 1; k <= 6; k++) {
      SilverVerdict verdict = SilverVerdict.verify(k);
      assertTrue(verdict.verified(), verdict.toString());
      double expected = rho / (Math.sqrt(2) * (4 * Math.pow(rho, k) - 2));
      assertEquals(expected, verdict.bound().upper(), 1e-14 * expected);
    }
  }

  @Test
  void anyChangedEntryIsCaught() {
    for (int i = 0; i <= 8; i++) {
      for (int j = 0; j <= 8; j++) {
        SilverCertificate changed = Gluing.certificate(3);
        // A larger corner leaves S positive semidefinite; a smaller one does not.
        changed.slack().add(i, j, i + j == 0 ? TINY.negate() : TINY);
        assertTrue(Signs.slackFault(changed.slack()).isPresent());
        assertTrue(new DescentIdentity(changed).fault().isPresent());
        if (i != j) {
          assertMultiplierMatters(true, i, j);
          assertMultiplierMatters(false, i, j);
        }
      }
    }
  }

  private static void assertMultiplierMatters(boolean smooth, int i, int j) {
    SilverCertificate changed = Gluing.certificate(3);
    SurdMatrix weights = smooth ? changed.lambda() : changed.mu();
    weights.add(i, j, TINY);
    assertTrue(new DescentIdentity(changed).fault().isPresent());
    assertFalse(SilverVerdict.of(3, changed).verified());
    weights.add(i, j, weights.get(i, j).plus(TINY).negate());
    assertTrue(Signs.multiplierFault(changed).isPresent());
  }

  @Test
  void aChangeThatKeepsTheValuesBalancedIsCaughtInTheProducts() {
    SilverCertificate changed = Gluing.certificate(2);
    changed.mu().addPair(1, 2, TINY);
    assertEquals(
        "the sides differ in <s[1], s[2]>", new DescentIdentity(changed).fault().orElseThrow());
  }

  @Test
  void zeroRowSumsAreNotEnough() {
    SurdMatrix slack = Gluing.certificate(2).slack();
    List<Surd> edge = List.of(Surd.ZERO, Surd.ONE, Surd.ONE.negate());
    slack.addOuter(Surd.of(-100, 0, 1), edge, edge);
    assertEquals(
        "the Schur complement is positive at (1,2)", Signs.slackFault(slack).orElseThrow());
  }

  @Test
  void arithmeticAgreesWithDoubles() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int a = random.nextInt(41) - 20;
      int b = random.nextInt(41) - 20;
      int d = 2 * random.nextInt(20) - 19;
      Surd x = Surd.of(a, b, d);
      double value = (a + b * Math.sqrt(2)) / d;
      assertEquals(value, x.roundedUp(), 1e-13);
      assertEquals((int) Math.signum(value), x.signum());
      Surd y = Surd.of(b, d, 7);
      assertEquals(x, x.times(y).over(y).plus(y).minus(y));
    }
    assertEquals(Math.nextUp(1.0 / 3), Surd.of(1, 0, 3).roundedUp());
  }
}
