package org.silverpep.proof;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Method;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.exact.form.Definite;
import org.silverpep.internal.exact.form.Stop;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class ChainCheckerTest {
  private static boolean passes(BooleanSupplier check) {
    try {
      return check.getAsBoolean();
    } catch (ProofException e) {
      return false;
    }
  }

  /** A short schedule goes to the dense checker, so the two bases can be compared on it. */
  @Test
  void agreesWithTheDenseCheckerOnTrueAndFalseClaims() {
    Random random = new Random(3);
    int[] counts = new int[2];
    for (int k = 0; k < 24; k++) {
      Setting setting =
          Setting.DEFAULT
              .withMethod(k % 2 == 0 ? Method.GD : Method.PROXIMAL)
              .withMetric(List.of(Metric.values()).get(k / 2 % 3))
              .withInitial(List.of(Initial.values()).get(k / 6 % 2))
              .withStrongConvexity(k < 12 && k != 8 && k != 9 ? 0 : 0.1);
      Schedule schedule = Schedules.of(random.doubles(4, 0.2, 1.9).toArray());
      Certificate proof =
          Analysis.of(schedule).setting(setting).tolerance(1e-3).solve().certificate();
      for (double noise : new double[] {0, 1e-7, 1e-5, 1e-4, 1e-3, 1e-2}) {
        List<Multiplier> moved =
            proof.multipliers().stream()
                .map(
                    m ->
                        new Multiplier(
                            m.function(),
                            m.i(),
                            m.j(),
                            m.weight() * (1 + noise * random.nextGaussian())))
                .toList();
        boolean dense = passes(() -> new Certificate(proof.claim(), moved).verify() > 0);
        Stop never = new Stop(() -> false);
        assertEquals(
            dense,
            passes(
                () -> ChainChecker.check(proof.claim(), moved, never) == Definite.Finding.PROVED),
            setting + " with noise " + noise);
        counts[dense ? 1 : 0]++;
      }
    }
    assertEquals(0, Arrays.stream(counts).filter(count -> count < 24).count());
  }
}
