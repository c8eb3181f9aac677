package org.silverpep.schedule;

/** How a method's steps use the earlier ones. Gradient descent has no memory. */
public sealed interface Memory permits Momentum, ConstantMomentum, StepMatrix {
  /** Tells whether the method has a prox step. One that has none is defined only for h = 0. */
  default boolean hasProx() {
    return true;
  }
}
