package org.silverpep.internal.exact.induction;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.silverpep.internal.exact.Surd;

/**
 * A sum of named unknowns with {@link Laurent} weights, none of them zero. It is either a vector,
 * or a number made of function values and inner products.
 */
record Symbolic(Map<Unknown, Laurent> terms) {
  static final Symbolic ZERO = new Symbolic(Map.of());

  /** What a weight multiplies. */
  sealed interface Unknown {}

  record Vector(String name) implements Unknown {}

  /** A function value, or the offset of a minorant. */
  record Value(String name) implements Unknown {}

  /** The inner product of two vectors, whose names are in ascending order. */
  record InnerProduct(String first, String second) implements Unknown {
    static InnerProduct of(String u, String v) {
      return u.compareTo(v) <= 0 ? new InnerProduct(u, v) : new InnerProduct(v, u);
    }
  }

  Symbolic {
    Map<Unknown, Laurent> kept = new HashMap<>(terms);
    kept.values().removeIf(Laurent::isZero);
    terms = Collections.unmodifiableMap(kept);
  }

  static Symbolic vector(String name) {
    return new Symbolic(Map.of(new Vector(name), Laurent.ONE));
  }

  static Symbolic value(String name) {
    return new Symbolic(Map.of(new Value(name), Laurent.ONE));
  }

  Symbolic plus(Symbolic other) {
    Map<Unknown, Laurent> sum = new HashMap<>(terms);
    other.terms.forEach((unknown, weight) -> sum.merge(unknown, weight, Laurent::plus));
    return new Symbolic(sum);
  }

  Symbolic minus(Symbolic other) {
    return plus(other.times(Laurent.ONE.negate()));
  }

  Symbolic times(Laurent factor) {
    Map<Unknown, Laurent> product = new HashMap<>(terms);
    product.replaceAll((unknown, weight) -> weight.times(factor));
    return new Symbolic(product);
  }

  /** Returns the inner product of two vectors. */
  Symbolic dot(Symbolic other) {
    Map<Unknown, Laurent> product = new HashMap<>();
    terms.forEach(
        (u, c) ->
            other.terms.forEach(
                (v, d) ->
                    product.merge(
                        InnerProduct.of(((Vector) u).name, ((Vector) v).name),
                        c.times(d),
                        Laurent::plus)));
    return new Symbolic(product);
  }

  /** Returns |this|²/2. */
  Symbolic halfSquare() {
    return dot(times(Laurent.of(Surd.HALF)));
  }

  /** Returns the entry of the inner products' Hessian: twice the weight of a square. */
  Laurent hessian(String u, String v) {
    Laurent weight = terms.getOrDefault(InnerProduct.of(u, v), Laurent.ZERO);
    return u.equals(v) ? weight.plus(weight) : weight;
  }
}
