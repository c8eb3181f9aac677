package org.silverpep.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.silverpep.internal.audit.Ends;
import org.silverpep.internal.audit.EvidenceKind;

/** The one rule for the status. */
class FindingsTest {
  private final AtomicLong nanos = new AtomicLong();
  private final Watch watch =
      new Watch(Controls.defaults().withClock(nanos::get).withTimeLimit(Duration.ofSeconds(10)));

  private static Upper upper(double value, EvidenceKind footing) {
    return new Upper(Ends.of(value, footing), Map.of(), null);
  }

  private Findings checked(double lower, double upper, double constant) {
    Findings findings = new Findings(constant, watch);
    findings.offer(new Lower(Ends.of(lower + constant, EvidenceKind.CHECKED), null));
    findings.offer(upper(upper + constant, EvidenceKind.CHECKED));
    return findings;
  }

  @ParameterizedTest
  @CsvSource({
    "1,1.00000005,0,OPTIMAL",
    "1,1.000005,0,NEAR_OPTIMAL",
    "1,1.1,0,INACCURATE",
    "1,1.1,1e9,INACCURATE",
    "1,1.00000005,-0.999,INACCURATE",
    "0,1e-30,0,INACCURATE"
  })
  void theWidthCountsWithAndWithoutTheConstant(
      double lower, double upper, double constant, Verdict verdict) {
    assertEquals(verdict, checked(lower, upper, constant).result().verdict());
  }

  @Test
  void aValueThatVanishesHasAnAbsoluteWidth() {
    Findings findings = checked(0, 1e-12, 0);
    findings.vanishes(1e-6);
    assertEquals(Verdict.INACCURATE, findings.result().verdict());
    findings.vanishes(1);
    assertEquals(Verdict.OPTIMAL, findings.result().verdict());
  }

  @Test
  void anOpenBracketIsBlamedOnTheClockOnlyOnceTheTimeIsUp() {
    nanos.set(9_000_000_000L);
    assertFalse(watch.stop());
    assertEquals(Verdict.INACCURATE, checked(1, 2, 0).result().verdict());
    nanos.set(10_000_000_000L);
    assertTrue(watch.stop());
    assertEquals(Verdict.TIME_LIMIT, checked(1, 2, 0).result().verdict());
    assertEquals(Verdict.OPTIMAL, checked(1, 1, 0).result().verdict());
  }

  @Test
  void anEstimateThatCrossesACheckedEndIsDropped() {
    Findings findings = checked(1, 2, 0);
    findings.offer(upper(0.99999999, EvidenceKind.ESTIMATED));
    assertEquals(2, findings.result().upper().value());
  }

  @Test
  void anEstimateIsUsedOnlyWhereCheckedEndsFallShort() {
    Findings findings = checked(1, 2, 0);
    findings.offer(upper(1.00000001, EvidenceKind.ESTIMATED));
    assertEquals(EvidenceKind.ESTIMATED, findings.result().upper().footing());
    findings.offer(upper(1.00000005, EvidenceKind.CHECKED));
    assertEquals(EvidenceKind.CHECKED, findings.result().upper().footing());
  }

  @Test
  void checkedEndsThatCrossAreAFault() {
    assertThrows(IllegalStateException.class, () -> checked(1.00000001, 1, 0).result());
  }

  @Test
  void anEstimatedRayYieldsToACheckedEnd() {
    Findings findings = checked(1, 2, 0);
    findings.offer(new Lower(Ends.of(Double.POSITIVE_INFINITY, EvidenceKind.ESTIMATED), null));
    findings.offer(upper(Double.NEGATIVE_INFINITY, EvidenceKind.ESTIMATED));
    assertEquals(Verdict.INACCURATE, findings.result().verdict());
  }
}
