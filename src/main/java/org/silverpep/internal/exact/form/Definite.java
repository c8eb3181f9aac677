package org.silverpep.internal.exact.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a sparse symmetric matrix Z is positive definite on some of its indices, by writing
 * {@code D Z D = C C' + E} with D diagonal and positive, C integer and E diagonally dominant with a
 * non-negative diagonal. The order of the pivots and the digits of C decide only whether the proof
 * is found: E is bounded exactly.
 */
public final class Definite {
  /** The most products of one factorisation: those of a dense matrix of order 2,289. */
  private static final double MOST_PRODUCTS = 2e9;

  /** D brings the diagonal to about 4^bits. A rate of 1e-300 needs the last. */
  private static final List<Integer> BITS = List.of(96, 384, 1536);

  /** How a search for the proof ended. */
  public enum Finding {
    PROVED,
    /** A pivot kept its negative value as the digits grew. */
    INDEFINITE,
    /** The matrix is singular, or too nearly so. */
    UNDECIDED
  }

  /** A pivot that was not positive, beside the diagonal. */
  private record Failure(int index, double pivot) {}

  /** A pivot, and the later ones that its column holds, in ascending order. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Column(int pivot, int[] rest) {}

  private Definite() {}

  /** Looks for the proof. Rows that are zero may be among the indices. */
  public static Finding check(List<Sparse> z, BitSet indices, Stop stop) {
    List<Column> columns = columns(z, indices, stop);
    Failure before = null;
    for (int bits : BITS) {
      Failure failure = factor(z, columns, bits, stop);
      if (failure == null) {
        return Finding.PROVED;
      }
      if (before != null
          && before.index == failure.index
          && Math.abs(failure.pivot - before.pivot) < -failure.pivot / 100) {
        return Finding.INDEFINITE;
      }
      before = failure;
    }
    return Finding.UNDECIDED;
  }

  /** Takes the pivot with the fewest neighbours each time, which keeps a chain a chain. */
  private static List<Column> columns(List<Sparse> z, BitSet indices, Stop stop) {
    BitSet left = new BitSet();
    indices.stream().filter(k -> !z.get(k).isZero()).forEach(left::set);
    BitSet[] neighbours = new BitSet[z.size()];
    int[] degree = new int[z.size()];
    for (int k : left.stream().toArray()) {
      neighbours[k] = new BitSet();
      z.get(k).entries().keySet().forEach(neighbours[k]::set);
      neighbours[k].and(left);
      degree[k] = neighbours[k].cardinality();
    }
    List<Column> columns = new ArrayList<>();
    double products = 0;
    while (!left.isEmpty()) {
      stop.check();
      int pivot = left.stream().reduce((a, b) -> degree[b] < degree[a] ? b : a).orElseThrow();
      left.clear(pivot);
      neighbours[pivot].and(left);
      int[] rest = neighbours[pivot].stream().toArray();
      for (int k : rest) {
        neighbours[k].or(neighbours[pivot]);
        neighbours[k].clear(pivot);
        degree[k] = neighbours[k].cardinality();
      }
      columns.add(new Column(pivot, rest));
      products += 0.5 * rest.length * rest.length;
      if (products > MOST_PRODUCTS) {
        throw new IllegalArgumentException(
            "the exact check would take more than 2e9 products, as the proof links too many steps");
      }
    }
    return columns;
  }

  private static @Nullable Failure factor(
      List<Sparse> z, List<Column> columns, int bits, Stop stop) {
    int[] shift = new int[z.size()];
    columns.forEach(c -> shift[c.pivot] = bits - (z.get(c.pivot).get(c.pivot).magnitude() >> 1));
    // The lower triangle of C C' so far.
    List<Map<Integer, BigInteger>> taken =
        Stream.<Map<Integer, BigInteger>>generate(HashMap::new).limit(z.size()).toList();
    // The diagonal of E less the absolute values of the rest of its row, from below.
    BigInteger[] dominance = new BigInteger[z.size()];
    Arrays.fill(dominance, BigInteger.ZERO);
    BigInteger reserve = BigInteger.valueOf(columns.size()).shiftLeft(bits + 2);
    for (Column column : columns) {
      int k = column.pivot;
      BigInteger pivot = rest(z, taken, shift, k, k);
      if (pivot.compareTo(reserve) <= 0) {
        return new Failure(k, Rational.of(pivot, BigInteger.ONE.shiftLeft(2 * bits)).rounded());
      }
      BigInteger root = pivot.subtract(reserve).sqrt();
      dominance[k] = dominance[k].add(pivot.subtract(root.multiply(root)));
      BigInteger[] factor = new BigInteger[column.rest.length];
      for (int a = 0; a < factor.length; a++) {
        stop.check();
        int i = column.rest[a];
        BigInteger[] quotient = rest(z, taken, shift, i, k).divideAndRemainder(root);
        factor[a] = quotient[0];
        BigInteger most = quotient[1].abs().add(BigInteger.ONE);
        dominance[i] = dominance[i].subtract(most);
        dominance[k] = dominance[k].subtract(most);
        for (int b = 0; b <= a; b++) {
          taken.get(i).merge(column.rest[b], factor[a].multiply(factor[b]), BigInteger::add);
        }
      }
      if (dominance[k].signum() < 0) {
        return new Failure(k, 0);
      }
    }
    return null;
  }

  /** Returns an entry of D Z D - C C', once. The floor loses less than 1, and never raises it. */
  private static BigInteger rest(
      List<Sparse> z, List<Map<Integer, BigInteger>> taken, int[] shift, int i, int j) {
    BigInteger entry = z.get(i).get(j).floor(shift[i] + shift[j]);
    BigInteger known = taken.get(Math.max(i, j)).remove(Math.min(i, j));
    return known == null ? entry : entry.subtract(known);
  }
}
