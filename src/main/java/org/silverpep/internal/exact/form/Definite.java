package org.silverpep.internal.exact.form;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.Real;
import org.silverpep.internal.run.Deadline;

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

  /** A pivot's index in Z, and the turns of the later pivots that its column holds, ascending. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Column(int pivot, int[] rest) {}

  private Definite() {}

  /** The entries of a symmetric matrix. */
  public interface Entries {
    Real at(int row, int column);
  }

  /** Returns true only if a dense matrix is positive semidefinite. */
  public static boolean proves(int order, Entries z) {
    BitSet[] pattern = new BitSet[order];
    for (int i = 0; i < order; i++) {
      int row = i;
      pattern[i] = new BitSet();
      IntStream.range(0, order).filter(j -> z.at(row, j).signum() != 0).forEach(pattern[i]::set);
    }
    BitSet all = new BitSet();
    all.set(0, order);
    return check(z, pattern, all, new Deadline(() -> false)) == Finding.PROVED;
  }

  /** Looks for the proof. Rows that are zero may be among the indices. */
  public static Finding check(List<Sparse> z, BitSet indices, Deadline stop) {
    BitSet[] pattern = new BitSet[z.size()];
    for (int i = 0; i < z.size(); i++) {
      pattern[i] = new BitSet();
      z.get(i).entries().keySet().forEach(pattern[i]::set);
    }
    return check((i, j) -> z.get(i).get(j), pattern, indices, stop);
  }

  private static Finding check(Entries z, BitSet[] pattern, BitSet indices, Deadline stop) {
    List<Column> columns = columns(pattern, indices, stop);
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
  private static List<Column> columns(BitSet[] neighbours, BitSet indices, Deadline stop) {
    BitSet left = new BitSet();
    indices.stream().filter(k -> !neighbours[k].isEmpty()).forEach(left::set);
    int[] degree = new int[neighbours.length];
    for (int k : left.stream().toArray()) {
      neighbours[k].and(left);
      degree[k] = neighbours[k].cardinality();
    }
    List<Column> columns = new ArrayList<>();
    int[] turn = new int[neighbours.length];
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
      turn[pivot] = columns.size();
      columns.add(new Column(pivot, rest));
      products += 0.5 * rest.length * rest.length;
      if (products > MOST_PRODUCTS) {
        throw new IllegalArgumentException(
            "the exact check would take more than 2e9 products, as the proof links too many steps");
      }
    }
    for (Column column : columns) {
      Arrays.setAll(column.rest, a -> turn[column.rest[a]]);
      Arrays.sort(column.rest);
    }
    return columns;
  }

  private static @Nullable Failure factor(
      Entries z, List<Column> columns, int bits, Deadline stop) {
    int size = columns.size();
    int[] shift = new int[size];
    // D Z D - C C' so far, as its diagonal and its columns. A floor loses less than 1, and never
    // raises an entry.
    BigInteger[] diagonal = new BigInteger[size];
    BigInteger[][] below = new BigInteger[size][];
    for (int k = size - 1; k >= 0; k--) {
      stop.check();
      Column column = columns.get(k);
      Real entry = z.at(column.pivot, column.pivot);
      shift[k] = bits - (entry.magnitude() >> 1);
      diagonal[k] = entry.floor(2 * shift[k]);
      below[k] = new BigInteger[column.rest.length];
      for (int a = 0; a < column.rest.length; a++) {
        int i = column.rest[a];
        below[k][a] = z.at(columns.get(i).pivot, column.pivot).floor(shift[i] + shift[k]);
      }
    }
    // The diagonal of E less the absolute values of the rest of its row, from below.
    BigInteger[] dominance = new BigInteger[size];
    Arrays.fill(dominance, BigInteger.ZERO);
    BigInteger reserve = BigInteger.valueOf(size).shiftLeft(bits + 2);
    for (int k = 0; k < size; k++) {
      BigInteger pivot = diagonal[k];
      if (pivot.compareTo(reserve) <= 0) {
        return new Failure(k, Rational.of(pivot, BigInteger.ONE.shiftLeft(2 * bits)).rounded());
      }
      BigInteger root = pivot.subtract(reserve).sqrt();
      dominance[k] = dominance[k].add(pivot.subtract(root.multiply(root)));
      int[] rest = columns.get(k).rest;
      BigInteger[] factor = new BigInteger[rest.length];
      for (int a = 0; a < rest.length; a++) {
        BigInteger[] quotient = below[k][a].divideAndRemainder(root);
        factor[a] = quotient[0];
        BigInteger most = quotient[1].abs().add(BigInteger.ONE);
        dominance[rest[a]] = dominance[rest[a]].subtract(most);
        dominance[k] = dominance[k].subtract(most);
      }
      if (dominance[k].signum() < 0) {
        return new Failure(k, 0);
      }
      for (int a = 0; a < rest.length; a++) {
        stop.check();
        int j = rest[a];
        diagonal[j] = diagonal[j].subtract(factor[a].multiply(factor[a]));
        // Column j holds every later row of this column.
        int[] rows = columns.get(j).rest;
        int at = 0;
        for (int b = a + 1; b < rest.length; b++) {
          while (rows[at] != rest[b]) {
            at++;
          }
          below[j][at] = below[j][at].subtract(factor[a].multiply(factor[b]));
        }
      }
    }
    return null;
  }
}
