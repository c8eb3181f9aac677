package org.silverpep.internal.exact.induction;

/** What the proof knows of f, h and the method, with L = 1 and everything at x* shifted to 0. */
final class Definitions {
  private Definitions() {}

  /** For h this is x and h(x); for f it is x − g and f(x) − |g|²/2. */
  record InterpolationPoint(Symbolic y, Symbolic value) {
    static final InterpolationPoint MINIMISER =
        new InterpolationPoint(Symbolic.ZERO, Symbolic.ZERO);

    Minorant tangent(Symbolic slope) {
      return new Minorant(slope, value.minus(slope.dot(y)));
    }
  }

  /** An affine function that lies below every point of f, or of h. */
  record Minorant(Symbolic slope, Symbolic offset) {
    static Minorant unknown(String name) {
      return new Minorant(Symbolic.vector(name), Symbolic.value(name));
    }

    /** Returns by how much a point lies above this, which is never negative. */
    Symbolic gap(InterpolationPoint point) {
      return point.value.minus(offset).minus(slope.dot(point.y));
    }
  }

  /** An iterate with the gradient of f there, and the values of f and h. */
  record SymbolicIterate(Symbolic x, Symbolic g, Symbolic f, Symbolic h) {
    static SymbolicIterate at(Symbolic x, Symbolic h, String tag) {
      return new SymbolicIterate(x, Symbolic.vector("g" + tag), Symbolic.value("f" + tag), h);
    }

    InterpolationPoint ofF() {
      return new InterpolationPoint(x.minus(g), f.minus(g.halfSquare()));
    }

    InterpolationPoint ofH() {
      return new InterpolationPoint(x, h);
    }

    Minorant tangent() {
      return ofF().tangent(g);
    }

    /** Returns the next iterate, at which h has the subgradient s and a new value. */
    InterpolationPoint step(Laurent length, Symbolic s, String tag) {
      return new InterpolationPoint(x.minus(g.plus(s).times(length)), Symbolic.value("ha" + tag));
    }
  }

  /** The steps of one level, with the sum U: their ends, a minorant G of f, and S and E of h. */
  record StepBlock(
      Laurent sum,
      InterpolationPoint start,
      SymbolicIterate end,
      Minorant g,
      Minorant s,
      Minorant e) {
    static StepBlock unknown(Laurent sum, InterpolationPoint start, String tag) {
      Minorant g = Minorant.unknown("G" + tag);
      Minorant s = Minorant.unknown("S" + tag);
      Symbolic x = start.y.minus(g.slope.plus(s.slope).times(sum));
      SymbolicIterate end = SymbolicIterate.at(x, Symbolic.value("h" + tag), tag);
      return new StepBlock(sum, start, end, g, s, Minorant.unknown("E" + tag));
    }

    /** Returns B, which the block lemma says is never negative. */
    Symbolic claim() {
      Symbolic atEnd = e.gap(end.ofH()).plus(end.g.plus(e.slope).halfSquare());
      return g.offset
          .plus(s.offset)
          .minus(end.f)
          .minus(s.slope.halfSquare())
          .times(sum)
          .plus(start.value)
          .plus(start.y.halfSquare())
          .minus(end.x.halfSquare())
          .minus(end.h.plus(atEnd.times(sum)).times(sum.plus(Laurent.ONE)));
    }
  }

  /** Returns the step R/ρ + 1 between two copies of the level whose steps sum to R − 1. */
  static Laurent longStep(Laurent r) {
    return r.times(Laurent.RHO.power(-1)).plus(Laurent.ONE);
  }
}
