package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.silverpep.internal.pepit.RemovedRounding.Kind;

/** Finds the few inner products that PEPit multiplied out. */
final class Factoriser {

  /** Bunch and Parlett's bound: a square this large beside the largest entry is a safe pivot. */
  private static final double SAFE_PIVOT = 0.64;

  /** Weights with this many zeros at their ends show no sign of having been rounded. */
  private static final int SPARE_BITS = 6;

  /** The term {@code weight <left, right>}. */
  record Product(double weight, ExpandedSum left, ExpandedSum right) {}

  private Factoriser() {}

  /** Returns products that add up to those of a sum, to within the rounding of each entry. */
  static List<Product> products(ExpandedSum sum, int mostRank, RemovedRounding rounding) {
    ExpandedSum form = sum.products();
    List<Product> exact = peeled(form);
    if (exact.size() <= 1) {
      return exact;
    }
    ExpandedSum.Builder remainder = new ExpandedSum.Builder().add(1, form);
    List<Product> factored = new ArrayList<>();
    Set<Long> done = new HashSet<>();
    while (!remainder.cancels(1)) {
      ExpandedSum rest =
          remainder
              .build()
              .only(
                  key ->
                      !done.contains((long) ExpandedSum.low(key))
                          && !done.contains((long) ExpandedSum.high(key)));
      if (rest.size() == 0 || done.size() >= mostRank) {
        return exact;
      }
      long pivot = pivot(rest);
      for (Product product : eliminate(rest, pivot)) {
        if (product.weight != 0) {
          factored.add(product);
          remainder.add(-product.weight, product.left, product.right);
        }
      }
      Collections.addAll(done, (long) ExpandedSum.low(pivot), (long) ExpandedSum.high(pivot));
    }
    boolean rounded = !remainder.is(ExpandedSum.ZERO);
    // An ulp in a product of two vectors is half the digits of their difference.
    if (factored.size() > exact.size() || (rounded && factored.size() > 1 && seemsExact(form))) {
      return exact;
    }
    if (rounded) {
      rounding.add(Kind.PRODUCTS);
    }
    return factored;
  }

  private static boolean seemsExact(ExpandedSum form) {
    return form.keys()
        .map(key -> Double.doubleToLongBits(form.get(key)))
        .allMatch(bits -> Long.numberOfTrailingZeros(bits) >= SPARE_BITS);
  }

  private static long pivot(ExpandedSum form) {
    int best = 0;
    for (int t = 1; t < form.size(); t++) {
      best = merit(form, t) >= merit(form, best) ? t : best;
    }
    return form.key(best);
  }

  private static double merit(ExpandedSum form, int term) {
    boolean square = ExpandedSum.low(form.key(term)) == ExpandedSum.high(form.key(term));
    return Math.abs(form.weight(term)) * (square ? 1 : SAFE_PIVOT / 2);
  }

  /** Takes one step of the symmetric indefinite factorisation. */
  private static List<Product> eliminate(ExpandedSum form, long pivot) {
    int i = ExpandedSum.low(pivot);
    int j = ExpandedSum.high(pivot);
    double entry = form.get(pivot) / (i == j ? 1 : 2);
    if (i == j) {
      // A power of 2 leaves the column's direction as it is.
      double scale = Math.copySign(Math.scalb(1.0, Math.getExponent(entry)), entry);
      ExpandedSum column = column(form, i);
      boolean divides = new ExpandedSum.Builder().add(entry, column.over(entry)).is(column);
      ExpandedSum factor = column.over(divides ? entry : scale);
      return List.of(new Product(divides ? entry : scale / entry * scale, factor, factor));
    }
    ExpandedSum first = column(form, i).over(entry);
    ExpandedSum second = column(form, j).over(entry);
    double a = first.get(i);
    double c = second.get(j);
    double factor = entry / (a * c - 1);
    return List.of(
        new Product(c * factor, first, first),
        new Product(-2 * factor, first, second),
        new Product(a * factor, second, second));
  }

  /** Returns a column of the form's symmetric matrix. */
  private static ExpandedSum column(ExpandedSum form, int k) {
    return form.only(key -> ExpandedSum.low(key) == k || ExpandedSum.high(key) == k)
        .columns()
        .getOrDefault((long) k, ExpandedSum.ZERO);
  }

  /** Writes the form with no rounding, as products with the basis vectors that it uses most. */
  private static List<Product> peeled(ExpandedSum form) {
    Map<Integer, Integer> degrees = new TreeMap<>();
    for (int t = 0; t < form.size(); t++) {
      degrees.merge(ExpandedSum.low(form.key(t)), 1, Integer::sum);
      degrees.merge(ExpandedSum.high(form.key(t)), 1, Integer::sum);
    }
    Map<Integer, ExpandedSum.Builder> partners = new TreeMap<>();
    for (int t = 0; t < form.size(); t++) {
      int low = ExpandedSum.low(form.key(t));
      int high = ExpandedSum.high(form.key(t));
      int hub = degrees.getOrDefault(low, 0) > degrees.getOrDefault(high, 0) ? low : high;
      partners
          .computeIfAbsent(hub, k -> new ExpandedSum.Builder())
          .add(low + high - hub, form.weight(t));
    }
    List<Product> products = new ArrayList<>();
    partners.forEach(
        (hub, others) -> products.add(new Product(1, ExpandedSum.of(hub), others.build())));
    return products;
  }
}
