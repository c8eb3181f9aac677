package org.silverpep.internal.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.silverpep.internal.form.Name;

/**
 * Looks for a proof with few inequalities. An interior-point method ends amid all the optimal
 * multipliers, so it gives weight to every inequality that some proof uses, and a little to the
 * rest. This drops the rest, then whole kinds, then single ones, and solves again each time.
 */
public final class Pruning {
  /** The shares of its neighbours' weights below which a weight is tried as zero. */
  private static final List<Double> NEGLIGIBLE = List.of(1e-3, 1e-5, 1e-7);

  /** The further solves may hold this many rows in all, once the negligible ones have gone. */
  private static final int BUDGET = 3_000;

  /** The most inequalities of which each is tried alone. */
  private static final int MOST_SINGLES = 40;

  /** The shortest known proofs use only a sample's next one and the minimiser as j and i. */
  private static final List<Predicate<Name>> KINDS =
      List.of(
          row -> row.j() == Name.STAR,
          row -> row.i() >= 0 && row.j() >= 0 && Math.abs(row.i() - row.j()) > 1,
          row -> row.j() >= 0 && row.i() > row.j());

  private final Function<Set<Name>, Weighting> solver;
  private final double most;
  private final Deque<Weighting> found = new ArrayDeque<>();
  private Map<Name, Double> kept;
  private int budget = BUDGET;

  private Pruning(Map<Name, Double> weights, Function<Set<Name>, Weighting> solver, double most) {
    this.solver = solver;
    this.most = most;
    kept = weights;
  }

  /**
   * Returns the sparsest proof that is found, if one is before the time is up.
   *
   * @param weights those of the inequalities that may go
   * @param solver solves with these of them, and with all the other rows
   * @param most the highest bound that counts as the same
   * @param check makes a proof of multipliers, if they pass
   */
  public static <T> Optional<T> search(
      Map<Name, Double> weights,
      Function<Set<Name>, Weighting> solver,
      double most,
      Function<Weighting, Optional<T>> check) {
    Pruning search = new Pruning(weights, solver, most);
    try {
      search.run();
      return search.found.stream().map(check).flatMap(Optional::stream).findFirst();
    } catch (CancellationException timeIsUp) {
      return Optional.empty();
    }
  }

  private void run() {
    // Without the rows that bound a value from below, the values are free, and a proof is rigid.
    for (Set<Name> rows :
        NEGLIGIBLE.stream()
            .map(share -> without(isNegligible(share).and(row -> row.j() != Name.STAR)))
            .distinct()
            .toList()) {
      if (attempt(rows)) {
        break;
      }
    }
    budget = BUDGET;
    attemptWithout(isNegligible(NEGLIGIBLE.get(0)));
    for (String family : kept.keySet().stream().map(Name::family).distinct().toList()) {
      KINDS.forEach(kind -> attemptWithout(kind.and(row -> row.family().equals(family))));
    }
    if (kept.size() <= MOST_SINGLES) {
      kept.entrySet().stream()
          .sorted(Map.Entry.comparingByValue())
          .map(Map.Entry::getKey)
          .toList()
          .forEach(row -> attemptWithout(row::equals));
    }
  }

  /** Weights span many orders along a run, so each is compared with those at its own samples. */
  private Predicate<Name> isNegligible(double share) {
    Map<Name, Double> weights = kept;
    Map<Integer, Double> largest = new HashMap<>();
    weights.forEach(
        (row, weight) -> {
          largest.merge(row.i(), weight, Math::max);
          largest.merge(row.j(), weight, Math::max);
        });
    return row ->
        weights.getOrDefault(row, 0.0)
            < share
                * Math.min(largest.getOrDefault(row.i(), 0.0), largest.getOrDefault(row.j(), 0.0));
  }

  private Set<Name> without(Predicate<Name> dropped) {
    return kept.keySet().stream().filter(dropped.negate()).collect(Collectors.toSet());
  }

  private void attemptWithout(Predicate<Name> dropped) {
    if (kept.size() <= budget) {
      boolean unused = attempt(without(dropped));
    }
  }

  private boolean attempt(Set<Name> rows) {
    if (rows.size() == kept.size()) {
      return false;
    }
    budget -= rows.size();
    Weighting sparse = solver.apply(rows);
    if (!(sparse.upper() <= most)) {
      return false;
    }
    found.push(sparse);
    kept = new LinkedHashMap<>(sparse.multipliers());
    kept.keySet().retainAll(rows);
    return true;
  }
}
