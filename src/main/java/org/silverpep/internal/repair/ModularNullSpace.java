package org.silverpep.internal.repair;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.run.Deadline;

/**
 * Finds the null vectors of an exact matrix, from those modulo some primes. Most have short
 * entries, such as the one that moves every point alike, and one prime gives them.
 */
final class ModularNullSpace {
  /** Enough for entries of some 3,000 bits. */
  private static final int MOST_PRIMES = 200;

  /** The operations that further primes may take. */
  private static final double BUDGET = 2e9;

  private ModularNullSpace() {}

  /** Returns null vectors whose last entries have different indices: all, unless they are long. */
  static List<Sparse> of(List<Sparse> matrix, Deadline stop) {
    int[] used = IntStream.range(0, matrix.size()).filter(k -> !matrix.get(k).isZero()).toArray();
    Map<Integer, BigInteger[]> lifted = new TreeMap<>();
    Map<Integer, Sparse> found = new TreeMap<>();
    BigInteger modulus = BigInteger.ONE;
    BigInteger prime = BigInteger.ONE.shiftLeft(30);
    double primes = Math.min(MOST_PRIMES, 4 + BUDGET / Math.pow(used.length + 1.0, 3));
    for (int count = 1; count <= primes; count++) {
      prime = prime.nextProbablePrime();
      Map<Integer, long[]> vectors = modulo(matrix, used, prime, stop);
      BigInteger inverse = modulus.modInverse(prime);
      for (Map.Entry<Integer, long[]> vector : vectors.entrySet()) {
        BigInteger[] known =
            lifted.computeIfAbsent(
                vector.getKey(),
                last -> Collections.nCopies(last + 1, BigInteger.ZERO).toArray(BigInteger[]::new));
        for (int k = 0; k < known.length; k++) {
          BigInteger lack = BigInteger.valueOf(vector.getValue()[k]).subtract(known[k]);
          known[k] = known[k].add(modulus.multiply(lack.multiply(inverse).mod(prime)));
        }
      }
      modulus = modulus.multiply(prime);
      if (Integer.bitCount(count) == 1 || count + 1 > primes) {
        for (Map.Entry<Integer, BigInteger[]> vector : lifted.entrySet()) {
          stop.check();
          if (!found.containsKey(vector.getKey())) {
            Sparse candidate = new Sparse();
            for (int k = 0; k <= vector.getKey(); k++) {
              candidate.add(used[k], fraction(vector.getValue()[k], modulus));
            }
            if (matrix.stream().allMatch(row -> row.dot(candidate).isZero())) {
              found.put(vector.getKey(), candidate);
            }
          }
        }
        if (found.keySet().containsAll(vectors.keySet())) {
          break;
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** Returns for each column that earlier ones make the null vector whose last entry is 1 there. */
  private static Map<Integer, long[]> modulo(
      List<Sparse> matrix, int[] used, BigInteger prime, Deadline stop) {
    long p = prime.longValue();
    int size = used.length;
    long[][] rows = new long[size][size];
    for (int a = 0; a < size; a++) {
      stop.check();
      for (int b = 0; b <= a; b++) {
        Rational entry = matrix.get(used[a]).get(used[b]);
        rows[a][b] = entry.isZero() ? 0 : entry.modulo(prime);
        rows[b][a] = rows[a][b];
      }
    }
    Map<Integer, long[]> vectors = new TreeMap<>();
    List<Integer> pivots = new ArrayList<>();
    for (int column = 0; column < size; column++) {
      stop.check();
      int rank = pivots.size();
      int source = rank;
      while (source < size && rows[source][column] == 0) {
        source++;
      }
      if (source == size) {
        long[] vector = new long[column + 1];
        vector[column] = 1;
        for (int r = 0; r < rank; r++) {
          vector[pivots.get(r)] = (p - rows[r][column]) % p;
        }
        vectors.put(column, vector);
        continue;
      }
      long[] pivot = rows[source];
      rows[source] = rows[rank];
      rows[rank] = pivot;
      long inverse = BigInteger.valueOf(pivot[column]).modInverse(prime).longValue();
      Arrays.setAll(pivot, k -> pivot[k] * inverse % p);
      for (int r = 0; r < size; r++) {
        long factor = r == rank ? 0 : (p - rows[r][column]) % p;
        for (int k = column; factor != 0 && k < size; k++) {
          rows[r][k] = (rows[r][k] + factor * pivot[k]) % p;
        }
      }
      pivots.add(column);
    }
    return vectors;
  }

  /** Returns the fraction with this remainder whose terms are below the modulus's square root. */
  private static Rational fraction(BigInteger remainder, BigInteger modulus) {
    BigInteger[] before = {modulus, BigInteger.ZERO};
    BigInteger[] now = {remainder, BigInteger.ONE};
    while (2 * now[0].bitLength() >= modulus.bitLength()) {
      BigInteger[] step = before[0].divideAndRemainder(now[0]);
      BigInteger[] next = {step[1], before[1].subtract(step[0].multiply(now[1]))};
      before = now;
      now = next;
    }
    return Rational.of(now[0], now[1]);
  }
}
