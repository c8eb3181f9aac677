package org.silverpep.internal.presolve;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.numbers.core.DD;

/** A linear function multiplied out: a coefficient for each inner product, scalar and 1. */
final class ExpandedFunction {
  static final int CONSTANT = -1;

  /** A prime above any order, so that the keys of products hash well. */
  private static final int BASE = 40009;

  final Map<Integer, Coefficient> map = new HashMap<>();

  private final ZeroRule rule;

  ExpandedFunction(ZeroRule rule) {
    this.rule = rule;
  }

  /** Returns the function 0, under the same rule. */
  ExpandedFunction zero() {
    return new ExpandedFunction(rule);
  }

  static int product(int i, int j) {
    return Math.max(i, j) * BASE + Math.min(i, j);
  }

  static int scalar(int index) {
    return -2 - index;
  }

  static boolean isScalar(int key) {
    return key < CONSTANT;
  }

  static int scalarOf(int key) {
    return -2 - key;
  }

  static int low(int key) {
    return key % BASE;
  }

  static int high(int key) {
    return key / BASE;
  }

  /** Returns the vector that a key multiplies with the given one, or -1. */
  static int partner(int key, int vector) {
    return key < 0 ? -1 : low(key) == vector ? high(key) : high(key) == vector ? low(key) : -1;
  }

  static ExpandedFunction of(LinearFunction line, ZeroRule rule) {
    ExpandedFunction entries = new ExpandedFunction(rule);
    entries.add(DD.ONE, line);
    return entries.pruned();
  }

  /** Returns how many products multiplying a line out takes. */
  static double work(LinearFunction line) {
    double work = line.scalars().size();
    for (LinearFunction.Term term : line.terms()) {
      work += (double) term.left().count() * term.right().count();
    }
    return work;
  }

  void add(DD factor, LinearFunction line) {
    for (LinearFunction.Term term : line.terms()) {
      // Subtracting here keeps the sizes, so a difference that is only rounding is dropped.
      ExpandedFunction right = zero();
      term.plus().nonZeros().forEach((j, value) -> right.add(j, Coefficient.of(value)));
      term.minus().nonZeros().forEach((j, value) -> right.add(j, Coefficient.of(value.negate())));
      right.pruned();
      DD weight = term.weight().multiply(factor);
      term.left()
          .nonZeros()
          .forEach(
              (i, left) ->
                  right.map.forEach(
                      (j, value) -> add(product(i, j), value.times(weight.multiply(left)))));
    }
    line.scalars().forEach((j, weight) -> add(scalar(j), Coefficient.of(weight.multiply(factor))));
    add(CONSTANT, Coefficient.of(line.constant().multiply(factor)));
  }

  void add(int key, Coefficient value) {
    map.merge(key, value, Coefficient::plus);
  }

  void addProduct(Coefficient weight, Map<Integer, DD> left, Map<Integer, DD> right) {
    left.forEach(
        (i, a) -> {
          Coefficient part = weight.times(a);
          right.forEach((j, b) -> add(product(i, j), part.times(b)));
        });
  }

  /** Adds a multiple of another function, and drops what cancels. */
  ExpandedFunction plus(DD factor, ExpandedFunction other) {
    other.map.forEach((key, value) -> add(key, value.times(factor)));
    return pruned();
  }

  ExpandedFunction pruned() {
    map.values().removeIf(value -> value.cancels(rule));
    return this;
  }

  ExpandedFunction times(DD factor) {
    return zero().plus(factor, this);
  }

  DD get(int key) {
    return map.getOrDefault(key, Coefficient.ZERO).value();
  }

  boolean isConstant() {
    return map.size() == (map.containsKey(CONSTANT) ? 1 : 0);
  }

  /** Returns a column of the symmetric matrix whose quadratic form this is. */
  Map<Integer, DD> column(int vector) {
    Map<Integer, DD> column = new TreeMap<>();
    map.forEach(
        (key, value) -> {
          int other = partner(key, vector);
          if (other >= 0) {
            column.put(other, value.value().multiply(other == vector ? 1 : 0.5));
          }
        });
    return column;
  }

  /** Removes the products with a vector, and returns them by their other factor. */
  Map<Integer, Coefficient> extract(int vector) {
    Map<Integer, Coefficient> products = new TreeMap<>();
    map.forEach(
        (key, value) -> {
          if (partner(key, vector) >= 0) {
            products.put(partner(key, vector), value);
          }
        });
    products.keySet().forEach(other -> map.remove(product(other, vector)));
    return products;
  }

  /** Replaces a basis vector by a sum of others. */
  void substitute(int vector, Map<Integer, DD> sum) {
    extract(vector)
        .forEach(
            (other, weight) ->
                addProduct(weight, sum, other == vector ? sum : Map.of(other, DD.ONE)));
    pruned();
  }

  DD at(DoubleDoublePoint point) {
    DD sum = DD.ZERO;
    for (Map.Entry<Integer, Coefficient> entry : map.entrySet()) {
      int key = entry.getKey();
      DD unknown =
          key == CONSTANT
              ? DD.ONE
              : key < 0
                  ? point.scalars.get(scalarOf(key))
                  : point.vectors[low(key)].dot(point.vectors[high(key)]);
      sum = sum.add(entry.getValue().value().multiply(unknown));
    }
    return sum;
  }
}
