package org.silverpep.internal.exact.induction;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.induction.Definitions.InterpolationPoint;
import org.silverpep.internal.exact.induction.Definitions.Minorant;
import org.silverpep.internal.exact.induction.Definitions.StepBlock;
import org.silverpep.internal.exact.induction.Definitions.SymbolicIterate;
import org.silverpep.internal.run.Deadline;

/**
 * The step of the block lemma, for every R = 1/ε ≥ 1. A left block ends at m, one step leads on to
 * q, and a right block runs from q to b. Each has the sum U = R − 1, and the whole has W = ρR − 1.
 */
final class LevelGluing {
  static final Laurent R = Laurent.EPSILON.power(-1);
  private static final Laurent U = R.minus(Laurent.ONE);
  private static final Laurent W = R.times(Laurent.RHO).minus(Laurent.ONE);
  private static final ParameterBox BOX = new ParameterBox(Surd.ONE, Surd.ONE);

  private LevelGluing() {}

  /** Returns why the whole's claim does not follow from the parts', with this step between them. */
  static Optional<String> fault(Laurent step, Function<StepBlock, Symbolic> claim, Deadline stop) {
    Laurent rho = Laurent.RHO;
    List<Laurent> ofGAndS = List.of(U, step, U);
    List<Laurent> ofE =
        List.of(step.times(Laurent.EPSILON), U.times(Laurent.EPSILON), U.times(rho));
    if (!isConvex(ofGAndS, stop) || !isConvex(ofE, stop)) {
      return Optional.of("a minorant of the whole is no convex combination");
    }
    InterpolationPoint a = new InterpolationPoint(Symbolic.vector("x"), Symbolic.value("h"));
    StepBlock left = StepBlock.unknown(U, a, "l");
    SymbolicIterate m = left.end();
    InterpolationPoint q = m.step(step, Symbolic.vector("s"), "q");
    Minorant atQ = q.tangent(Symbolic.vector("s"));
    StepBlock right = StepBlock.unknown(U, q, "r");
    SymbolicIterate b = right.end();

    // The means divide by W. So the whole has its vectors times W, and its numbers and B times W².
    Laurent square = W.times(W);
    StepBlock whole =
        new StepBlock(
            W,
            new InterpolationPoint(a.y().times(W), a.value().times(square)),
            new SymbolicIterate(
                b.x().times(W), b.g().times(W), b.f().times(square), b.h().times(square)),
            scaledMean(ofGAndS, List.of(left.g(), m.tangent(), right.g())),
            scaledMean(ofGAndS, List.of(left.s(), atQ, right.s())),
            scaledMean(ofE, List.of(atQ, right.s(), right.e())));
    Symbolic move = whole.g().slope().plus(whole.s().slope()).times(W);
    if (!whole.start().y().minus(move).equals(whole.end().x())) {
      return Optional.of("the whole does not move by W (G + S)");
    }

    // Some weights divide by the step, so the identity is multiplied by that too.
    Identity identity = new Identity(claim.apply(whole).times(step), BOX, stop);
    Laurent scale = square.times(step);
    Laurent ru = square.times(R).times(U);
    identity.use("the left block", scale, claim.apply(left));
    identity.use("the right block", scale.times(rho).times(rho), claim.apply(right));
    identity.use("f(b,m)", scale.times(R), m.tangent().gap(b.ofF()));
    identity.use("f(m,b)", scale.times(rho), b.tangent().gap(m.ofF()));
    identity.use("f(m,Gr)", scale.times(rho).times(U), right.g().gap(m.ofF()));
    identity.use("f(b,Gr)", scale.times(rho).times(U), right.g().gap(b.ofF()));
    identity.use("h(m,q)", scale.times(R), atQ.gap(m.ofH()));
    identity.use("h(q,El)", ru, left.e().gap(q));
    identity.use("h(m,El)", ru.times(step.minus(Laurent.ONE)), left.e().gap(m.ofH()));
    identity.use("h(m,Sr)", ru, right.s().gap(m.ofH()));
    identity.use("h(q,Sr)", square.times(rho).times(U), right.s().gap(q));
    return identity.fault();
  }

  private static boolean isConvex(List<Laurent> weights, Deadline stop) {
    return weights.stream().allMatch(weight -> BOX.provesNonNegative(weight, stop))
        && weights.stream().reduce(Laurent.ZERO, Laurent::plus).equals(W);
  }

  private static Minorant scaledMean(List<Laurent> weights, List<Minorant> parts) {
    Symbolic slope = Symbolic.ZERO;
    Symbolic offset = Symbolic.ZERO;
    for (int k = 0; k < parts.size(); k++) {
      slope = slope.plus(parts.get(k).slope().times(weights.get(k)));
      offset = offset.plus(parts.get(k).offset().times(weights.get(k)));
    }
    return new Minorant(slope, offset.times(W));
  }
}
