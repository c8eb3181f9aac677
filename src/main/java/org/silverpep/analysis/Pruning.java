package org.silverpep.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.silverpep.model.Internals.Compiled;
import org.silverpep.model.Internals.Row;
import org.silverpep.proof.Certificate;
import org.silverpep.proof.Multiplier;
import org.silverpep.sdp.Bracket;
import org.silverpep.sdp.Dual;
import org.silverpep.sdp.InteriorPoint;
import org.silverpep.sdp.Observer;
import org.silverpep.sdp.Scale;
import org.silverpep.sdp.Work;

/**
 * Removes the inequalities of negligible weight from a proof. A proof's margin is as small as they
 * are, so the weights of the rest are solved for again.
 */
final class Pruning implements Observer {
  private final WorstCase worst;
  private final long deadline;

  private Pruning(WorstCase worst) {
    this.worst = worst;
    deadline = System.nanoTime() + Certificates.patience(worst).toNanos();
  }

  static Optional<Certificate> of(WorstCase worst, Certificate whole) {
    int tried = 0;
    for (double negligible : new double[] {1e-3, 1e-5, 1e-7}) {
      Set<Row> kept = kept(whole.multipliers(), negligible);
      if (kept.size() > tried && kept.size() < whole.multipliers().size()) {
        tried = kept.size();
        Optional<Certificate> found = new Pruning(worst).solve(kept);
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

  private Optional<Certificate> solve(Set<Row> kept) {
    double[] steps = worst.schedule().steps();
    Formulation formulation = new Formulation(steps, worst.setting());
    List<Scale> scales = Starts.of(formulation.problem, steps, worst.setting());
    Compiled compiled =
        formulation.compile(
            (family, i, j) -> {
              Row row = new Row(family, i, j);
              return kept.contains(row) || !Certificates.isInterpolation(row);
            });
    Options options = Options.defaults();
    Bracket bracket = new Bracket();
    bracket.raise(worst.lower());
    InteriorPoint solver =
        new InteriorPoint(
            new Backends(options).forRows(kept.size()),
            options.threads(),
            options.tolerance(),
            this,
            bracket,
            new Work());
    for (Scale scale : scales) {
      if (solver.bound(compiled.program(), scale) != InteriorPoint.End.OUTGROWN) {
        break;
      }
    }
    Dual dual = bracket.dual();
    if (dual == null || bracket.upper() > worst.upper() * (1 + Certificates.MOST_LOSS)) {
      return Optional.empty();
    }
    return Certificates.verified(worst, Multipliers.of(compiled, dual).weights(), bracket.upper());
  }

  @Override
  public void iterated(int rows) {}

  @Override
  public boolean stop() {
    return System.nanoTime() - deadline > 0 || Thread.currentThread().isInterrupted();
  }
}
