package org.silverpep.internal.presolve;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;

/** A vector's coefficients on the basis, in double-double. Those outside a stretch are zero. */
public final class Coordinates {
  static final Coordinates ZERO = new Coordinates(0, new DoubleDoubleArray(0));

  private static final BitSet NONE = new BitSet();

  private final int from;
  private final DoubleDoubleArray values;

  private Coordinates(int from, DoubleDoubleArray values) {
    this.from = from;
    this.values = values;
  }

  static Coordinates unit(int index) {
    return new Coordinates(index, DoubleDoubleArray.of(new double[] {1}));
  }

  /** Returns the vector with these coefficients from an index on. */
  static Coordinates of(int from, DoubleDoubleArray values) {
    int first = 0;
    int end = values.length();
    while (first < end && values.rounded(first) == 0) {
      first++;
    }
    while (first < end && values.rounded(end - 1) == 0) {
      end--;
    }
    if (first == end) {
      return ZERO;
    }
    return new Coordinates(
        from + first, end - first < values.length() ? values.slice(first, end) : values);
  }

  /**
   * Returns a weighted sum. The rule says which coefficients are zero. At the anchors, one that
   * only the rounding of the weights keeps from 0 or 1 is made so: (1 - t) x + t y moves with the
   * origin as x and y do.
   */
  static Coordinates sum(List<DD> weights, List<Coordinates> parts, BitSet anchors, ZeroRule rule) {
    int from = Integer.MAX_VALUE;
    int end = 0;
    int terms = 0;
    int last = 0;
    for (int p = 0; p < parts.size(); p++) {
      if (!parts.get(p).isZero() && !weights.get(p).isZero()) {
        from = Math.min(from, parts.get(p).from);
        end = Math.max(end, parts.get(p).end());
        terms++;
        last = p;
      }
    }
    if (terms == 0 || (terms == 1 && weights.get(last).isOne())) {
      return terms == 0 ? ZERO : parts.get(last);
    }
    // A step adds a short vector to a long one, whose other coefficients are then only copied.
    Coordinates base = weights.get(0).isOne() ? parts.get(0) : ZERO;
    int low = end;
    int high = from;
    for (int p = base.isZero() ? 0 : 1; p < parts.size(); p++) {
      if (!parts.get(p).isZero() && !weights.get(p).isZero()) {
        low = Math.min(low, parts.get(p).from);
        high = Math.max(high, parts.get(p).end());
      }
    }
    DoubleDoubleArray sum = base.values.padded(base.isZero() ? 0 : base.from - from, end - from);
    double[] sizes = new double[high - low];
    for (int p = 0; p < parts.size(); p++) {
      Coordinates part = parts.get(p);
      double weight = weights.get(p).hi();
      if (weight != 0) {
        if (p > 0 || base.isZero()) {
          sum.add(part.from - from, weights.get(p), part.values, 0, part.values.length());
        }
        for (int k = Math.max(low, part.from); k < Math.min(high, part.end()); k++) {
          sizes[k - low] += Math.abs(weight * part.values.rounded(k - part.from));
        }
      }
    }
    for (int k = low - from; k < high - from; k++) {
      double size = sizes[from + k - low];
      if (rule.isZero(sum.rounded(k), size)) {
        sum.set(k, DD.ZERO);
      } else if (anchors.get(from + k) && rule.isZero(sum.get(k).subtract(1).hi(), size)) {
        sum.set(k, DD.ONE);
      }
    }
    return of(from, sum);
  }

  Coordinates plus(DD factor, Coordinates other) {
    return sum(List.of(DD.ONE, factor), List.of(this, other), NONE, ZeroRule.exact());
  }

  /** Returns this less another vector. */
  public Coordinates minus(Coordinates other) {
    return plus(DD.ONE.negate(), other);
  }

  Coordinates times(DD factor) {
    return ZERO.plus(factor, this);
  }

  /** Returns the vector with these coefficients, of which there is at least one. */
  static Coordinates of(Map<Integer, DD> coefficients) {
    DoubleDoubleArray values = new DoubleDoubleArray(Collections.max(coefficients.keySet()) + 1);
    coefficients.forEach(values::set);
    return of(0, values);
  }

  /** Returns the coefficients that are not zero, by their index. */
  Map<Integer, DD> nonZeros() {
    Map<Integer, DD> coefficients = new LinkedHashMap<>();
    for (int k = from; k < end(); k++) {
      if (rounded(k) != 0) {
        coefficients.put(k, get(k));
      }
    }
    return coefficients;
  }

  /** Returns how many coefficients are not zero. */
  int count() {
    return (int) IntStream.range(from, end()).filter(k -> rounded(k) != 0).count();
  }

  /** Returns whether every coefficient is zero. */
  public boolean isZero() {
    return values.length() == 0;
  }

  /** Returns the first index with a coefficient. */
  public int from() {
    return from;
  }

  /** Returns the index past the last coefficient. */
  public int end() {
    return from + values.length();
  }

  /** Returns a coefficient. */
  public DD get(int index) {
    return index < from || index >= end() ? DD.ZERO : values.get(index - from);
  }

  /** Returns a coefficient as a double. */
  public double rounded(int index) {
    return index < from || index >= end() ? 0 : values.rounded(index - from);
  }

  /** Returns the coefficients from the first to the last, as doubles that must not be changed. */
  double[] stretch() {
    return values.leading();
  }

  /** Returns the coefficients from index 0 to the last, as doubles. */
  public double[] rounded() {
    double[] all = new double[end()];
    System.arraycopy(values.rounded(), 0, all, from, values.length());
    return all;
  }

  /**
   * Returns all the coefficients with each basis vector at its length, scaled to about length 1.
   */
  DoubleDoubleArray normalised(double[] lengths) {
    DoubleDoubleArray row = new DoubleDoubleArray(lengths.length);
    nonZeros().forEach((k, entry) -> row.set(k, entry.multiply(lengths[k])));
    double length = Math.sqrt(row.dot(row).hi());
    return row.times(DD.of(length > 0 && Double.isFinite(length) ? 1 / length : 0));
  }

  /** Adds a multiple of this vector to an array of all the coefficients. */
  public void addTo(DD factor, DoubleDoubleArray target) {
    target.add(from, factor, values, 0, values.length());
  }
}
