package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class RandomModelsTest {
  static IntStream seeds() {
    return IntStream.range(0, 3 * KnownModel.values().length);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomModelClosesOnItsKnownValue(int seed) {
    RandomModels.Trial trial = RandomModels.trial(seed, 5);
    assertEquals(RandomModels.Grade.CLOSED, trial.grade(), trial.description());
  }

  /** The model stays the same while L, R and the objective's weight run from 1e-6 to 1e6. */
  @ParameterizedTest
  @EnumSource(KnownModel.class)
  void theUnitsDoNotMatter(KnownModel model) {
    for (int units = 0; units < 4; units++) {
      RandomModels.Trial trial = RandomModels.trial(model, new Draw(1000, units, 6, 5), units);
      assertEquals(RandomModels.Grade.CLOSED, trial.grade(), trial.description());
    }
  }
}
