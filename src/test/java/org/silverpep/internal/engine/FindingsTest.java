package org.silverpep.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The one rule for the status. */
class FindingsTest {
  private final AtomicLong nanos = new AtomicLong();
  private final Watch watch =
      new Watch(Controls.defaults().withClock(nanos::get).withTimeLimit(Duration.ofSeconds(10)));

  private static Upper upper(double value, Footing footing) {
    return new Upper(value, footing, Map.of(), null);
  }

  private Findings checked(double lower, double upper, double constant) {
    Findings findings = new Findings(constant, watch);
    findings.offer(new Lower(lower, Footing.CHECKED, null));
    findings.offer(upper(upper, Footing.CHECKED));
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
    findings.offer(upper(0.99999999, Footing.ESTIMATED));
    assertEquals(upper(2, Footing.CHECKED), findings.result().upper());
  }

  @Test
  void anEstimateIsUsedOnlyWhereCheckedEndsFallShort() {
    Findings findings = checked(1, 2, 0);
    findings.offer(upper(1.00000001, Footing.ESTIMATED));
    assertEquals(Footing.ESTIMATED, findings.result().upper().footing());
    findings.offer(upper(1.00000005, Footing.CHECKED));
    assertEquals(Footing.CHECKED, findings.result().upper().footing());
  }

  @Test
  void checkedEndsThatCrossGiveNoAnswer() {
    assertEquals(
        new Result(Verdict.INACCURATE, Lower.NONE, Upper.NONE, Lower.NONE),
        checked(1.00000001, 1, 0).result());
  }

  @Test
  void aRayYieldsToACheckedEnd() {
    Findings findings = checked(1, 2, 0);
    findings.offerRay(Verdict.UNBOUNDED);
    findings.offerRay(Verdict.INFEASIBLE);
    assertEquals(Verdict.INACCURATE, findings.result().verdict());
  }
}
