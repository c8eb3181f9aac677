package org.silverpep.internal.exact.line;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.silverpep.internal.exact.SilverSteps;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.method.joins.Join;
import org.silverpep.internal.run.Deadline;
import org.silverpep.schedule.Schedules;

class BlockLemmasTest {
  private static final Deadline NEVER = Deadline.none();

  @Test
  void silverIsTheProductsSilverAndGluesAtEveryLevel() {
    List<Surd> steps = StepTree.silver(6).steps();
    assertEquals(new SilverSteps(6), steps);
    for (int t = 0; t < 63; t++) {
      assertEquals(Schedules.silver(63).step(t), steps.get(t).doubleValue(), 1e-13);
    }
    assertTrue(new BlockLemmas(true, NEVER).hold(StepTree.silver(40), false));
  }

  @Test
  void aTreeKeepsTheStepsInOrder() {
    List<Surd> given = new Random(2).ints(200, 1, 9).mapToObj(i -> Surd.of(i, 0, 3)).toList();
    assertEquals(given, StepTree.of(given).steps());
  }

  @Test
  void aJoinGluesUpToTheLengthThatIsBestForPlainGdAndNoFurther() {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      Join join = random.nextBoolean() ? Join.S : Join.F;
      double left = random.nextInt(4) * 30 * random.nextDouble();
      double right = random.nextInt(4) * 30 * random.nextDouble();
      double step = join.of(new double[] {left}, new double[] {right})[1];
      assertTrue(glues(join, left, step * (1 - 1e-14), right));
      assertFalse(glues(join, left, step * (1 + 1e-14), right));
    }
    assertTrue(glues(Join.F, 0, 1.5, 0));
    assertFalse(glues(Join.F, 0, Math.nextUp(1.5), 0));
  }

  /** The quadratic x^2/2 and l1 terms are run for real, and their minorants put into the claim. */
  @Test
  void theClaimOfOneStepHoldsOnRealRuns() {
    Random random = new Random(4);
    Surd step = Surd.ROOT_TWO;
    for (int trial = 0; trial < 200; trial++) {
      Surd curvature = Surd.of(random.nextInt(5), 0, 4);
      Surd slope = Surd.of(random.nextInt(4), 0, 4);
      SymbolicIterate start = iterate(Surd.of(random.nextInt(41) - 20, 0, 4), curvature, slope);
      Surd forward = start.x().get(0).minus(step.times(start.g().get(0)));
      Surd shrunk = abs(forward).minus(step.times(slope));
      Surd x = shrunk.signum() <= 0 ? Surd.ZERO : forward.signum() > 0 ? shrunk : shrunk.negate();
      SymbolicIterate end = iterate(x, curvature, slope);
      Minorant s = Minorant.ZERO.plus(step, end.ofH().tangent(number(forward.minus(x).over(step))));
      StepBlock block =
          new StepBlock(
              false, step, start.ofH(), end, Minorant.ZERO.plus(step, start.tangent()), s, s);
      GramExpression claim = block.claim();
      Surd products = claim.gradient(number(Surd.ONE)).get(0).times(Surd.HALF);
      assertTrue(block.hasItsShape() && products.plus(claim.values().get(0)).signum() >= 0);
    }
  }

  private static SymbolicIterate iterate(Surd x, Surd curvature, Surd slope) {
    return new SymbolicIterate(
        number(x),
        number(curvature.times(x)),
        new GramExpression(number(curvature.times(x).times(x).times(Surd.HALF)), Map.of()),
        new GramExpression(number(slope.times(abs(x))), Map.of()));
  }

  private static Combination number(Surd x) {
    return Combination.of(0).times(x);
  }

  private static Surd abs(Surd x) {
    return x.signum() < 0 ? x.negate() : x;
  }

  private static boolean glues(Join join, double left, double step, double right) {
    return BlockGluing.holds(
        true, join == Join.F, Surd.of(left), Surd.of(step), Surd.of(right), NEVER);
  }
}
