package org.silverpep.internal.exact.line;

/** An iterate with the gradient of f there, and the values of f and h. */
record SymbolicIterate(Combination x, Combination g, GramExpression f, GramExpression h) {
  InterpolationPoint ofF() {
    return new InterpolationPoint(x.minus(g), f.minus(GramExpression.halfSquare(g)));
  }

  InterpolationPoint ofH() {
    return new InterpolationPoint(x, h);
  }

  Minorant tangent() {
    return ofF().tangent(g);
  }
}
