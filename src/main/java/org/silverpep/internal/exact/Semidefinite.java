package org.silverpep.internal.exact;

import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * Proves that a symmetric matrix Z is positive semidefinite, by writing {@code D Z D = C C' + E}
 * with D diagonal and positive, C integer and E diagonally dominant with a non-negative diagonal.
 * How well C is chosen decides only whether the proof is found: E is bounded exactly.
 */
public final class Semidefinite {
  /** D brings the diagonal to about 4^BITS. */
  private static final int BITS = 90;

  /** The entries of a symmetric matrix. */
  public interface Entries {
    Real at(int row, int column);
  }

  private Semidefinite() {}

  /** Returns true only if the matrix is positive semidefinite. */
  public static boolean proves(int order, Entries z) {
    int[] used =
        IntStream.range(0, order)
            .filter(a -> IntStream.range(0, order).anyMatch(b -> z.at(a, b).signum() != 0))
            .toArray();
    int size = used.length;
    int[] shift = new int[size];
    BigInteger[][] factor = new BigInteger[size][];
    // The diagonal of E less the absolute values of the rest of its row, from below.
    BigInteger[] dominance = new BigInteger[size];
    BigInteger reserve = BigInteger.valueOf(size).shiftLeft(BITS + 2);
    for (int i = 0; i < size; i++) {
      shift[i] = BITS - (z.at(used[i], used[i]).magnitude() >> 1);
      factor[i] = new BigInteger[i + 1];
      dominance[i] = BigInteger.ZERO;
      for (int j = 0; j <= i; j++) {
        // The floor loses less than 1, and never raises an entry.
        BigInteger rest = z.at(used[i], used[j]).floor(shift[i] + shift[j]);
        for (int k = 0; k < j; k++) {
          rest = rest.subtract(factor[i][k].multiply(factor[j][k]));
        }
        if (j == i && rest.compareTo(reserve) <= 0) {
          return false;
        }
        factor[i][j] = j == i ? rest.subtract(reserve).sqrt() : rest.divide(factor[j][j]);
        BigInteger error = rest.subtract(factor[i][j].multiply(factor[j][j]));
        if (j == i) {
          dominance[i] = dominance[i].add(error);
        } else {
          BigInteger most = error.abs().add(BigInteger.ONE);
          dominance[i] = dominance[i].subtract(most);
          dominance[j] = dominance[j].subtract(most);
        }
      }
    }
    return IntStream.range(0, size).allMatch(i -> dominance[i].signum() >= 0);
  }
}
