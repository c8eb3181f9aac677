package org.silverpep.internal.method;

/** The points of one problem, and what a method does with them. */
public interface Oracle<V> {
  /** Returns {@code x + weight (plus - minus)}. */
  V shift(V x, double weight, V plus, V minus);

  /** Returns {@code x + weight direction}. */
  V add(V x, double weight, V direction);

  /** Returns the gradient of f over L at the point where the next {@link #step} takes it. */
  V gradient(V at);

  /** Returns the subgradient of h over L from the last {@link #step}; zero if there is no h. */
  V subgradient();

  /** Returns the prox of {@code length h} at {@code from - length grad f(at)}. */
  V step(V from, V at, double length);
}
