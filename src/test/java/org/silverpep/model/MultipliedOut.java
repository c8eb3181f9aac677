package org.silverpep.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A vector or an expression as PEPit holds it, with each operation rounded to doubles.
 *
 * @param terms the weights. A key is empty for the constant, has one number for a basis vector or a
 *     scalar, and two for an inner product, whose two orders PEPit keeps apart
 */
record MultipliedOut(Map<List<Integer>, Double> terms) {
  static final MultipliedOut ZERO = new MultipliedOut(Map.of());

  static MultipliedOut of(Integer... key) {
    return new MultipliedOut(Map.of(List.of(key), 1.0));
  }

  MultipliedOut plus(double factor, MultipliedOut other) {
    Map<List<Integer>, Double> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((key, weight) -> sum.merge(key, factor * weight, Double::sum));
    sum.values().removeIf(weight -> weight == 0);
    return new MultipliedOut(sum);
  }

  MultipliedOut minus(MultipliedOut other) {
    return plus(-1, other);
  }

  MultipliedOut times(double factor) {
    return ZERO.plus(factor, this);
  }

  MultipliedOut dot(MultipliedOut other) {
    Map<List<Integer>, Double> products = new LinkedHashMap<>();
    terms.forEach(
        (left, a) ->
            other.terms.forEach(
                (right, b) -> products.put(List.of(left.get(0), right.get(0)), a * b)));
    return new MultipliedOut(products);
  }

  /** Returns the JSON of the terms. */
  @Override
  public String toString() {
    return terms.entrySet().stream()
        .map(
            term ->
                term.getKey().stream()
                        .map(index -> "," + index)
                        .reduce("[" + term.getValue(), String::concat)
                    + "]")
        .toList()
        .toString();
  }
}
