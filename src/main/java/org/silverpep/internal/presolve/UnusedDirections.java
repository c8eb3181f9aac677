package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.sdp.program.Scale;

/**
 * Finds the directions along which no vector of any row moves, but for a few ulps of its terms. The
 * test is on the vectors: their squares would call two vectors equal that differ by 1e-8.
 */
final class UnusedDirections {
  private UnusedDirections() {}

  /** Returns the directions, each by its entries on the basis. Its last entry is in no other. */
  static List<Map<Integer, DD>> of(ShiftedProgram program, Scale sizes) {
    int order = program.order();
    Set<Coordinates> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Coordinates> vectors = new ArrayList<>();
    for (LinearFunction line :
        Stream.concat(
                Stream.of(program.objective()),
                program.conditions().stream().map(Condition::excess))
            .toList()) {
      for (LinearFunction.Term term : line.terms()) {
        Stream.of(term.left(), term.right()).filter(seen::add).forEach(vectors::add);
      }
    }
    Triangle triangle = new Triangle(order);
    for (Coordinates vector : vectors) {
      triangle.add(vector.normalised(sizes.lengths), Tolerances.EXPANDED_ROUNDING);
    }
    List<Map<Integer, DD>> directions = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      if (!triangle.hasPivot(k)) {
        DoubleDoubleArray move = triangle.nullVector(k);
        Map<Integer, DD> direction = new TreeMap<>();
        for (int j = 0; j <= k; j++) {
          if (Math.abs(move.rounded(j)) > Tolerances.EXPANDED_ROUNDING) {
            direction.put(j, move.get(j).multiply(sizes.lengths[j]).divide(sizes.lengths[k]));
          }
        }
        if (vectors.stream().allMatch(vector -> ignores(vector, direction))) {
          directions.add(direction);
        }
      }
    }
    return directions;
  }

  private static boolean ignores(Coordinates vector, Map<Integer, DD> direction) {
    DD sum = DD.ZERO;
    double size = 0;
    for (Map.Entry<Integer, DD> entry : direction.entrySet()) {
      DD term = vector.get(entry.getKey()).multiply(entry.getValue());
      sum = sum.add(term);
      size += Math.abs(term.hi());
    }
    return Math.abs(sum.hi()) <= Tolerances.INPUT_ROUNDING * size;
  }
}
