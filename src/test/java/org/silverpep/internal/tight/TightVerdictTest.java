package org.silverpep.internal.tight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.exact.Check;
import org.silverpep.internal.exact.SilverSteps;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.LineClaim;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.exact.line.Segment;
import org.silverpep.internal.exact.line.StepTree;
import org.silverpep.internal.exact.line.TightInequalities;
import org.silverpep.internal.run.Deadline;

class TightVerdictTest {
  private static final Deadline NEVER = Deadline.none();
  private static final Surd TINY = Surd.of(0x1p-200);
  private static final LineProof PROOF = TightSearch.silver(3, NEVER);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6, 12})
  void theRateOfOneLevelIsProved(int k) {
    assertTrue(TightVerdict.silver(k, false, NEVER).verified());
  }

  @Test
  void aFalseValueIsRejected() {
    assertEquals(
        List.of("instance", "identity"), failed(withRate(PROOF.claim().rate().plus(TINY))));
    assertEquals(List.of("identity"), failed(withRate(PROOF.claim().rate().minus(TINY))));
    assertEquals(List.of("steps"), failed(withRate(Surd.ZERO)));
    assertEquals(
        List.of("instance"),
        failed(
            new LineProof(
                PROOF.claim(), PROOF.slope().plus(TINY), PROOF.segments(), PROOF.multipliers())));
  }

  @Test
  void anyChangedMultiplierIsRejected() {
    for (String name : PROOF.multipliers().keySet()) {
      assertFalse(TightVerdict.of(3, changed(name, TINY), NEVER).verified(), name);
    }
    assertEquals(
        Optional.of("there is no inequality h(0,1)"), changed("h(0,1)", TINY).fault(NEVER));
    assertEquals(
        Optional.of("the multiplier of f(1,0) is negative"),
        changed("f(1,0)", Surd.of(-9)).fault(NEVER));
  }

  @Test
  void aTrueProofOfOtherStepsIsNotOneOfSilver() {
    assertFalse(TightVerdict.of(4, PROOF, NEVER).verified());
    LineProof other = TightSearch.prove(true, steps(1, 1, 1), NEVER).orElseThrow();
    assertEquals(
        Optional.of("the proof is of other steps"),
        Check.firstFault(TightVerdict.of(2, other, NEVER).checks()));
    LineProof plain = TightSearch.prove(false, new SilverSteps(2), NEVER).orElseThrow();
    assertFalse(TightVerdict.of(2, plain, NEVER).verified());
  }

  /** With no step the half-line is the zero vector, along which every form vanishes. */
  @Test
  void whatTheIdentityAssumesIsChecked() {
    Map<String, Surd> weights = Map.of("f(*,0)", Surd.of(50));
    LineClaim none = new LineClaim(true, List.of(), Surd.of(1, 0, 100));
    assertEquals(List.of("steps"), failed(new LineProof(none, List.of(), weights)));
    assertEquals(List.of("steps"), failed(oneStep(Surd.of(-1))));
    StepTree one = StepTree.of(steps(1));
    LineClaim four = new LineClaim(true, steps(1, 1, 1, 1), Surd.of(1, 0, 16));
    Segment open = new Segment(Surd.ONE, one, false);
    for (List<Segment> segments :
        List.of(
            List.of(new Segment(Surd.ONE, one, true), open),
            List.of(new Segment(Surd.ZERO, StepTree.of(steps(1, 1)), false), open),
            List.of(open))) {
      assertEquals(List.of("steps"), failed(new LineProof(four, segments, Map.of())));
    }
  }

  /** Past 3/2 these weights are still positive and meet every equation, but the rate is larger. */
  @Test
  void weightsThatOnlyMeetTheEquationsAreRejected() {
    assertEquals(Optional.empty(), oneStep(Surd.of(1.5)).fault(NEVER));
    assertEquals(
        Optional.of("what remains is not a sum of squares"),
        oneStep(Surd.of(1.5).plus(TINY)).fault(NEVER));
  }

  @Test
  void aLargeFormThatIsIndefiniteIsRejected() {
    List<Segment> segments = new ArrayList<>(PROOF.segments());
    segments.add(new Segment(Surd.of(9), StepTree.silver(3), false));
    List<Surd> steps = new ArrayList<>(new SilverSteps(4));
    steps.set(7, Surd.of(9));
    Surd rate = LineClaim.lineRate(true, StepTree.of(steps).sum());
    TightInequalities all = new TightInequalities(true, segments);
    MultiplierConditions conditions = new MultiplierConditions(all, rate, all.rows().keySet());
    MarginProgram solved =
        MarginProgram.of(conditions, conditions.rows.keySet(), 1e-6, NEVER).orElseThrow();
    Map<String, Surd> weights =
        conditions.exact(solved.multipliers(), List.of(), 28, NEVER).orElseThrow();
    List<Check> checks =
        new LineProof(new LineClaim(true, steps, rate), segments, weights).checks(NEVER);
    assertEquals(Optional.of("what remains is not a sum of squares"), checks.get(4).fault());
  }

  @Test
  void aBlockOfOtherStepsWithTheSameSumIsRejected() {
    Segment swapped = new Segment(Surd.TWO, StepTree.of(steps(1.25, 3, 1.25)), false);
    LineClaim claim = new LineClaim(true, steps(2, 1.25, 3, 1.25), Surd.of(1, 0, 30));
    assertTrue(failed(new LineProof(claim, List.of(swapped), Map.of())).contains("blocks"));
  }

  @Test
  void thinningKeepsAProof() {
    TightVerdict sparse = TightVerdict.silver(2, true, NEVER);
    assertTrue(sparse.verified());
    assertTrue(sparse.proof().multipliers().size() <= 18);
  }

  private static List<Surd> steps(double... steps) {
    return Arrays.stream(steps).mapToObj(Surd::of).toList();
  }

  private static List<String> failed(LineProof proof) {
    List<String> failed =
        proof.checks(NEVER).stream()
            .filter(check -> check.fault().isPresent())
            .map(Check::name)
            .toList();
    assertEquals(failed.isEmpty(), proof.fault(NEVER).isEmpty());
    return failed;
  }

  private static LineProof withRate(Surd rate) {
    return new LineProof(
        new LineClaim(true, PROOF.claim().steps(), rate), PROOF.segments(), PROOF.multipliers());
  }

  private static LineProof changed(String name, Surd change) {
    Map<String, Surd> weights = new LinkedHashMap<>(PROOF.multipliers());
    weights.merge(name, change, Surd::plus);
    return new LineProof(PROOF.claim(), PROOF.segments(), weights);
  }

  private static LineProof oneStep(Surd a) {
    return new LineProof(
        new LineClaim(true, List.of(a), Surd.of(0.25).over(a)),
        List.of(new Segment(a, StepTree.EMPTY, false)),
        Map.of("f(*,0)", a, "f(*,1)", a, "f(0,1)", a, "h(*,1)", a.plus(a)));
  }
}
