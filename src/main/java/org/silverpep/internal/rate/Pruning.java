package org.silverpep.internal.rate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.silverpep.internal.engine.Controls;
import org.silverpep.internal.engine.Engine;
import org.silverpep.internal.engine.Hints;
import org.silverpep.internal.engine.Result;
import org.silverpep.internal.engine.Watch;
import org.silverpep.internal.form.Name;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Multiplier;

/**
 * Removes the inequalities of negligible weight from a proof. A proof's margin is as small as they
 * are, so the weights of the rest are solved for again.
 */
final class Pruning {
  private Pruning() {}

  static Optional<Certificate> of(Answer worst, Certificate whole) {
    int tried = 0;
    for (double negligible : new double[] {1e-3, 1e-5, 1e-7}) {
      Set<Name> kept = kept(whole.multipliers(), negligible);
      if (kept.size() > tried && kept.size() < whole.multipliers().size()) {
        tried = kept.size();
        Optional<Certificate> found = solve(worst, kept);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  /** Weights span many orders along a run, so each is compared with those at its own points. */
  private static Set<Name> kept(List<Multiplier> multipliers, double negligible) {
    Map<Integer, Double> largest = new HashMap<>();
    for (Multiplier row : multipliers) {
      largest.merge(row.i(), row.weight(), Math::max);
      largest.merge(row.j(), row.weight(), Math::max);
    }
    Set<Name> kept = new HashSet<>();
    for (Multiplier row : multipliers) {
      double near =
          Math.min(largest.getOrDefault(row.i(), 0.0), largest.getOrDefault(row.j(), 0.0));
      if (row.weight() >= negligible * near) {
        kept.add(new Name(String.valueOf(row.function()), row.i(), row.j()));
      }
    }
    return kept;
  }

  private static Optional<Certificate> solve(Answer worst, Set<Name> kept) {
    RateProblem problem =
        new RateProblem(
            worst.question(),
            new Watch(Controls.defaults().withTimeLimit(Certificates.patience(worst))));
    Engine engine =
        problem.engine(problem.formulation.shift(), worst.result().lower(), Hints.Trial.NONE);
    Result sparse =
        engine.bound(
            (family, i, j) -> {
              Name row = new Name(family, i, j);
              return kept.contains(row) || !Certificates.isInterpolation(row);
            });
    if (sparse.upper().value() > worst.upper() * (1 + Certificates.MOST_LOSS)) {
      return Optional.empty();
    }
    return Certificates.verified(worst, sparse.upper().multipliers(), sparse.upper().value());
  }
}
