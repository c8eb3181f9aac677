package org.silverpep.internal.exact.induction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.silverpep.internal.exact.Check;
import org.silverpep.internal.exact.SilverSteps;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.line.LineClaim;
import org.silverpep.internal.exact.line.LineProof;
import org.silverpep.internal.exact.line.Segment;
import org.silverpep.internal.exact.line.StepTree;
import org.silverpep.internal.run.Deadline;

class InductionProofTest {
  private static final Deadline NEVER = Deadline.none();
  private static final InductionProof PROOF = InductionFile.stored();
  private static final Surd TINY = Surd.of(10, 0, 1).power(-30);
  private static final Laurent SMALL = Laurent.of(TINY);
  private static final ParameterBox UNIT = new ParameterBox(Surd.ONE, Surd.ONE);

  @Test
  void everyCheckHoldsAndTheFileReadsBack() {
    assertEquals(7, PROOF.checks(NEVER).size());
    assertEquals(Optional.empty(), Check.firstFault(PROOF.checks(NEVER)));
    assertEquals(PROOF, InductionFile.parse(InductionFile.text(PROOF)));
  }

  /**
   * The invariant telescopes, so the weights alone prove one level. That checker shares none of
   * this.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 9, 14})
  void theWeightsOfOneLevelPassTheCheckerOfThatLevel(int k) {
    Map<String, Surd> weights = new LinkedHashMap<>();
    addWeights(weights, k <= 3 ? "k" + k : "base", 0, k);
    for (int j = 3; j < k; j++) {
      addWeights(weights, j == k - 1 ? "closing" : "step", j, k);
    }
    List<Segment> segments =
        IntStream.range(0, k)
            .mapToObj(
                j -> new Segment(Surd.RHO.power(j - 1).plus(Surd.ONE), StepTree.silver(j), false))
            .toList();
    Surd rate = Surd.of(1, 0, 4).over(Surd.RHO.power(k).minus(Surd.ONE));
    LineClaim claim = new LineClaim(true, new SilverSteps(k), rate);
    assertEquals(Optional.empty(), new LineProof(claim, segments, weights).fault(NEVER));
  }

  /** There a block's minorants have the weight U, and its row holds U − 8 gaps of E as well. */
  private static void addWeights(Map<String, Surd> weights, String identity, int from, int k) {
    Laurent epsilon = Laurent.of(Surd.RHO.power(-from));
    Laurent eta = Laurent.of(Surd.RHO.power(Math.max(from, 3) - k));
    PROOF
        .identities()
        .get(identity)
        .forEach(
            (name, polynomial) -> {
              Surd weight =
                  polynomial.at(epsilon, eta).terms().values().stream()
                      .reduce(Surd.ZERO, Surd::plus);
              int level = from + Integer.parseInt(name.replaceAll(".*(\\d)\\)?", "$1"));
              Surd sum = Surd.RHO.power(level - 1).minus(Surd.ONE);
              int end = (1 << level) - 1;
              if (name.startsWith("block")) {
                weights.merge("block(" + end + ")", weight, Surd::plus);
                Surd spare = sum.minus(Surd.of(8));
                if (spare.signum() > 0) {
                  weights.merge(
                      "h(" + end + ",E" + end + ")", weight.times(spare).negate(), Surd::plus);
                }
                return;
              }
              String renamed =
                  Pattern.compile("([abGSE])(\\d)")
                      .matcher(name)
                      .replaceAll(
                          part -> {
                            int steps = 1 << (from + Integer.parseInt(part.group(2)));
                            String letter = part.group(1);
                            return letter.equals("a")
                                ? "" + steps / 2
                                : letter.replace("b", "") + (steps - 1);
                          });
              weights.merge(
                  renamed, name.matches(".*[GSE].*") ? weight.over(sum) : weight, Surd::plus);
            });
  }

  @ParameterizedTest
  @CsvSource({
    "k3,0,'h(a2,E3)'",
    "base,0,'h(a2,E3)'",
    "step,-1,'h(a1,E1)'",
    "closing,-1,'h(a1,E1)'"
  })
  void eachKindOfDamageFailsItsOwnCheck(String identity, int power, String unused) {
    Laurent tiny = Laurent.term(TINY, power, 0);
    assertFault("do not cancel", identity, Map.of("f(*,b0)", tiny));
    assertFault("non-negative", identity, Map.of(unused, tiny.negate()));
    assertFault("half-line", identity, Map.of("f(b0,b1)", tiny, "f(b1,b0)", tiny));
    assertFault("no inequality", identity, Map.of("f(b0,*)", tiny));
  }

  @Test
  void theStartIsNoPointOfH() {
    assertFault("no inequality", "k1", Map.of("h(b0,b1)", SMALL));
  }

  /** A change of this coefficient keeps every equation, so only the squares can reject it. */
  @ParameterizedTest
  @CsvSource({
    "base,0,1",
    "step,0,1e-30",
    "step,0,-1e-30",
    "closing,0,-1e-30",
    "step,1,1",
    "step,1,-1",
    "closing,1,-2"
  })
  void aChangedInvariantLeavesNoSumOfSquares(String identity, int power, double change) {
    Map<String, Laurent> invariant = new HashMap<>(PROOF.invariant());
    invariant.merge("gg", Laurent.term(Surd.of(change), power, 0), Laurent::plus);
    Check check = new InductionProof(invariant, PROOF.identities()).check(identity, NEVER);
    assertTrue(check.fault().orElseThrow().contains("sum of squares"), check.toString());
  }

  @Test
  void aChangeOfAnyWeightIsRejected() {
    Random random = new Random(5);
    PROOF
        .identities()
        .forEach(
            (identity, weights) -> {
              List<String> names = List.copyOf(weights.keySet());
              for (int trial = 0; trial < 4; trial++) {
                String name = names.get(random.nextInt(names.size()));
                List<Laurent.Powers> powers = List.copyOf(weights.get(name).terms().keySet());
                Laurent.Powers term = powers.get(random.nextInt(powers.size()));
                assertFault("", identity, Map.of(name, new Laurent(Map.of(term, TINY))));
              }
            });
  }

  @Test
  void aLongerStepOrAStrongerClaimDoesNotGlue() {
    Laurent step = Definitions.longStep(LevelGluing.R);
    assertEquals(
        Optional.of("a minorant of the whole is no convex combination"),
        LevelGluing.fault(step.plus(SMALL), Definitions.StepBlock::claim, NEVER));
    assertEquals(
        Optional.of("what remains is not shown to be a sum of squares"),
        LevelGluing.fault(
            step,
            b -> b.claim().minus(b.s().slope().halfSquare().times(b.sum().times(SMALL))),
            NEVER));
  }

  @Test
  void aDipAtOneInnerPointIsNotMissed() {
    Laurent u = Laurent.EPSILON.minus(Laurent.of(Surd.HALF));
    Laurent v = Laurent.ETA.minus(Laurent.of(Surd.HALF));
    Laurent bowl = u.times(u).plus(v.times(v));
    assertFalse(UNIT.provesNonNegative(bowl.minus(SMALL), NEVER));
    assertTrue(UNIT.provesNonNegative(bowl.plus(Laurent.of(Surd.of(0.125))), NEVER));
    Laurent falling = Laurent.EPSILON.power(-1).minus(Laurent.of(Surd.TWO));
    assertTrue(new ParameterBox(Surd.HALF, Surd.ONE).provesNonNegative(falling, NEVER));
    assertFalse(new ParameterBox(Surd.HALF.plus(TINY), Surd.ONE).provesNonNegative(falling, NEVER));
  }

  @Test
  void aZeroPivotNeedsAZeroRow() {
    Symbolic u = Symbolic.vector("u");
    Symbolic v = Symbolic.vector("v");
    assertTrue(new Identity(u.dot(v).times(SMALL).plus(v.dot(v)), UNIT, NEVER).fault().isPresent());
    assertEquals(Optional.empty(), new Identity(u.plus(v).halfSquare(), UNIT, NEVER).fault());
  }

  private static void assertFault(String reason, String identity, Map<String, Laurent> changes) {
    Map<String, Laurent> weights = new LinkedHashMap<>(PROOF.identities().get(identity));
    changes.forEach((name, change) -> weights.merge(name, change, Laurent::plus));
    Check check =
        new InductionProof(PROOF.invariant(), Map.of(identity, weights)).check(identity, NEVER);
    assertTrue(check.fault().orElseThrow().contains(reason), check.toString());
  }
}
