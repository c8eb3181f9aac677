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
import org.silverpep.internal.exact.audit.Ends;
import org.silverpep.internal.exact.audit.EvidenceKind;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;

/** The one rule for the status. */
class FindingsTest {
  private final AtomicLong nanos = new AtomicLong();
  private final SolveContext context =
      new SolveContext(
          SolveOptions.defaults().withClock(nanos::get).withTimeLimit(Duration.ofSeconds(10)));

  private static Upper upper(double value, EvidenceKind evidence) {
    return new Upper(Ends.of(value, evidence), Map.of(), null);
  }

  private Findings checked(double lower, double upper, double constant) {
    Findings findings = new Findings(constant, context);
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
      double lower, double upper, double constant, SolveStatus status) {
    assertEquals(status, checked(lower, upper, constant).result().status());
  }

  @Test
  void aValueThatVanishesHasAnAbsoluteWidth() {
    Findings findings = checked(0, 1e-12, 0);
    findings.vanishes(1e-6);
    assertEquals(SolveStatus.INACCURATE, findings.result().status());
    findings.vanishes(1);
    assertEquals(SolveStatus.OPTIMAL, findings.result().status());
  }

  @Test
  void anOpenBracketIsBlamedOnTheClockOnlyOnceTheTimeIsUp() {
    nanos.set(9_000_000_000L);
    assertFalse(context.stop());
    assertEquals(SolveStatus.INACCURATE, checked(1, 2, 0).result().status());
    nanos.set(10_000_000_000L);
    assertTrue(context.stop());
    assertEquals(SolveStatus.TIME_LIMIT, checked(1, 2, 0).result().status());
    assertEquals(SolveStatus.OPTIMAL, checked(1, 1, 0).result().status());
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
    assertEquals(EvidenceKind.ESTIMATED, findings.result().upper().evidence());
    findings.offer(upper(1.00000005, EvidenceKind.CHECKED));
    assertEquals(EvidenceKind.CHECKED, findings.result().upper().evidence());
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
    assertEquals(SolveStatus.INACCURATE, findings.result().status());
  }
}
