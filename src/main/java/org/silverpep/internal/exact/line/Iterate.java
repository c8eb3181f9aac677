package org.silverpep.internal.exact.line;

/** An iterate with the gradient of f there, and the values of f and h. */
record Iterate(Combination x, Combination g, Quantity f, Quantity h) {
  Sample ofF() {
    return new Sample(x.minus(g), f.minus(Quantity.halfSquare(g)));
  }

  Sample ofH() {
    return new Sample(x, h);
  }

  Minorant tangent() {
    return ofF().tangent(g);
  }
}
