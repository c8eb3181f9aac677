package org.silverpep.internal.sdp.precise;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;

/**
 * Maximise {@code <c, x>} subject to rows {@code <a, x> <= b} or {@code = b}. The unknown x is one
 * array: a positive semidefinite matrix, row by row, then non-negative scalars, then a slack for
 * each inequality. The data should be scaled so that a solution is about 1 in size.
 */
public final class SparseProgram {
  /** A linear function of x, symmetric in the matrix, and its bound. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Linear(int[] places, DoubleDoubleArray values, DD bound, boolean equality) {}

  final int order;
  final int scalars;
  final int length;
  final List<Linear> rows;
  final Linear objective;
  final DoubleDoubleArray bounds;
  final DoubleDoubleArray cost;

  /** The place of each row's slack, or -1. */
  final int[] slacks;

  /** Makes a program. */
  public SparseProgram(int order, int scalars, List<Linear> rows, Linear objective) {
    this.order = order;
    this.scalars = scalars;
    this.rows = rows;
    this.objective = objective;
    slacks = new int[rows.size()];
    bounds = new DoubleDoubleArray(rows.size());
    int next = order * order + scalars;
    for (int r = 0; r < slacks.length; r++) {
      slacks[r] = rows.get(r).equality ? -1 : next++;
      bounds.set(r, rows.get(r).bound);
    }
    length = next;
    cost = new DoubleDoubleArray(length);
    cost.scatter(objective.places, DD.ONE, objective.values);
  }

  /** Returns about how many operations an iteration takes. */
  public static double operations(double rows, double order) {
    return rows * (rows * rows / 6 + order * order * order / 2 + rows * order / 2);
  }

  /** Returns the same rows with nothing to maximise. */
  public SparseProgram withoutObjective() {
    return new SparseProgram(
        order, scalars, rows, new Linear(new int[0], new DoubleDoubleArray(0), DD.ZERO, false));
  }

  /** Returns the number of products of a variable and its dual. */
  int pairs() {
    return order + length - order * order;
  }

  DD value(int r, DoubleDoubleArray x) {
    return x.gather(rows.get(r).places, rows.get(r).values);
  }

  /** Returns the rows' values, with their slacks. */
  DoubleDoubleArray apply(DoubleDoubleArray x) {
    DoubleDoubleArray values = new DoubleDoubleArray(rows.size());
    for (int r = 0; r < slacks.length; r++) {
      values.set(r, slacks[r] < 0 ? value(r, x) : value(r, x).add(x.get(slacks[r])));
    }
    return values;
  }

  /** Returns the weighted sum of the rows. */
  DoubleDoubleArray adjoint(DoubleDoubleArray weights) {
    DoubleDoubleArray sum = new DoubleDoubleArray(length);
    for (int r = 0; r < slacks.length; r++) {
      sum.scatter(rows.get(r).places, weights.get(r), rows.get(r).values);
      if (slacks[r] >= 0) {
        sum.set(slacks[r], weights.get(r));
      }
    }
    return sum;
  }

  /** Returns the identity matrix, with every scalar 1. */
  DoubleDoubleArray identity() {
    DoubleDoubleArray identity = new DoubleDoubleArray(length);
    for (int k = 0; k < length; k++) {
      identity.set(k, k >= order * order || k / order == k % order ? DD.ONE : DD.ZERO);
    }
    return identity;
  }

  /** Returns how large an entry of a point in the cone can be, given the diagonal. */
  double magnitude(DoubleDoubleArray x, int place) {
    return place >= order * order
        ? Math.abs(x.rounded(place))
        : Math.sqrt(
            Math.abs(
                x.rounded(place / order * (order + 1)) * x.rounded(place % order * (order + 1))));
  }

  /** Returns the sum of the magnitudes of a function's terms. */
  double size(Linear function, DoubleDoubleArray x) {
    double size = 0;
    for (int e = 0; e < function.places.length; e++) {
      size += Math.abs(function.values.rounded(e)) * magnitude(x, function.places[e]);
    }
    return size;
  }
}
