package org.silverpep.internal.pepit;

import java.util.List;
import java.util.Optional;
import org.silverpep.internal.form.Family.Curvature;
import org.silverpep.internal.pepit.PepitProblem.Constraint;
import org.silverpep.internal.pepit.PepitProblem.Sample;
import org.silverpep.internal.pepit.PepitProblem.Sampled;
import org.silverpep.internal.pepit.RemovedRounding.Kind;

/**
 * Constraints that say, of each pair of samples, that a function's curvature lies between mu and L.
 *
 * @param table the constraint of each pair
 */
record InterpolationPairs(Curvature curvature, List<Sample> samples, List<List<Integer>> table) {

  /** Returns the family that a table is, if every one of its constraints confirms that. */
  static Optional<InterpolationPairs> of(
      PepitProblem problem, Sampled function, List<List<Integer>> table, RemovedRounding rounding) {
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
        .filter(pairs -> pairs.matches(problem.constraints(), rounding))
        .findFirst();
  }

  /** Returns r: each of PEPit's constraints is this multiple of the family's row. */
  double range() {
    return curvature.range().hi();
  }

  private boolean matches(List<Constraint> constraints, RemovedRounding rounding) {
    if (samples.size() < 2 || !Double.isFinite(curvature.mu()) || !(range() > 0)) {
      return false;
    }
    RemovedRounding differences = new RemovedRounding();
    boolean exact = hasExactWeights();
    for (int i = 0; i < samples.size(); i++) {
      for (int j = 0; j < samples.size(); j++) {
        int cell = table.get(i).get(j);
        if ((i == j) != (cell < 0)) {
          return false;
        }
        if (i != j) {
          Constraint constraint = constraints.get(cell);
          ExpandedSum.Builder miss = miss(constraint, samples.get(i), samples.get(j), differences);
          // PEPit divides by 1 - mu / L, which loses digits as mu nears L.
          if (constraint.equality() || !miss.cancels(Math.max(1, stretch()))) {
            return false;
          }
          exact = exact && miss.is(ExpandedSum.ZERO);
        }
      }
    }
    if (!exact || !differences.isEmpty()) {
      rounding.add(Kind.CLASS);
    }
    return true;
  }

  private double stretch() {
    return curvature.smooth() ? curvature.smoothness() / range() : 1;
  }

  /** Returns whether doubles hold 1 / r and mu L / r. */
  private boolean hasExactWeights() {
    double mu = curvature.mu();
    return curvature.range().lo() == 0
        && Math.fma(1 / range(), range(), -1) == 0
        && Math.fma(mu, stretch(), -mu * stretch()) == 0;
  }

  /**
   * Compares with {@code f_j - f_i + <g_j, x> + (|g|^2 + mu L |x|^2 - 2 mu <g, x>) / 2r}, where x
   * and g are those of i less those of j.
   */
  private ExpandedSum.Builder miss(
      Constraint constraint, Sample i, Sample j, RemovedRounding rounding) {
    ExpandedSum move = difference(i.x(), j.x(), rounding);
    ExpandedSum change = difference(i.gradient(), j.gradient(), rounding);
    double mu = curvature.mu();
    ExpandedSum.Builder miss = new ExpandedSum.Builder().add(-1, constraint.excess());
    miss.add(1, j.value()).add(-1, i.value()).add(1, j.gradient(), move);
    miss.add(mu * stretch() / 2, move, move);
    if (curvature.smooth()) {
      miss.add(0.5 / range(), change, change).add(-mu / range(), change, move);
    }
    return miss;
  }

  private static ExpandedSum difference(
      ExpandedSum plus, ExpandedSum minus, RemovedRounding rounding) {
    ExpandedSum.Builder terms = new ExpandedSum.Builder().add(1, plus).add(-1, minus);
    ExpandedSum difference = terms.exact();
    if (!terms.is(difference)) {
      rounding.add(Kind.SUMS);
    }
    return difference;
  }
}
