package org.silverpep.internal.sdp.chordal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.silverpep.internal.sdp.program.VectorTable;

/**
 * The basis of one block, in three parts: the {@link States} that sum up the earlier coordinates
 * (the past), a segment of the program's own coordinates, and the states that sum up the later ones
 * (the future). Two neighbours share the states of both kinds at the cut between them.
 */
final class BlockBasis {
  /** The segment. */
  final int first;

  final int end;

  /** How many states of the past come before it, and of the future after it. */
  int past;

  int future;

  /** The next block's states of the past, in this one's states of the past and segment. */
  double[][] nextPast = {};

  /** The previous block's states of the future, in this one's states of the future and segment. */
  double[][] previousFuture = {};

  /** For each vector that the block's rows use, its coefficients on the states of each kind. */
  final Map<Integer, double[]> pastParts = new LinkedHashMap<>();

  final Map<Integer, double[]> futureParts = new LinkedHashMap<>();

  BlockBasis(int first, int end) {
    this.first = first;
    this.end = end;
  }

  int order() {
    return past + end - first + future;
  }

  /** Returns one of the program's vectors in these coordinates. */
  double[] vector(VectorTable table, int vector) {
    double[] local = Arrays.copyOf(Objects.requireNonNull(pastParts.get(vector)), order());
    table.copy(vector, first, end, local, past);
    double[] ahead = Objects.requireNonNull(futureParts.get(vector));
    System.arraycopy(ahead, 0, local, order() - future, ahead.length);
    return local;
  }

  /** Returns what this block shares with the one before: states of the past, then of the future. */
  double[][] sharedBefore() {
    double[][] shared = new double[past + previousFuture.length][order()];
    for (int s = 0; s < past; s++) {
      shared[s][s] = 1;
    }
    for (int s = 0; s < previousFuture.length; s++) {
      System.arraycopy(previousFuture[s], future, shared[past + s], past, end - first);
      System.arraycopy(previousFuture[s], 0, shared[past + s], order() - future, future);
    }
    return shared;
  }

  /** Returns what this block shares with the one after, in the same order. */
  double[][] sharedAfter() {
    double[][] shared = new double[nextPast.length + future][order()];
    for (int s = 0; s < nextPast.length; s++) {
      System.arraycopy(nextPast[s], 0, shared[s], 0, nextPast[s].length);
    }
    for (int s = 0; s < future; s++) {
      shared[nextPast.length + s][order() - future + s] = 1;
    }
    return shared;
  }
}
