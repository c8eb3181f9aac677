package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Wide;

/**
 * Removes the rows that leave no room. One that bounds a sum of squares and non-negative scalars by
 * zero is a set of equations, and an interior-point method has no interior while it stands.
 */
final class Faces {
  private Faces() {}

  /** Removes the first such row, and those with no unknown. Returns whether it found any. */
  static boolean remove(Expansion program) {
    boolean found = false;
    for (Map.Entry<Integer, Entries> entry : List.copyOf(new TreeMap<>(program.rows).entrySet())) {
      int r = entry.getKey();
      Entries row = entry.getValue();
      for (int sign = 1; sign >= (program.equalities.get(r) ? -1 : 1); sign -= 2) {
        double constant = sign * row.get(Entries.CONSTANT).hi();
        if (constant > 0 && row.isConstant()) {
          program.contradiction = new Wide(program.rowCount);
          program.contradiction.set(r, DD.of(sign));
          return true;
        }
        if (constant == 0
            && !program.keepsFaces
            && !row.isConstant()
            && impose(program, r, row, sign)) {
          return true;
        }
      }
      if (row.isConstant()) {
        program.rows.remove(r);
        found = true;
      }
    }
    return found;
  }

  private static boolean impose(Expansion program, int r, Entries row, int sign) {
    Undo stiffen =
        new Undo() {
          @Override
          public void multipliers(Wide multipliers, DD objective, IntToDoubleFunction stiffness) {
            multipliers.set(r, DD.of(sign * stiffness.applyAsDouble(r)));
          }
        };
    if (!impose(program, sign > 0 ? row : row.times(DD.of(sign)), stiffen)) {
      return false;
    }
    program.rows.remove(r);
    program.faces.set(r);
    return true;
  }

  /**
   * Imposes what a function with no constant implies by being at most 0, if it is never negative.
   */
  static boolean impose(Expansion program, Entries row, Undo multipliers) {
    List<Integer> scalars = new ArrayList<>();
    for (int key : row.map.keySet()) {
      boolean scalar = Entries.isScalar(key);
      if (scalar
          ? program.free.get(Entries.scalarOf(key)) || row.get(key).hi() < 0
          : !hasSquares(row, key)) {
        return false;
      }
      if (scalar) {
        scalars.add(Entries.scalarOf(key));
      }
    }
    Map<Integer, Map<Integer, DD>> equations = equations(row.times(DD.ONE));
    if (equations == null) {
      return false;
    }
    program.undos.push(multipliers);
    scalars.forEach(program::removeScalar);
    equations.forEach(
        (vector, sum) -> {
          program.functions().forEach(function -> function.substitute(vector, sum));
          program.vectors.clear(vector);
          program.undos.push(Undo.ofPoint(point -> point.vectors[vector] = point.combine(sum)));
        });
    return true;
  }

  private static boolean hasSquares(Entries row, int key) {
    return row.get(Entries.product(Entries.low(key), Entries.low(key))).hi() > 0
        && row.get(Entries.product(Entries.high(key), Entries.high(key))).hi() > 0;
  }

  /**
   * Completes the squares of a quadratic form, and solves each for its newest vector. Returns null
   * if the form is not positive semidefinite.
   */
  private static @Nullable Map<Integer, Map<Integer, DD>> equations(Entries form) {
    form.map.keySet().removeIf(key -> key < 0);
    Map<Integer, Map<Integer, DD>> equations = new LinkedHashMap<>();
    while (!form.map.isEmpty()) {
      int vector = Entries.high(Collections.max(form.map.keySet()));
      Map<Integer, DD> sum = form.column(vector);
      DD pivot = sum.remove(vector);
      if (pivot == null || pivot.hi() < 0) {
        return null;
      }
      sum.replaceAll((other, weight) -> weight.divide(pivot).negate());
      form.substitute(vector, sum);
      equations.put(vector, sum);
    }
    return equations;
  }
}
