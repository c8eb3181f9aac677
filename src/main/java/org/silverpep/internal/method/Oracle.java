package org.silverpep.internal.method;

/** The points of one problem, and the two things that a method does with them. */
public interface Oracle<V> {
  /** Returns {@code x + weight (plus - minus)}. */
  V shift(V x, double weight, V plus, V minus);

  /** Returns the prox of {@code length h} at {@code from - length grad f(at)}. */
  V step(V from, V at, double length);
}
