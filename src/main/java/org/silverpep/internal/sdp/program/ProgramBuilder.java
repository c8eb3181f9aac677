package org.silverpep.internal.sdp.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Writes a {@link Program} row by row, with the objective last. */
public final class ProgramBuilder {
  /** The index of the zero vector. */
  public static final int ZERO = 0;

  private final List<double[]> vectors = new ArrayList<>(List.of(new double[0]));
  private final List<Integer> starts = new ArrayList<>(List.of(0));
  private final BitSet lefts = new BitSet();
  private final Rows rows = new Rows();

  /** Registers a vector, with missing coordinates zero, and returns its index. */
  public int vector(double[] coordinates) {
    return vector(0, coordinates);
  }

  /** Registers a vector by its coordinates from an index on. The array must not change later. */
  public int vector(int from, double[] coordinates) {
    int first = 0;
    int end = coordinates.length;
    while (end > 0 && coordinates[end - 1] == 0) {
      end--;
    }
    while (first < end && coordinates[first] == 0) {
      first++;
    }
    starts.add(end == 0 ? 0 : from + first);
    vectors.add(
        end - first == coordinates.length
            ? coordinates
            : Arrays.copyOfRange(coordinates, first, end));
    return vectors.size() - 1;
  }

  /** Adds {@code coefficient u'X(v - subtracted)} to the current row. */
  public void term(double coefficient, int u, int v, int subtracted) {
    lefts.set(u);
    rows.addTerm(coefficient, u, v, subtracted);
  }

  /** Adds a multiple of a scalar to the current row. */
  public void scalar(double coefficient, int index) {
    rows.addScalar(coefficient, index);
  }

  /** Ends the current row as a constraint. */
  public void constraint(double bound, boolean equality) {
    rows.endRow(bound, equality);
  }

  /** Ends the current row as the objective, plus a constant, and returns the program. */
  public Program maximise(double constant, int order, boolean[] free) {
    rows.endRow(-constant, false);
    if (lefts.isEmpty()) {
      lefts.set(ZERO);
    }
    int[] position = new int[vectors.size()];
    int[] from = new int[position.length];
    double[][] values = new double[position.length][];
    int nextLeft = 0;
    int nextOther = lefts.cardinality();
    for (int i = 0; i < position.length; i++) {
      position[i] = lefts.get(i) ? nextLeft++ : nextOther++;
      from[position[i]] = starts.get(i);
      values[position[i]] = vectors.get(i);
    }
    for (int t = 0; t < rows.terms; t++) {
      rows.left[t] = position[rows.left[t]];
      rows.plus[t] = position[rows.plus[t]];
      rows.minus[t] = position[rows.minus[t]];
    }
    return new Program(new VectorTable(order, from, values), nextLeft, free, rows);
  }
}
