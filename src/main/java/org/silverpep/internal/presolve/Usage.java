package org.silverpep.internal.presolve;

import java.util.BitSet;

/** Which unknowns some lines hold. */
final class Usage {
  final BitSet vectors = new BitSet();
  final BitSet scalars = new BitSet();

  /** The vectors whose square some term holds. */
  final BitSet squares = new BitSet();

  boolean finite = true;

  void add(LinearFunction line) {
    line.scalars()
        .forEach(
            (j, weight) -> {
              scalars.set(j);
              finite &= weight.isFinite();
            });
    finite &= line.constant().isFinite();
    for (LinearFunction.Term term : line.terms()) {
      add(term.left(), term.plus(), term.minus());
      finite &= term.weight().isFinite();
    }
  }

  void add(Coordinates left, Coordinates plus, Coordinates minus) {
    for (int k = left.from(); k < left.end(); k++) {
      if (left.rounded(k) != 0) {
        vectors.set(k);
        squares.set(k, squares.get(k) || differ(plus, minus, k));
        finite &= Double.isFinite(left.rounded(k));
      }
    }
    int end = Math.max(plus.end(), minus.end());
    for (int k = vectors.nextClearBit(0); k < end; k = vectors.nextClearBit(k + 1)) {
      vectors.set(k, differ(plus, minus, k));
    }
    for (double coefficient : plus.stretch()) {
      if (!Double.isFinite(coefficient)) {
        finite = false;
      }
    }
  }

  private static boolean differ(Coordinates plus, Coordinates minus, int k) {
    return plus.rounded(k) != minus.rounded(k) || plus.get(k).lo() != minus.get(k).lo();
  }
}
