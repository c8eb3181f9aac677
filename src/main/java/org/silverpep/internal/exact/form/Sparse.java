package org.silverpep.internal.exact.form;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A vector of exact numbers, of which only those that are not zero are stored. */
public final class Sparse {
  private final Map<Integer, Rational> entries = new HashMap<>();

  /** Makes the zero vector. */
  public Sparse() {}

  /** Returns a vector of the basis. */
  public static Sparse unit(int index) {
    Sparse unit = new Sparse();
    unit.add(index, Rational.ONE);
    return unit;
  }

  /** Returns a new vector: this plus a multiple of another. */
  public Sparse plus(Rational factor, Sparse other) {
    Sparse sum = new Sparse();
    sum.entries.putAll(entries);
    sum.add(factor, other);
    return sum;
  }

  /** Returns a new vector: this less another. */
  public Sparse minus(Sparse other) {
    return plus(Rational.MINUS_ONE, other);
  }

  /** Returns a new vector: a multiple of this. */
  public Sparse times(Rational factor) {
    return new Sparse().plus(factor, this);
  }

  /** Returns a new vector: this over a number, in lowest terms. */
  public Sparse over(Rational divisor) {
    Sparse quotient = new Sparse();
    entries.forEach((k, entry) -> quotient.add(k, entry.over(divisor)));
    return quotient;
  }

  /** Adds a multiple of another vector to this. */
  public void add(Rational factor, Sparse other) {
    if (!factor.isZero()) {
      other.entries.forEach((k, entry) -> add(k, factor.times(entry)));
    }
  }

  /** Adds to one entry. */
  public void add(int index, Rational term) {
    if (!term.isZero()) {
      entries.merge(index, term, Sparse::sum);
    }
  }

  private static @Nullable Rational sum(Rational a, Rational b) {
    Rational sum = a.plus(b);
    return sum.isZero() ? null : sum;
  }

  public Rational get(int index) {
    return entries.getOrDefault(index, Rational.ZERO);
  }

  /** Returns the entries that are not zero. */
  public Map<Integer, Rational> entries() {
    return Collections.unmodifiableMap(entries);
  }

  public boolean isZero() {
    return entries.isEmpty();
  }

  /** Returns the index of the last entry that is not zero, or -1. */
  public int last() {
    return isZero() ? -1 : Collections.max(entries.keySet());
  }

  public Rational dot(Sparse other) {
    if (other.entries.size() < entries.size()) {
      return other.dot(this);
    }
    Rational sum = Rational.ZERO;
    for (Map.Entry<Integer, Rational> entry : entries.entrySet()) {
      sum = sum.plus(entry.getValue().times(other.get(entry.getKey())));
    }
    return sum;
  }
}
