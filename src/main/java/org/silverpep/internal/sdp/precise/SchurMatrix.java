package org.silverpep.internal.sdp.precise;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;

/** Assembles the matrix whose entry (r, q) is {@code <A_q, X A_r S^-1>}, one block at a time. */
final class SchurMatrix {
  private final SparseProgram program;
  private final ConeAlgebra cone;

  /** For each place on or above a diagonal, the rows that hold it in rising order, and how much. */
  private final int[][] holders;

  private final DoubleDoubleArray[] weights;

  SchurMatrix(SparseProgram program) {
    this.program = program;
    cone = program.cone;
    int[] counts = new int[cone.firstScalar() + program.scalars];
    program.rows.forEach(row -> Arrays.stream(row.places()).forEach(place -> counts[place]++));
    holders = new int[counts.length][];
    weights = new DoubleDoubleArray[counts.length];
    Arrays.setAll(holders, place -> new int[counts[place]]);
    Arrays.setAll(weights, place -> new DoubleDoubleArray(counts[place]));
    for (int r = program.rows.size() - 1; r >= 0; r--) {
      SparseProgram.Linear row = program.rows.get(r);
      for (int e = 0; e < row.places().length; e++) {
        int place = row.places()[e];
        holders[place][--counts[place]] = r;
        weights[place].set(counts[place], row.values().get(e));
      }
    }
  }

  /** Returns the upper triangle, row by row. */
  DoubleDoubleArray at(DoubleDoubleArray x, DoubleDoubleArray inverse, BooleanSupplier stop) {
    int size = program.rows.size();
    DoubleDoubleArray matrix = new DoubleDoubleArray(size * size);
    int[] done = new int[holders.length];
    for (int r = 0; r < size && !stop.getAsBoolean(); r++) {
      SparseProgram.Linear row = program.rows.get(r);
      int[] places = row.places();
      int e = 0;
      while (e < places.length && places[e] < cone.firstScalar()) {
        int block = cone.blocks[places[e]];
        int order = cone.orders[block];
        int start = cone.starts[block];
        DoubleDoubleArray whole = new DoubleDoubleArray(order * order);
        while (e < places.length && places[e] < cone.starts[block + 1]) {
          int k = (places[e] - start) / order;
          DoubleDoubleArray right = new DoubleDoubleArray(order);
          for (; e < places.length && places[e] < cone.place(block, k + 1, 0); e++) {
            right.add(
                0,
                row.values().get(e),
                inverse,
                cone.place(block, (places[e] - start) % order, 0),
                order);
          }
          for (int i = 0; i < order; i++) {
            whole.add(i * order, x.get(cone.place(block, i, k)), right, 0, order);
          }
        }
        for (int i = 0; i < order; i++) {
          for (int j = i; j < order; j++) {
            int place = cone.place(block, i, j);
            if (done[place] < holders[place].length) {
              DD entry = whole.get(i * order + j);
              spread(
                  place,
                  i == j ? entry : entry.add(whole.get(j * order + i)),
                  done[place],
                  matrix,
                  r);
            }
          }
        }
      }
      for (; e < places.length; e++) {
        DD ratio = x.get(places[e]).multiply(inverse.get(places[e]));
        spread(places[e], ratio.multiply(row.values().get(e)), done[places[e]], matrix, r);
      }
      if (program.slacks[r] >= 0) {
        matrix.add(r * size + r, x.get(program.slacks[r]).multiply(inverse.get(program.slacks[r])));
      }
      for (int place : places) {
        done[place]++;
      }
    }
    return matrix;
  }

  /** Adds an entry's share to row r, for the rows from r on that hold its place. */
  private void spread(int place, DD entry, int from, DoubleDoubleArray matrix, int r) {
    matrix.scatter(r * program.rows.size(), holders[place], entry, weights[place], from);
  }
}
