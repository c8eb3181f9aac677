package org.silverpep.internal.pepit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.silverpep.internal.pepit.RemovedRounding.Kind;

/**
 * A sum that is multiplied out, as PEPit holds it: a vector in the basis, or an expression.
 *
 * <p>A term's key is the number of an unknown, {@link #CONSTANT}, or a {@link #product}.
 */
final class ExpandedSum {
  static final long CONSTANT = -1;
  static final ExpandedSum ZERO = new ExpandedSum(new long[0], new double[0]);

  /** What a rewritten row may miss PEPit's by. Each of the two has been rounded a few times. */
  static final double SAME = 16 * Math.ulp(1.0);

  private final long[] keys;
  private final double[] weights;

  private ExpandedSum(long[] keys, double[] weights) {
    this.keys = keys;
    this.weights = weights;
  }

  static ExpandedSum of(long key) {
    return new ExpandedSum(new long[] {key}, new double[] {1});
  }

  /** Returns the key of the inner product of two basis vectors. */
  static long product(long i, long j) {
    return (Math.max(i, j) + 1) << 32 | Math.min(i, j);
  }

  static boolean isProduct(long key) {
    return key > Integer.MAX_VALUE;
  }

  static boolean isUnknown(long key) {
    return key != CONSTANT && !isProduct(key);
  }

  static int high(long product) {
    return (int) (product >> 32) - 1;
  }

  static int low(long product) {
    return (int) product;
  }

  int size() {
    return keys.length;
  }

  long key(int term) {
    return keys[term];
  }

  double weight(int term) {
    return weights[term];
  }

  /** Returns the keys in rising order. */
  LongStream keys() {
    return Arrays.stream(keys);
  }

  double get(long key) {
    int term = Arrays.binarySearch(keys, key);
    return term < 0 ? 0 : weights[term];
  }

  /** Returns the number of the unknown that this is, or -1 if it is anything else. */
  int sole() {
    return size() == 1 && weights[0] == 1 && isUnknown(keys[0]) ? (int) keys[0] : -1;
  }

  ExpandedSum only(LongPredicate kept) {
    long[] fewer = keys().filter(kept).toArray();
    return new ExpandedSum(fewer, Arrays.stream(fewer).mapToDouble(this::get).toArray());
  }

  ExpandedSum plus(double factor, ExpandedSum other) {
    return new Builder().add(1, this).add(factor, other).build();
  }

  ExpandedSum minus(ExpandedSum other) {
    return new Builder().add(1, this).add(-1, other).exact();
  }

  ExpandedSum products() {
    return only(ExpandedSum::isProduct);
  }

  /** Returns the columns of the products' symmetric matrix, other than those that are zero. */
  Map<Long, ExpandedSum> columns() {
    Map<Long, Builder> builders = new HashMap<>();
    for (int t = 0; t < size(); t++) {
      if (isProduct(keys[t])) {
        long low = low(keys[t]);
        long high = high(keys[t]);
        builders.computeIfAbsent(low, k -> new Builder()).add(high, weights[t] / 2);
        builders.computeIfAbsent(high, k -> new Builder()).add(low, weights[t] / 2);
      }
    }
    Map<Long, ExpandedSum> columns = new TreeMap<>();
    builders.forEach((k, column) -> columns.put(k, column.exact()));
    return columns;
  }

  ExpandedSum over(double divisor) {
    return new ExpandedSum(keys, Arrays.stream(weights).map(weight -> weight / divisor).toArray());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ExpandedSum sum
        && Arrays.equals(keys, sum.keys)
        && Arrays.equals(weights, sum.weights);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(keys) + Arrays.hashCode(weights);
  }

  /** Adds terms up, and remembers their sizes, so as to tell rounding from what is left. */
  static final class Builder {
    /** Spreads the keys, as the hash of a long gives all products with one i xor j one bucket. */
    private record Key(long value) {
      @Override
      public int hashCode() {
        return 20_011 * high(value) + low(value);
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof Key key && value == key.value;
      }
    }

    private final Map<Key, CompensatedSum> tallies = new HashMap<>();

    private CompensatedSum tally(long key) {
      return tallies.computeIfAbsent(new Key(key), unused -> new CompensatedSum());
    }

    Builder add(long key, double weight) {
      tally(key).add(weight);
      return this;
    }

    Builder add(double factor, ExpandedSum sum) {
      for (int t = 0; factor != 0 && t < sum.size(); t++) {
        tally(sum.keys[t]).add(factor, sum.weights[t]);
      }
      return this;
    }

    /** Adds a multiple of the inner product of two vectors. */
    Builder add(double factor, ExpandedSum left, ExpandedSum right) {
      for (int a = 0; factor != 0 && a < left.size(); a++) {
        for (int b = 0; b < right.size(); b++) {
          tally(product(left.keys[a], right.keys[b]))
              .add(left.weights[a], right.weights[b], factor);
        }
      }
      return this;
    }

    /** Returns whether only rounding is left, where the inputs have magnified it by a factor. */
    boolean cancels(double magnified) {
      return tallies.values().stream().allMatch(tally -> tally.share() <= SAME * magnified);
    }

    /** Returns the sum, without the terms that are only rounding. */
    ExpandedSum build() {
      return above(SAME / 4);
    }

    /** The same, and records it if that is not the very sum. */
    ExpandedSum build(RemovedRounding rounding) {
      ExpandedSum sum = build();
      if (!is(sum)) {
        rounding.add(Kind.SUMS);
      }
      return sum;
    }

    /** Returns whether the terms add up to a sum with no rounding at all. */
    boolean is(ExpandedSum sum) {
      return tallies.entrySet().stream()
          .allMatch(term -> term.getValue().is(sum.get(term.getKey().value)));
    }

    /** Returns the sum with every term that is not zero. */
    ExpandedSum exact() {
      return above(0);
    }

    private ExpandedSum above(double share) {
      long[] keys = new long[tallies.size()];
      int count = 0;
      for (Map.Entry<Key, CompensatedSum> term : tallies.entrySet()) {
        if (term.getValue().share() > share) {
          keys[count++] = term.getKey().value;
        }
      }
      long[] kept = Arrays.copyOf(keys, count);
      Arrays.sort(kept);
      double[] weights = new double[count];
      for (Map.Entry<Key, CompensatedSum> term : tallies.entrySet()) {
        int place = Arrays.binarySearch(kept, term.getKey().value);
        if (place >= 0) {
          weights[place] = term.getValue().value();
        }
      }
      return new ExpandedSum(kept, weights);
    }
  }
}
