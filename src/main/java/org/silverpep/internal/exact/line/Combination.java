package org.silverpep.internal.exact.line;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.silverpep.internal.exact.Surd;

/** A linear combination of numbered symbols: vectors, or function values. No weight is zero. */
public record Combination(Map<Integer, Surd> weights) {
  public static final Combination ZERO = new Combination(Map.of());

  /** Returns one symbol. */
  public static Combination of(int symbol) {
    return new Combination(Map.of(symbol, Surd.ONE));
  }

  /** Returns a symbol's weight. */
  public Surd get(int symbol) {
    return weights.getOrDefault(symbol, Surd.ZERO);
  }

  /** Returns whether every weight is zero. */
  public boolean isZero() {
    return weights.isEmpty();
  }

  /** Returns this + factor · other. */
  public Combination plus(Surd factor, Combination other) {
    if (factor.isZero() || other.isZero()) {
      return this;
    }
    Map<Integer, Surd> sum = new TreeMap<>(weights);
    other.weights.forEach((symbol, weight) -> sum.merge(symbol, factor.times(weight), Surd::plus));
    sum.values().removeIf(Surd::isZero);
    return new Combination(Collections.unmodifiableMap(sum));
  }

  Combination plus(Combination other) {
    return plus(Surd.ONE, other);
  }

  Combination minus(Combination other) {
    return plus(Surd.ONE.negate(), other);
  }

  /** Returns a multiple. */
  public Combination times(Surd factor) {
    return ZERO.plus(factor, this);
  }

  /** Returns the value when each symbol is the number that the other gives it. */
  public Surd at(Combination values) {
    Surd sum = Surd.ZERO;
    for (Map.Entry<Integer, Surd> term : weights.entrySet()) {
      sum = sum.plus(term.getValue().times(values.get(term.getKey())));
    }
    return sum;
  }
}
