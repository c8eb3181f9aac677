package org.silverpep.internal.exact.line;

import static org.silverpep.internal.exact.Surd.ONE;
import static org.silverpep.internal.exact.Surd.TWO;

import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.run.Deadline;

/**
 * The gluing of two blocks around one step. It derives the claim of the whole from those of the
 * parts, and checks that derivation: an error in a formula below can only make the check fail.
 *
 * <p>The left part ends at m and has the sum T. The step a leads to q, where h has the subgradient
 * s. The right part runs from q to n and has the sum U. The whole has the sum V.
 */
final class BlockGluing {
  private final Symbols symbols;
  private final Surd step;
  private final Surd sum;
  private final StepBlock left;
  private final StepBlock right;
  private final SymbolicIterate m;
  private final InterpolationPoint q;
  private final Minorant s;
  private GramExpression known = GramExpression.ZERO;
  private boolean signsHold = true;

  private BlockGluing(boolean composite, boolean closed, Surd leftSum, Surd step, Surd rightSum) {
    symbols = new Symbols(composite);
    this.step = step;
    sum = leftSum.plus(step).plus(rightSum);
    left =
        StepBlock.unknown(
            symbols, false, leftSum, new InterpolationPoint(symbols.vector(), symbols.valueOfH()));
    m = left.end();
    Combination slope = symbols.subgradient();
    q = new InterpolationPoint(m.x().plus(step.negate(), m.g().plus(slope)), symbols.valueOfH());
    s = q.tangent(slope);
    right = StepBlock.unknown(symbols, closed, rightSum, q);
  }

  /** Returns whether the claim of the whole follows from the claims of parts with these sums. */
  static boolean holds(
      boolean composite, boolean closed, Surd leftSum, Surd step, Surd rightSum, Deadline stop) {
    // The weight of an open right part divides by a - 1.
    Surd least = closed || rightSum.isZero() ? Surd.ZERO : ONE;
    return step.minus(least).signum() > 0
        && new BlockGluing(composite, closed, leftSum, step, rightSum).check(stop);
  }

  private boolean check(Deadline stop) {
    // Both kinds cancel the product of g[m] with the left part's E in the same way.
    Surd more = left.sum().plus(ONE);
    use(ONE, left.claim());
    use(more.over(step), left.e().gap(q));
    use(more.minus(more.over(step)), left.e().gap(m.ofH()));
    StepBlock whole = right.closed() ? close() : extend();
    GramExpression rest = whole.claim().minus(known);
    return signsHold
        && whole.hasItsShape()
        && rest.values().isZero()
        && rest.isSumOfSquares(0, symbols.vectorSizes().size(), stop);
  }

  /** At silver's steps these are the weights of Bok and Altschuler's gluing. */
  private StepBlock extend() {
    SymbolicIterate n = right.end();
    Surd u = right.sum();
    Surd reach = left.sum().plus(step);
    Surd back = left.sum().plus(ONE).times(reach).over(u.plus(step));
    Surd atM = u.isZero() ? Surd.ZERO : back.over(step.minus(ONE));
    Surd atN = reach.plus(back).over(u.plus(ONE));
    Surd forth = reach.plus(back).minus(atM.times(u));
    Surd weight = ONE.plus(atM).plus(atN);
    use(weight, right.claim());
    use(back, m.tangent().gap(n.ofF()));
    use(forth, n.tangent().gap(m.ofF()));
    use(atM, right.g().gap(m.ofF()));
    use(atN, right.g().gap(n.ofF()));

    Minorant rest = add(right.s(), step, s);
    use(back.over(step), rest.gap(m.ofH()));
    use(atN.minus(back.over(step)), right.s().gap(q));
    use(atM.minus(forth), rest.gap(n.ofH()));
    Surd share = ONE.over(sum.plus(ONE));
    Minorant e =
        add(
            add(Minorant.ZERO, share.times(forth), rest),
            share.times(weight).times(u.plus(ONE)),
            right.e());
    return new StepBlock(
        false,
        sum,
        left.start(),
        n,
        add(add(left.g(), step, m.tangent()), ONE, right.g()),
        add(left.s(), ONE, rest),
        e);
  }

  private StepBlock close() {
    Surd twice = TWO.times(right.sum());
    Surd weight = TWO.times(sum).plus(ONE).over(twice.plus(ONE));
    Surd kept = weight.times(twice.plus(step)).over(TWO.times(sum).minus(left.sum()));
    Surd atM = weight.minus(kept);
    Surd ofM = atM.times(twice.plus(ONE)).minus(left.sum());
    use(weight, right.claim());
    use(atM, right.g().gap(m.ofF()));

    Minorant rest = add(right.s(), step, s);
    Surd share = weight.over(kept);
    use(share.times(ofM.minus(step)).over(step), rest.gap(m.ofH()));
    use(weight.minus(share.times(ofM).over(step)), right.s().gap(q));
    return new StepBlock(
        true,
        sum,
        left.start(),
        right.end(),
        add(add(left.g(), ofM, m.tangent()), kept, right.g()),
        add(left.s(), share, rest),
        Minorant.ZERO);
  }

  private void use(Surd weight, GramExpression nonNegative) {
    signsHold &= weight.signum() >= 0 || nonNegative.isZero();
    known = known.plus(weight, nonNegative);
  }

  private Minorant add(Minorant minorant, Surd weight, Minorant other) {
    signsHold &= weight.signum() >= 0 || other.weight().isZero();
    return minorant.plus(weight, other);
  }
}
