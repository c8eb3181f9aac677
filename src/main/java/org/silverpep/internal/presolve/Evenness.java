package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.Vectors;

/**
 * Tells whether a program has no small number: no coefficient that is small beside its terms or its
 * row, and no vectors that are nearly dependent. Such a program has no tiny worst case and no huge
 * multiplier, so a value that vanishes is 0, and a direction that nearly is a ray is one.
 */
final class Evenness {
  private Evenness() {}

  static boolean holds(ShiftedProgram program, Units units) {
    Set<Coordinates> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<DoubleDoubleArray> vectors = new ArrayList<>();
    Triangle triangle = new Triangle(program.order());
    for (Condition row : program.conditions()) {
      if (!isEven(row.excess(), units)) {
        return false;
      }
      for (LinearFunction.Term term : row.excess().terms()) {
        for (Coordinates vector : List.of(term.left(), term.right())) {
          if (seen.add(vector) && !vector.isZero()) {
            vectors.add(vector.normalised(units.lengths));
            triangle.add(vector.normalised(units.lengths), Tolerances.EXPANDED_ROUNDING);
          }
        }
      }
    }
    return isEven(program.objective(), units)
        && IntStream.range(0, program.order())
            .allMatch(k -> !triangle.hasPivot(k) || triangle.row(k).rounded(k) > Tolerances.EVEN)
        && IntStream.range(0, vectors.size())
            .allMatch(
                a ->
                    vectors.subList(0, a).stream()
                        .noneMatch(other -> areClose(vectors.get(a), other)));
  }

  private static boolean isEven(LinearFunction line, Units units) {
    ExpandedFunction function = ExpandedFunction.of(line, ZeroRule.ofRoundedRows());
    double least = Tolerances.EVEN * units.of(function);
    return function.map.entrySet().stream()
        .allMatch(
            entry -> {
              double size = Math.abs(entry.getValue().value().hi());
              return size * units.of(entry.getKey()) > least
                  && size > Tolerances.EVEN * entry.getValue().size();
            });
  }

  private static boolean areClose(DoubleDoubleArray a, DoubleDoubleArray b) {
    if (Math.abs(Vectors.dot(a.leading(), b.leading())) < 1 - Tolerances.EVEN * Tolerances.EVEN) {
      return false;
    }
    DoubleDoubleArray rest = a.copy();
    rest.add(a.dot(b).divide(b.dot(b)).negate(), b);
    return Math.sqrt(rest.dot(rest).hi()) > Tolerances.INPUT_ROUNDING;
  }
}
