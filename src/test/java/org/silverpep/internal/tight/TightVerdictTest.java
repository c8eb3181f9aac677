package org.silverpep.internal.tight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.exact.line.Segment;
import org.silverpep.internal.exact.line.StepTree;

class TightVerdictTest {
  private static final Surd TINY = Surd.of(0x1p-200);

  private final LineProof proof = TightVerdict.silver(3, false).proof();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6, 12})
  void theConjecturedRateIsProved(int k) {
    assertTrue(TightVerdict.silver(k, false).verified());
  }

  @Test
  void aFalseValueIsRejected() {
    LineProof above = new LineProof(proof.segments(), proof.rate().plus(TINY), proof.multipliers());
    LineProof below =
        new LineProof(proof.segments(), proof.rate().minus(TINY), proof.multipliers());
    assertTrue(above.instanceFault().isPresent());
    assertTrue(below.identityFault().isPresent());
    assertFalse(TightVerdict.of(3, above).verified());
    assertFalse(TightVerdict.of(3, below).verified());
  }

  @Test
  void anyChangedMultiplierIsRejected() {
    for (String name : proof.multipliers().keySet()) {
      assertFalse(TightVerdict.of(3, changed(name, TINY)).verified(), name);
    }
    assertEquals(Optional.of("there is no inequality h(0,1)"), changed("h(0,1)", TINY).fault());
    assertEquals(
        Optional.of("the multiplier of f(1,0) is negative"),
        changed("f(1,0)", Surd.of(-9)).fault());
  }

  /** Past 3/2 these weights are still positive and meet every equation, but the rate is larger. */
  @Test
  void weightsThatOnlyMeetTheEquationsAreRejected() {
    assertEquals(Optional.empty(), oneStep(Surd.of(1.5)).fault());
    assertEquals(
        Optional.of("what remains is not a sum of squares"),
        oneStep(Surd.of(1.5).plus(TINY)).fault());
  }

  @Test
  void aLargeFormThatIsIndefiniteIsRejected() {
    List<Segment> segments = new ArrayList<>(proof.segments());
    segments.add(new Segment(Surd.of(9), StepTree.silver(3), false));
    MultiplierConditions conditions = new MultiplierConditions(segments, 1);
    MarginProgram interior =
        MarginProgram.of(conditions, conditions.rows.keySet(), 1e-6).orElseThrow();
    Map<String, Surd> weights = new Rounding(conditions, interior.multipliers()).exact(28);
    assertEquals(
        Optional.of("what remains is not a sum of squares"),
        new LineProof(segments, conditions.rate, weights).identityFault());
  }

  @Test
  void aBlockOfOtherStepsWithTheSameSumIsRejected() {
    Segment swapped = new Segment(Surd.TWO, StepTree.of(1.25, 3, 1.25), false);
    assertTrue(new LineProof(List.of(swapped), proof.rate(), Map.of()).blockFault().isPresent());
  }

  @Test
  void thinningKeepsAProof() {
    TightVerdict sparse = TightVerdict.silver(2, true);
    assertTrue(sparse.verified());
    assertTrue(sparse.proof().multipliers().size() <= 18);
  }

  private LineProof changed(String name, Surd change) {
    Map<String, Surd> weights = new LinkedHashMap<>(proof.multipliers());
    weights.merge(name, change, Surd::plus);
    return new LineProof(proof.segments(), proof.rate(), weights);
  }

  private static LineProof oneStep(Surd a) {
    return new LineProof(
        List.of(new Segment(a, StepTree.EMPTY, false)),
        Surd.of(0.25).over(a),
        Map.of("f(*,0)", a, "f(*,1)", a, "f(0,1)", a, "h(*,1)", a.plus(a)));
  }
}
