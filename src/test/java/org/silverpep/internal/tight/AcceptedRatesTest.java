package org.silverpep.internal.tight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.exact.SilverSteps;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.LineClaim;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.exact.line.StepTree;
import org.silverpep.internal.exact.silver.SilverVerdict;
import org.silverpep.internal.run.Deadline;

/** Sets the rates that the checker accepts against runs on real functions of one variable. */
class AcceptedRatesTest {
  private static final Deadline NEVER = Deadline.none();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void noRunExceedsAnAcceptedRateAndOneReachesIt(boolean composite) {
    Random random = new Random(7);
    int accepted = 0;
    int refuted = 0;
    for (int trial = 0; trial < 40; trial++) {
      List<Surd> steps =
          random.ints(1 + random.nextInt(4), 1, 15).mapToObj(i -> Surd.of(i, 0, 6)).toList();
      double line = LineClaim.lineRate(composite, StepTree.of(steps).sum()).doubleValue();
      double worst = worst(composite, steps, line, random);
      Optional<LineProof> proof = TightSearch.prove(composite, steps, NEVER);
      if (proof.isPresent()) {
        accepted++;
        assertEquals(1, worst / proof.get().claim().rate().doubleValue(), 1e-12, steps.toString());
      }
      refuted += worst > line * (1 + 1e-9) ? 1 : 0;
    }
    assertTrue(accepted >= 15 && refuted >= 5, accepted + " accepted, " + refuted + " refuted");
  }

  @Test
  void noRunExceedsThePapersBound() {
    Random random = new Random(8);
    for (int k = 1; k <= 4; k++) {
      double line = 0.25 / (Math.pow(1 + Math.sqrt(2), k) - 1);
      double worst = worst(true, new SilverSteps(k), line, random);
      assertEquals(1, worst / line, 1e-12);
      assertTrue(worst <= SilverVerdict.verify(k).bound().upper());
    }
  }

  /**
   * Tries the instance on a line, x^2/2, and f with gradients clipped to [low, high] beside l1
   * terms.
   */
  private static double worst(boolean composite, List<Surd> steps, double line, Random random) {
    double worst =
        composite ? gap(steps, 0, 0, 0, 2 * line, 1e9) : gap(steps, 1, 1, 2 * line, 0, 0);
    worst = Math.max(worst, gap(steps, 1, 9, 9, 0, 0));
    for (int trial = 0; trial < 2000; trial++) {
      double up = composite ? random.nextDouble() * random.nextInt(2) / 4 : 0;
      double down = composite ? random.nextDouble() : 0;
      double curvature = Math.min(1, 2 * random.nextDouble());
      worst =
          Math.max(
              worst, gap(steps, curvature, random.nextDouble(), random.nextDouble(), up, down));
    }
    return worst;
  }

  /**
   * Runs from 1, with f'(x) = curvature x clipped to [-low, high], and h(x) = max(up x, -down x).
   */
  private static double gap(
      List<Surd> steps, double curvature, double low, double high, double up, double down) {
    double x = 1;
    for (Surd step : steps) {
      double a = step.doubleValue();
      double y = x - a * Math.max(-low, Math.min(high, curvature * x));
      x = y > 0 ? Math.max(0, y - a * up) : Math.min(0, y + a * down);
    }
    double g = Math.max(-low, Math.min(high, curvature * x));
    return (curvature == 0 ? 0 : g * x - g * g / (2 * curvature)) + Math.max(up * x, -down * x);
  }
}
