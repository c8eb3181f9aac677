package org.silverpep.internal.exact.line;

import static org.silverpep.internal.exact.Surd.ONE;
import static org.silverpep.internal.exact.Surd.TWO;
import static org.silverpep.internal.exact.line.GramExpression.dot;
import static org.silverpep.internal.exact.line.GramExpression.halfSquare;

import java.util.List;
import org.silverpep.internal.exact.Surd;

/**
 * Consecutive steps with the sum U, of which a proof sees only the two ends, three minorants and
 * one inequality, the {@link #claim}. {@link BlockGluing} proves the claim from those of two
 * halves.
 *
 * @param closed whether the block ends the schedule; nothing then uses its last x and g
 * @param start the first iterate, as a sample of h
 * @param g a minorant of f, of weight U, or 2U + 1 if closed
 * @param s a minorant of h, of weight U, or 2U if closed. If open, the block moves x by minus the
 *     slopes of g and s
 * @param e a minorant of h, of weight U, that nearly touches at the end; zero if closed
 */
record StepBlock(
    boolean closed,
    Surd sum,
    InterpolationPoint start,
    SymbolicIterate end,
    Minorant g,
    Minorant s,
    Minorant e) {
  /** Returns a block of which nothing is known but the sum and the start. */
  static StepBlock unknown(Symbols symbols, boolean closed, Surd sum, InterpolationPoint start) {
    Combination x = start.y();
    Minorant none = Minorant.ZERO;
    if (sum.isZero()) {
      SymbolicIterate end =
          new SymbolicIterate(x, symbols.gradient(), symbols.value(), start.value());
      return new StepBlock(closed, sum, start, end, closed ? end.tangent() : none, none, none);
    }
    Surd weight = closed ? TWO.times(sum) : sum;
    Minorant g =
        Minorant.unknown(
            closed ? weight.plus(ONE) : weight, symbols.gradient(), x, symbols.value());
    Minorant s = Minorant.unknown(weight, symbols.subgradient(), x, symbols.valueOfH());
    Minorant e =
        closed ? none : Minorant.unknown(sum, symbols.subgradient(), x, symbols.valueOfH());
    SymbolicIterate end =
        new SymbolicIterate(
            x.minus(g.slope()).minus(s.slope()),
            closed ? Combination.ZERO : symbols.gradient(),
            symbols.value(),
            symbols.valueOfH());
    return new StepBlock(closed, sum, start, end, g, s, e);
  }

  /** Returns whether the weights and the move are those that {@link #unknown} assumes. */
  boolean hasItsShape() {
    if (closed) {
      return s.weight().equals(TWO.times(sum)) && g.weight().equals(s.weight().plus(ONE));
    }
    return List.of(g, s, e).stream().allMatch(minorant -> minorant.weight().equals(sum))
        && start.y().minus(end.x()).equals(g.slope().plus(s.slope()));
  }

  /** Returns the quantity that is claimed to be non-negative. It is zero for an empty block. */
  GramExpression claim() {
    if (sum.isZero()) {
      return GramExpression.ZERO;
    }
    Combination move = g.slope().plus(s.slope());
    GramExpression common =
        g.offset()
            .plus(s.offset())
            .plus(start.value())
            .plus(dot(move, start.y()))
            .minus(halfSquare(move))
            .minus(ONE.over(s.weight()), halfSquare(s.slope()));
    if (closed) {
      return common.minus(g.weight(), end.f().plus(end.h()));
    }
    Surd more = sum.plus(ONE);
    return common
        .minus(sum, end.f())
        .minus(more, end.h().plus(e.gap(end.ofH())))
        .minus(more.over(sum), halfSquare(end.g().times(sum).plus(e.slope())));
  }
}
