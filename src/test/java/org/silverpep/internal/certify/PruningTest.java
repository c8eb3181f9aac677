package org.silverpep.internal.certify;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PruningTest {
  /** Here a set of inequalities is a proof if it holds 3 and one of 7 and 20. */
  @Test
  void onlyWhatAProofNeedsIsKeptAndTheLighterGoesFirst() {
    Set<Integer> all = IntStream.range(0, 30).boxed().collect(Collectors.toSet());
    Set<Integer> kept =
        Pruning.<Integer, Set<Integer>>lightestFirst(
            all,
            rows -> rows.stream().collect(Collectors.toMap(row -> row, row -> 1.0 + row)),
            rows ->
                Optional.of(rows).filter(r -> r.contains(3) && (r.contains(7) || r.contains(20))),
            40);
    assertEquals(Set.of(3, 20), kept);
  }
}
