package org.silverpep.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.silverpep.model.Internals.Row;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Multiplier;

/**
 * Removes the inequalities of negligible weight from a proof. A proof's margin is as small as they
 * are, so the weights of the rest are solved for again.
 */
final class Pruning {
  private Pruning() {}

  static Optional<Certificate> of(WorstCase worst, Certificate whole) {
    int tried = 0;
    for (double negligible : new double[] {1e-3, 1e-5, 1e-7}) {
      Set<Row> kept = kept(whole.multipliers(), negligible);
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
  private static Set<Row> kept(List<Multiplier> multipliers, double negligible) {
    Map<Integer, Double> largest = new HashMap<>();
    for (Multiplier row : multipliers) {
      largest.merge(row.i(), row.weight(), Math::max);
      largest.merge(row.j(), row.weight(), Math::max);
    }
    Set<Row> kept = new HashSet<>();
    for (Multiplier row : multipliers) {
      double near =
          Math.min(largest.getOrDefault(row.i(), 0.0), largest.getOrDefault(row.j(), 0.0));
      if (row.weight() >= negligible * near) {
        kept.add(new Row(String.valueOf(row.function()), row.i(), row.j()));
      }
    }
    return kept;
  }

  private static Optional<Certificate> solve(WorstCase worst, Set<Row> kept) {
    Watch watch =
        new Watch(Analysis.of(worst.schedule()).timeLimit(Certificates.patience(worst)).options());
    watch.bracket.raise(worst.lower());
    Rounds rounds = new Rounds(worst.schedule().steps(), worst.setting(), watch);
    rounds.bound(
        (family, i, j) -> {
          Row row = new Row(family, i, j);
          return kept.contains(row) || !Certificates.isInterpolation(row);
        });
    if (watch.bracket.upper() > worst.upper() * (1 + Certificates.MOST_LOSS)) {
      return Optional.empty();
    }
    return Certificates.verified(worst, rounds.multipliers().weights(), watch.bracket.upper());
  }
}
