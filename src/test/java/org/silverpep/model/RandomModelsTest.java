package org.silverpep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.silverpep.model.RandomTrial.Grade;
import org.silverpep.model.RandomTrial.Source;

class RandomModelsTest {
  static Stream<Source> sources() {
    return Source.all().stream();
  }

  @ParameterizedTest
  @MethodSource("sources")
  void noDrawIsWrongAndMostClose(Source source) {
    List<RandomTrial> trials =
        Stream.of(1, 2, 3).map(seed -> RandomTrial.of(source, source.draw(seed, 4), null)).toList();
    trials.forEach(trial -> assertNotEquals(Grade.WRONG, trial.grade(), trial.description()));
    long open = trials.stream().filter(trial -> trial.grade() == Grade.OPEN).count();
    assertTrue(open <= (source.kind().exact() || source.pepit() ? 1 : 0), trials.toString());
  }

  /** The model stays the same while L, R and the objective's weight run from 1e-6 to 1e6. */
  @ParameterizedTest
  @EnumSource(KnownModel.class)
  void theUnitsDoNotMatter(KnownModel model) {
    for (int units = 0; units < 4; units++) {
      RandomTrial trial =
          RandomTrial.of(new Source(model, false), new Draw(1000, units, 6, 5), null);
      assertEquals(Grade.CLOSED, trial.grade(), trial.description());
    }
  }
}
