package org.silverpep.internal.exact.audit;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.numbers.core.DD;

/**
 * A quadratic form in the few vectors that an elimination holds at one time, in double-double.
 *
 * <p>An error e in the entry (u, v) is worth at most {@code e (|u|^2 + |v|^2)}. So the errors are
 * kept as a diagonal matrix D, and the true form lies between Q - D and Q + D. Each vector's share
 * of D joins Q before that vector leaves. No error bound is ever multiplied up along a run, as it
 * would be in interval arithmetic.
 */
final class EliminationFront {
  /** -1 to charge the errors, which makes a success a proof; positive to forgive them. */
  private final double errorWeight;

  private double[][] high = new double[0][];
  private double[][] low = new double[0][];
  private double[] errors = new double[0];
  private double settled;
  private final BitSet used = new BitSet();

  EliminationFront(double errorWeight) {
    this.errorWeight = errorWeight;
  }

  /** Returns the number of vectors held. */
  int size() {
    return used.cardinality();
  }

  /** Returns the slot of a further vector, which is in no term yet. */
  int open() {
    int slot = used.nextClearBit(0);
    used.set(slot);
    if (slot == errors.length) {
      int capacity = Math.max(16, 2 * slot);
      errors = Arrays.copyOf(errors, capacity);
      high = grown(high, capacity);
      low = grown(low, capacity);
    }
    return slot;
  }

  private static double[][] grown(double[][] matrix, int capacity) {
    double[][] grown = new double[capacity][];
    Arrays.setAll(
        grown, i -> i < matrix.length ? Arrays.copyOf(matrix[i], capacity) : new double[capacity]);
    return grown;
  }

  /** Adds {@code weight <u, v>}. */
  void addProduct(int u, int v, DD weight) {
    add(u, v, weight.hi(), weight.lo(), u == v ? 1 : 0.5, 0);
  }

  /** Adds a product of two numbers to the entries (u, v) and (v, u), or to one if they are one. */
  private void add(int u, int v, double a, double aLow, double b, double bLow) {
    double error = Rounding.addProduct(high[u], low[u], v, a, aLow, b, bLow);
    high[v][u] = high[u][v];
    low[v][u] = low[u][v];
    errors[u] += error;
    errors[v] += error;
  }

  /** Replaces u by {@code u + weight v}. To expand a sum, do so for each part, and close it. */
  void substitute(int u, DD weight, int v) {
    double a = weight.hi();
    double aLow = weight.lo();
    // The square of v gains weight times the entry (u, v), both before and after that changes.
    add(v, v, a, aLow, high[u][v], low[u][v]);
    double own = errors[u];
    for (int c = used.nextSetBit(0); c >= 0; c = used.nextSetBit(c + 1)) {
      if (c != v && high[u][c] != 0) {
        add(v, c, a, aLow, high[u][c], low[u][c]);
      }
    }
    add(v, v, a, aLow, high[u][v], low[u][v]);
    // The error of the entry (u, v) has also gone into the square of v.
    errors[v] += Math.abs(a) * (errors[u] - own);
  }

  /** Moves a vector's errors into the form, as they must be before it is replaced or eliminated. */
  void settle(int u) {
    double error = errors[u] + Rounding.RELATIVE * Math.abs(high[u][u]) + Rounding.ABSOLUTE;
    Rounding.addProduct(high[u], low[u], u, errorWeight, 0, error, 0);
    errors[u] = 0;
    settled += error;
  }

  /** Returns the sum of what has been added to the squares, or taken from them, for rounding. */
  double moved() {
    return Math.abs(errorWeight) * settled;
  }

  /** Sets a vector to zero, and frees its slot. */
  void close(int u) {
    for (int c = used.nextSetBit(0); c >= 0; c = used.nextSetBit(c + 1)) {
      high[u][c] = 0;
      low[u][c] = 0;
      high[c][u] = 0;
      low[c][u] = 0;
    }
    errors[u] = 0;
    used.clear(u);
  }

  /**
   * Takes the least value over a vector, by completing its square. Returns false if it has none.
   */
  boolean eliminate(int u) {
    int[] others = new int[size()];
    int count = 0;
    for (int c = used.nextSetBit(0); c >= 0; c = used.nextSetBit(c + 1)) {
      if (c != u && high[u][c] != 0) {
        others[count++] = c;
        // The square that is taken out gives this entry only up to the rounding of a quotient.
        double error = Rounding.RELATIVE * Math.abs(high[u][c]);
        errors[u] += error;
        errors[c] += error;
      }
    }
    settle(u);
    DD pivot = DD.ofSum(high[u][u], low[u][u]);
    if (!(pivot.hi() > SMALLEST_PIVOT && pivot.hi() < 1 / SMALLEST_PIVOT)) {
      return count == 0 && errorWeight > 0 && pivot.hi() >= 0 && closed(u);
    }
    for (int a = 0; a < count; a++) {
      int c = others[a];
      DD quotient = DD.ofSum(high[u][c], low[u][c]).divide(pivot).negate();
      errors[c] += Rounding.ABSOLUTE / SMALLEST_PIVOT;
      for (int b = 0; b <= a; b++) {
        int d = others[b];
        add(c, d, quotient.hi(), quotient.lo(), high[u][d], low[u][d]);
      }
    }
    return closed(u);
  }

  /** Between this and its reciprocal, a quotient's underflow costs less than the errors allow. */
  private static final double SMALLEST_PIVOT = 0x1p-400;

  private boolean closed(int u) {
    close(u);
    return true;
  }
}
