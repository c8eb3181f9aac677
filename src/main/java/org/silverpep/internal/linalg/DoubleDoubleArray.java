package org.silverpep.internal.linalg;

import java.util.Arrays;
import java.util.Collection;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/** An array of double-doubles, which have about 31 digits, with the loops that must be fast. */
public final class DoubleDoubleArray {
  private final double[] high;
  private final double[] low;

  /** Makes an array of zeros. */
  public DoubleDoubleArray(int length) {
    this(new double[length], new double[length]);
  }

  private DoubleDoubleArray(double[] high, double[] low) {
    this.high = high;
    this.low = low;
  }

  /** Returns these doubles, widened. */
  public static DoubleDoubleArray of(double[] values) {
    return new DoubleDoubleArray(values.clone(), new double[values.length]);
  }

  /** Returns these numbers as an array. */
  public static DoubleDoubleArray of(Collection<DD> values) {
    DoubleDoubleArray wide = new DoubleDoubleArray(values.size());
    int index = 0;
    for (DD value : values) {
      wide.set(index++, value);
    }
    return wide;
  }

  /** Returns the number of entries. */
  public int length() {
    return high.length;
  }

  /** Returns an entry. */
  public DD get(int index) {
    return DD.ofSum(high[index], low[index]);
  }

  /** Returns an entry, rounded to a double. */
  public double rounded(int index) {
    return high[index];
  }

  /** Returns the entries, rounded to doubles. */
  public double[] rounded() {
    return high.clone();
  }

  /** Replaces an entry. */
  public void set(int index, DD value) {
    high[index] = value.hi();
    low[index] = value.lo();
  }

  /** Adds to an entry. */
  public void add(int index, DD value) {
    set(index, get(index).add(value));
  }

  /** Returns a copy. */
  public DoubleDoubleArray copy() {
    return slice(0, high.length);
  }

  /** Returns a copy of the entries [from, to). */
  public DoubleDoubleArray slice(int from, int to) {
    return new DoubleDoubleArray(
        Arrays.copyOfRange(high, from, to), Arrays.copyOfRange(low, from, to));
  }

  /** Returns the leading double of each entry: the array itself, which must not be changed. */
  public double[] leading() {
    return high;
  }

  /** Returns a copy at an offset in a longer array of zeros. */
  public DoubleDoubleArray padded(int offset, int length) {
    DoubleDoubleArray padded = new DoubleDoubleArray(length);
    System.arraycopy(high, 0, padded.high, offset, high.length);
    System.arraycopy(low, 0, padded.low, offset, low.length);
    return padded;
  }

  /** Returns a multiple of this array. */
  public DoubleDoubleArray times(DD factor) {
    DoubleDoubleArray product = new DoubleDoubleArray(high.length);
    product.add(factor, this);
    return product;
  }

  /** Adds a multiple of an array that is no longer. */
  public void add(DD factor, DoubleDoubleArray x) {
    add(0, factor, x, 0, x.length());
  }

  /** Adds factor * x[from..from+count) to the entries from {@code at} on. */
  public void add(int at, DD factor, DoubleDoubleArray x, int from, int count) {
    double a = factor.hi();
    double b = factor.lo();
    if (a == 0) {
      return;
    }
    double[] xHigh = x.high;
    double[] xLow = x.low;
    for (int k = 0; k < count; k++) {
      double entry = xHigh[from + k];
      double product = a * entry;
      double rest = Math.fma(a, xLow[from + k], Math.fma(b, entry, Math.fma(a, entry, -product)));
      double old = high[at + k];
      double sum = old + product;
      double taken = sum - old;
      rest += (old - (sum - taken)) + (product - taken) + low[at + k];
      double rounded = sum + rest;
      high[at + k] = rounded;
      low[at + k] = rest - (rounded - sum);
    }
  }

  /** Adds factor * x[k] to the entry at places[k]. */
  public void scatter(int[] places, DD factor, DoubleDoubleArray x) {
    scatter(0, places, factor, x, 0);
  }

  /** Adds factor * x[k] to the entry at {@code at + places[k]}, for k from a given one on. */
  public void scatter(int at, int[] places, DD factor, DoubleDoubleArray x, int from) {
    double a = factor.hi();
    double b = factor.lo();
    for (int k = from; k < places.length; k++) {
      int place = at + places[k];
      double entry = x.high[k];
      double product = a * entry;
      double rest = Math.fma(a, x.low[k], Math.fma(b, entry, Math.fma(a, entry, -product)));
      double old = high[place];
      double sum = old + product;
      double taken = sum - old;
      rest += (old - (sum - taken)) + (product - taken) + low[place];
      double rounded = sum + rest;
      high[place] = rounded;
      low[place] = rest - (rounded - sum);
    }
  }

  /** Returns the inner product with an array that is no longer. */
  public DD dot(DoubleDoubleArray x) {
    return dot(0, x, 0, x.length());
  }

  /** Returns the inner product of x[from..from+count) with the entries from {@code at} on. */
  public DD dot(int at, DoubleDoubleArray x, int from, int count) {
    return dot(at, null, x, from, count);
  }

  /** Returns the sum of x[k] times the entry at places[k]. */
  public DD gather(int[] places, DoubleDoubleArray x) {
    return dot(0, places, x, 0, places.length);
  }

  private DD dot(int at, int @Nullable [] places, DoubleDoubleArray x, int from, int count) {
    double sum = 0;
    double rest = 0;
    for (int k = 0; k < count; k++) {
      int place = places == null ? at + k : places[k];
      double a = high[place];
      double b = x.high[from + k];
      double product = a * b;
      double next = sum + product;
      double taken = next - sum;
      rest +=
          Math.fma(a, x.low[from + k], Math.fma(low[place], b, Math.fma(a, b, -product)))
              + ((sum - (next - taken)) + (product - taken));
      sum = next;
    }
    return DD.ofSum(sum, rest);
  }
}
