package org.silverpep.simulation;

/** A term whose prox may be a projection, which is the same map whatever the stepsize. */
interface Projection {
  /** Tells whether this term is zero, or the constraint to a set. */
  default boolean projects() {
    return true;
  }
}
