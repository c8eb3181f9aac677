package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.DoubleDoubleCholesky;
import org.silverpep.internal.sdp.precise.ConeAlgebra;
import org.silverpep.internal.sdp.precise.SparseProgram;

/**
 * The blocks of a Gram matrix. Two vectors are in one block if a chain of products links them, so a
 * matrix inequality has a block of its own. No row holds an entry outside the blocks.
 */
final class GramBlocks {
  /** Past this order the blocks share their axes, or the vectors would be mostly zeros. */
  private static final int MOST_APART = 120;

  private final ConeAlgebra cone;
  private final int[] blocks;
  private final int[] positions;
  private final int[] firstAxes;
  private final int[] orders;
  private int dimension;

  GramBlocks(int order, List<ExpandedFunction> functions) {
    int[] leaders = IntStream.range(0, order).toArray();
    for (ExpandedFunction function : functions) {
      for (int key : function.map.keySet()) {
        if (key >= 0) {
          leaders[leader(leaders, ExpandedFunction.high(key))] =
              leader(leaders, ExpandedFunction.low(key));
        }
      }
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    blocks = new int[order];
    Arrays.setAll(
        blocks, k -> numbers.computeIfAbsent(leader(leaders, k), unused -> numbers.size()));
    orders = new int[numbers.size()];
    positions = new int[order];
    Arrays.setAll(positions, k -> orders[blocks[k]]++);
    firstAxes = new int[orders.length];
    for (int b = 0; b < orders.length; b++) {
      firstAxes[b] = order > MOST_APART ? 0 : dimension;
      dimension = Math.max(dimension, firstAxes[b] + orders[b]);
    }
    cone = new ConeAlgebra(orders);
  }

  private static int leader(int[] leaders, int member) {
    int k = member;
    while (leaders[k] != k) {
      leaders[k] = leaders[leaders[k]];
      k = leaders[k];
    }
    return k;
  }

  /** Returns a program with these rows. Those at the given positions are equations. */
  SparseProgram program(
      List<ExpandedFunction> rows, IntPredicate equality, int scalars, ExpandedFunction objective) {
    List<SparseProgram.Linear> linears = new ArrayList<>();
    rows.forEach(row -> linears.add(linear(row, equality.test(linears.size()))));
    return new SparseProgram(cone, scalars, linears, linear(objective, false));
  }

  private SparseProgram.Linear linear(ExpandedFunction function, boolean equality) {
    SortedMap<Integer, DD> entries = new TreeMap<>();
    function.map.forEach(
        (key, value) -> {
          if (key >= 0) {
            int i = ExpandedFunction.low(key);
            int j = ExpandedFunction.high(key);
            DD half = value.value().multiply(0.5);
            entries.merge(cone.place(blocks[i], positions[i], positions[j]), half, DD::add);
            entries.merge(cone.place(blocks[i], positions[j], positions[i]), half, DD::add);
          } else if (key != ExpandedFunction.CONSTANT) {
            entries.put(cone.firstScalar() + ExpandedFunction.scalarOf(key), value.value());
          }
        });
    return new SparseProgram.Linear(
        entries.keySet().stream().mapToInt(k -> k).toArray(),
        DoubleDoubleArray.of(entries.values()),
        function.get(ExpandedFunction.CONSTANT).negate(),
        equality);
  }

  /**
   * Returns vectors and scalars for a point of that program.
   *
   * @param share how large a pivot must be, beside its diagonal entry, to count
   */
  DoubleDoublePoint point(DoubleDoubleArray flat, int scalars, double share) {
    DoubleDoublePoint point = new DoubleDoublePoint(blocks.length, scalars, dimension, 0);
    List<DoubleDoubleCholesky> factors = cone.factor(flat, share);
    for (int k = 0; k < blocks.length; k++) {
      int b = blocks[k];
      point.vectors[k].add(firstAxes[b], DD.ONE, factors.get(b).column(positions[k]), 0, orders[b]);
    }
    point.scalars.add(0, DD.ONE, flat, cone.firstScalar(), scalars);
    return point;
  }
}
