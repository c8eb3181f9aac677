package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.DoubleDoubleArray;

/**
 * Removes the pairs of inequalities that leave no room together, though each does alone. They are
 * sought among the pairs whose scalars cancel, such as the two rows between two samples.
 */
final class RowPairs {
  private RowPairs() {}

  /** Treats the first such pair. Returns whether there was one. */
  static boolean remove(ExpandedProgram program) {
    Map<Set<Integer>, List<Integer>> byScalars = new LinkedHashMap<>();
    program.rows.forEach(
        (r, row) -> {
          Set<Integer> keys =
              row.map.keySet().stream().filter(key -> key < 0).collect(Collectors.toSet());
          if (!program.equalities.get(r) && !keys.isEmpty()) {
            byScalars.computeIfAbsent(keys, unused -> new ArrayList<>()).add(r);
          }
        });
    for (Map.Entry<Set<Integer>, List<Integer>> group : byScalars.entrySet()) {
      List<Integer> rows = group.getValue();
      for (int a = 0; a < rows.size() && rows.size() <= Tolerances.MOST_PAIRED_ROWS; a++) {
        for (int q : rows.subList(a + 1, rows.size())) {
          if (treat(program, rows.get(a), q, Collections.min(group.getKey()))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean treat(ExpandedProgram program, int r, int q, int key) {
    ExpandedFunction first = Objects.requireNonNull(program.rows.get(r));
    ExpandedFunction second = Objects.requireNonNull(program.rows.get(q));
    DD factor = first.get(key).divide(second.get(key)).negate();
    if (factor.hi() < 0) {
      return false;
    }
    ExpandedFunction sum = first.times(DD.ONE).plus(factor, second);
    if (sum.map.isEmpty()) {
      merge(program, r, q, factor);
      return true;
    }
    PostsolveStep stiffen =
        new PostsolveStep() {
          @Override
          public void multipliers(
              DoubleDoubleArray multipliers, DD objective, IntToDoubleFunction stiffness) {
            DD weight = DD.of(stiffness.applyAsDouble(r));
            multipliers.add(r, weight);
            multipliers.add(q, weight.multiply(factor));
          }
        };
    if (sum.map.containsKey(ExpandedFunction.CONSTANT)
        || !FacialReduction.impose(program, sum, stiffen)) {
      return false;
    }
    program.faces.set(r);
    program.faces.set(q);
    return true;
  }

  /** Two opposite inequalities are one equation, whose multiplier's sign says which is in use. */
  private static void merge(ExpandedProgram program, int r, int q, DD factor) {
    program.rows.remove(q);
    program.equalities.set(r);
    program.undos.push(
        new PostsolveStep() {
          @Override
          public void multipliers(
              DoubleDoubleArray multipliers, DD objective, IntToDoubleFunction stiffness) {
            if (multipliers.rounded(r) < 0) {
              multipliers.set(q, multipliers.get(r).multiply(factor).negate());
              multipliers.set(r, DD.ZERO);
            }
          }
        });
  }
}
