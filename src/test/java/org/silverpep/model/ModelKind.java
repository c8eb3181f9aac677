package org.silverpep.model;

/** A kind of random model whose worst case is known. */
interface ModelKind {
  double INFINITE = Double.POSITIVE_INFINITY;

  /** The worst case of a model that nothing meets. */
  double INFEASIBLE = Double.NEGATIVE_INFINITY;

  String name();

  Draw.Outcome draw(Draw d);

  /** Returns whether the answer holds for the doubles as they are written, in binary units. */
  default boolean exact() {
    return true;
  }
}
