package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.silverpep.internal.pepit.PepitProblem.Constraint;
import org.silverpep.internal.pepit.RemovedRounding.Kind;

/** Tells which of the equations that make a matrix symmetric would say nothing new. */
final class MatrixSymmetry {
  /** The equations among the constraints, by their keys. */
  private final Map<List<Long>, List<ExpandedSum>> equations;

  private final RemovedRounding rounding;

  MatrixSymmetry(PepitProblem problem, RemovedRounding rounding) {
    this.rounding = rounding;
    equations =
        problem.constraints().stream()
            .filter(Constraint::equality)
            .map(Constraint::excess)
            .collect(Collectors.groupingBy(sum -> sum.keys().boxed().toList()));
  }

  static ExpandedSum.Builder difference(ExpandedSum plus, ExpandedSum minus) {
    return new ExpandedSum.Builder().add(1, plus).add(-1, minus);
  }

  /**
   * Returns whether two entries are equal, or differ by a multiple of a stated equation, up to
   * their own rounding. As a further equation, that rounding would shut worst cases out.
   */
  boolean areEqual(ExpandedSum lower, ExpandedSum upper) {
    ExpandedSum skew = difference(lower, upper).build();
    List<ExpandedSum.Builder> misses = new ArrayList<>(List.of(difference(lower, upper)));
    for (ExpandedSum stated : equations.getOrDefault(skew.keys().boxed().toList(), List.of())) {
      stated
          .keys()
          .reduce((a, b) -> Math.abs(stated.get(a)) >= Math.abs(stated.get(b)) ? a : b)
          .ifPresent(
              key ->
                  misses.add(
                      difference(lower, upper).add(-skew.get(key) / stated.get(key), stated)));
    }
    for (ExpandedSum.Builder miss : misses) {
      if (miss.cancels(InvariantMoves.ROUNDING / ExpandedSum.SAME)) {
        if (!miss.is(ExpandedSum.ZERO)) {
          rounding.add(miss.cancels(1) ? Kind.SUMS : Kind.MATRIX_SYMMETRY);
        }
        return true;
      }
    }
    return false;
  }
}
