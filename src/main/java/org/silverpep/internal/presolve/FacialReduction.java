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
import org.silverpep.internal.linalg.DoubleDoubleArray;

/**
 * Removes the rows that leave no room. One that bounds a sum of squares and non-negative scalars by
 * zero is a set of equations, and an interior-point method has no interior while it stands.
 */
final class FacialReduction {
  private FacialReduction() {}

  /** Removes the first such row, and those with no unknown. Returns whether it found any. */
  static boolean remove(ExpandedProgram program) {
    boolean found = false;
    for (Map.Entry<Integer, ExpandedFunction> entry :
        List.copyOf(new TreeMap<>(program.rows).entrySet())) {
      int r = entry.getKey();
      ExpandedFunction row = entry.getValue();
      for (int sign = 1; sign >= (program.equalities.get(r) ? -1 : 1); sign -= 2) {
        double constant = sign * row.get(ExpandedFunction.CONSTANT).hi();
        if (constant > 0 && row.isConstant()) {
          program.contradiction = new DoubleDoubleArray(program.rowCount);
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

  private static boolean impose(ExpandedProgram program, int r, ExpandedFunction row, int sign) {
    PostsolveStep stiffen =
        new PostsolveStep() {
          @Override
          public void multipliers(
              DoubleDoubleArray multipliers, DD objective, IntToDoubleFunction stiffness) {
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
  static boolean impose(ExpandedProgram program, ExpandedFunction row, PostsolveStep multipliers) {
    List<Integer> scalars = new ArrayList<>();
    for (int key : row.map.keySet()) {
      boolean scalar = ExpandedFunction.isScalar(key);
      if (scalar
          ? program.free.get(ExpandedFunction.scalarOf(key)) || row.get(key).hi() < 0
          : !hasSquares(row, key)) {
        return false;
      }
      if (scalar) {
        scalars.add(ExpandedFunction.scalarOf(key));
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
          program.undos.push(
              PostsolveStep.ofPoint(point -> point.vectors[vector] = point.combine(sum)));
        });
    return true;
  }

  private static boolean hasSquares(ExpandedFunction row, int key) {
    return row.get(ExpandedFunction.product(ExpandedFunction.low(key), ExpandedFunction.low(key)))
                .hi()
            > 0
        && row.get(ExpandedFunction.product(ExpandedFunction.high(key), ExpandedFunction.high(key)))
                .hi()
            > 0;
  }

  /**
   * Completes the squares of a quadratic form, and solves each for its newest vector. Returns null
   * if the form is not positive semidefinite.
   */
  private static @Nullable Map<Integer, Map<Integer, DD>> equations(ExpandedFunction form) {
    form.map.keySet().removeIf(key -> key < 0);
    Map<Integer, Map<Integer, DD>> equations = new LinkedHashMap<>();
    while (!form.map.isEmpty()) {
      int vector = ExpandedFunction.high(Collections.max(form.map.keySet()));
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
