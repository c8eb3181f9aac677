package org.silverpep.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.silverpep.schedule.Iterate;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

class PrefixesTest {
  @Test
  void sharingSavesRoundsAndChangesNoRate() {
    Schedule silver = Schedules.silver(18);
    Analysis analysis = Analysis.of(silver).iterate(Iterate.AVERAGE).threads(1);
    int saved = 0;
    for (WorstCase shared : analysis.prefixes()) {
      WorstCase alone = analysis.schedule(silver.prefix(shared.schedule().n())).solve();
      Cases.assertOptimal(alone.rate(), shared, 2e-7);
      saved += alone.effort().rounds() - shared.effort().rounds();
    }
    assertTrue(saved > 0, "rounds saved: " + saved);
  }

  @Test
  void aStepOfZeroReusesTheAnswerWithItsEvidence() {
    WorstCase repeated = Analysis.of(Schedules.ofAnySign(1, 1, 0)).threads(1).prefixes().get(2);
    assertEquals(0, repeated.effort().iterations());
    assertEquals(0.125, repeated.proof().verify(), 1e-6);
    assertEquals(0.125, repeated.witnessFile().ratio(), 1e-6);
    assertArrayEquals(new double[] {-0.0625, -0.0625, -0.0625}, repeated.sensitivity(), 1e-3);
  }
}
