package org.silverpep.internal.sdp.precise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.DoubleDoubleArray;

/**
 * Maximise {@code <c, x>} subject to rows {@code <a, x> <= b} or {@code = b}. The unknown x is one
 * array: positive semidefinite blocks, row by row, then non-negative scalars, then a slack for each
 * inequality. The data should be scaled so that a solution is about 1 in size.
 */
public final class SparseProgram {
  /** A linear function of x, symmetric in the matrix, and its bound. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Linear(int[] places, DoubleDoubleArray values, DD bound, boolean equality) {}

  final ConeAlgebra cone;
  final int scalars;
  final int length;
  final List<Linear> rows;
  final Linear objective;
  final DoubleDoubleArray bounds;
  final DoubleDoubleArray cost;

  /** The place of each row's slack, or -1. */
  final int[] slacks;

  private @Nullable SchurMatrix schur;

  /** Makes a program. The places of each row are in rising order. */
  public SparseProgram(ConeAlgebra cone, int scalars, List<Linear> rows, Linear objective) {
    this.cone = cone;
    this.scalars = scalars;
    this.rows = rows;
    this.objective = objective;
    slacks = new int[rows.size()];
    bounds = new DoubleDoubleArray(rows.size());
    int next = cone.firstScalar() + scalars;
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

  /** Returns the same for this program, as it stands or as its {@link DualForm}. */
  public double operations() {
    return Math.min(operationsOnRows(), DualForm.operations(this));
  }

  double operationsOnRows() {
    double size = rows.size();
    double largest = Arrays.stream(cone.orders).max().orElse(0);
    return operations(size, largest);
  }

  /** Returns the same rows with nothing to maximise. */
  public SparseProgram withoutObjective() {
    return new SparseProgram(
        cone, scalars, rows, new Linear(new int[0], new DoubleDoubleArray(0), DD.ZERO, false));
  }

  /** Returns a point at which every unknown but the slacks is 0, if that is feasible. */
  public @Nullable DoubleDoubleArray zero() {
    return rows.stream().allMatch(row -> row.equality ? row.bound.isZero() : row.bound.hi() >= 0)
        ? new DoubleDoubleArray(length)
        : null;
  }

  /** Returns a ray along which one scalar raises the objective by 1, if there is one. */
  public @Nullable DoubleDoubleArray scalarRay() {
    BitSet held = new BitSet();
    for (Linear row : rows) {
      for (int e = 0; e < row.places.length; e++) {
        held.set(
            row.places[e], held.get(row.places[e]) || row.equality || row.values.rounded(e) > 0);
      }
    }
    for (int k = held.nextClearBit(cone.firstScalar()); k < length; k = held.nextClearBit(k + 1)) {
      if (cost.rounded(k) > 0) {
        DoubleDoubleArray ray = new DoubleDoubleArray(length);
        ray.set(k, cost.get(k).reciprocal());
        return ray;
      }
    }
    return null;
  }

  SchurMatrix schur() {
    if (schur == null) {
      schur = new SchurMatrix(this);
    }
    return schur;
  }

  /** Returns the number of products of a variable and its dual. */
  int pairs() {
    return Arrays.stream(cone.orders).sum() + length - cone.firstScalar();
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
      identity.set(k, cone.mirror(k) == k ? DD.ONE : DD.ZERO);
    }
    return identity;
  }

  /** Returns how large an entry of a point in the cone can be, given the diagonal. */
  double magnitude(DoubleDoubleArray x, int place) {
    return place >= cone.firstScalar()
        ? Math.abs(x.rounded(place))
        : Math.sqrt(
            Math.abs(x.rounded(cone.rowDiagonals[place]) * x.rounded(cone.columnDiagonals[place])));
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
