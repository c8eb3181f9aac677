package org.silverpep.internal.pepit;

import java.util.List;
import java.util.Optional;
import org.silverpep.internal.form.Family.Curvature;
import org.silverpep.internal.pepit.PepitProblem.Constraint;
import org.silverpep.internal.pepit.PepitProblem.Sample;
import org.silverpep.internal.pepit.PepitProblem.Sampled;

/**
 * Constraints that say, of each pair of samples, that a function's curvature lies between mu and L.
 *
 * @param table the constraint of each pair
 */
record InterpolationPairs(Curvature curvature, List<Sample> samples, List<List<Integer>> table) {

  /** Returns the family that a table is, if every one of its constraints confirms that. */
  static Optional<InterpolationPairs> of(
      PepitProblem problem, Sampled function, List<List<Integer>> table) {
    double infinite = Double.POSITIVE_INFINITY;
    // An indicator's values are in none of its pairs.
    List<Sample> valueless =
        function.samples().stream()
            .map(s -> new Sample(s.x(), s.gradient(), ExpandedSum.ZERO))
            .toList();
    return List.of(
            new InterpolationPairs(
                new Curvature(function.mu(), function.smoothness(), 1), function.samples(), table),
            new InterpolationPairs(
                new Curvature(-function.smoothness(), function.smoothness(), 1),
                function.samples(),
                table),
            new InterpolationPairs(
                new Curvature(function.mu(), infinite, 1), function.samples(), table),
            new InterpolationPairs(Curvature.CONVEX, function.samples(), table),
            new InterpolationPairs(Curvature.CONVEX, valueless, table))
        .stream()
        .filter(pairs -> pairs.matches(problem.constraints()))
        .findFirst();
  }

  /** Returns r: each of PEPit's constraints is this multiple of the family's row. */
  double range() {
    return curvature.range().hi();
  }

  private boolean matches(List<Constraint> constraints) {
    if (samples.size() < 2 || !Double.isFinite(curvature.mu()) || !(range() > 0)) {
      return false;
    }
    for (int i = 0; i < samples.size(); i++) {
      for (int j = 0; j < samples.size(); j++) {
        int cell = table.get(i).get(j);
        if (i == j
            ? cell >= 0
            : cell < 0 || !matches(constraints.get(cell), samples.get(i), samples.get(j))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Compares with {@code f_j - f_i + <g_j, x> + (|g|^2 + mu L |x|^2 - 2 mu <g, x>) / 2r}, where x
   * and g are those of i less those of j.
   */
  private boolean matches(Constraint constraint, Sample i, Sample j) {
    ExpandedSum move = exactDifference(i.x(), j.x());
    ExpandedSum change = exactDifference(i.gradient(), j.gradient());
    double mu = curvature.mu();
    ExpandedSum.Builder miss = new ExpandedSum.Builder().add(-1, constraint.excess());
    miss.add(1, j.value()).add(-1, i.value()).add(1, j.gradient(), move);
    double stretch = curvature.smooth() ? curvature.smoothness() / range() : 1;
    miss.add(mu * stretch / 2, move, move);
    if (curvature.smooth()) {
      miss.add(0.5 / range(), change, change).add(-mu / range(), change, move);
    }
    // PEPit divides by 1 - mu / L, which loses digits as mu nears L.
    return !constraint.equality() && miss.cancels(Math.max(1, stretch));
  }

  private static ExpandedSum exactDifference(ExpandedSum plus, ExpandedSum minus) {
    return new ExpandedSum.Builder().add(1, plus).add(-1, minus).exact();
  }
}
