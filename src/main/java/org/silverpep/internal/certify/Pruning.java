package org.silverpep.internal.certify;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Predicate;
import org.silverpep.internal.form.Name;

/**
 * Looks for a proof with few inequalities. An interior-point method ends amid all the optimal
 * multipliers, so it gives weight to every inequality that some proof uses, and a little to the
 * rest. This drops some at a time, solves again, and keeps the change if there is still a proof.
 *
 * @param <K> the name of an inequality
 * @param <S> a solution
 */
public final class Pruning<K, S> {
  /** The shares of its neighbours' weights below which a weight is tried as zero. */
  private static final List<Double> NEGLIGIBLE = List.of(1e-3, 1e-5, 1e-7);

  /** A form's further solves may hold this many rows in all, once the negligible ones have gone. */
  private static final int BUDGET = 3_000;

  /** The most inequalities of a form of which each is tried alone. */
  private static final int MOST_SINGLES = 40;

  /** The shortest known proofs use only a sample's next one and the minimiser as j and i. */
  private static final List<Predicate<Name>> KINDS =
      List.of(
          row -> row.j() == Name.STAR,
          row -> row.i() >= 0 && row.j() >= 0 && Math.abs(row.i() - row.j()) > 1,
          row -> row.j() >= 0 && row.i() > row.j());

  private final Function<Set<K>, Optional<S>> solver;
  private final Function<S, Map<K, Double>> weightsOf;

  /** The solutions so far, the sparsest first. */
  private final Deque<S> found = new ArrayDeque<>();

  private Map<K, Double> kept;
  private int budget = Integer.MAX_VALUE;

  private Pruning(
      Map<K, Double> weights,
      Function<Set<K>, Optional<S>> solver,
      Function<S, Map<K, Double>> weightsOf) {
    this.solver = solver;
    this.weightsOf = weightsOf;
    kept = weights;
  }

  /**
   * Drops the lightest inequalities of a proof: in batches, and then singly if few are left.
   *
   * @param solver finds a proof with these inequalities, if it can
   * @param mostSingles the most inequalities of which each is tried alone
   */
  public static <K, S> S lightestFirst(
      S proof,
      Function<S, Map<K, Double>> weightsOf,
      Function<Set<K>, Optional<S>> solver,
      int mostSingles) {
    Pruning<K, S> search = new Pruning<>(weightsOf.apply(proof), solver, weightsOf);
    for (int batch = search.kept.size() / 4; batch > search.kept.size() / mostSingles + 1; ) {
      Set<K> lightest =
          Set.copyOf(search.byWeight().subList(0, Math.min(batch, search.kept.size())));
      batch /= search.attempt(search.without(lightest::contains)) ? 1 : 2;
    }
    search.dropSingly(mostSingles);
    return search.found.isEmpty() ? proof : search.found.element();
  }

  /**
   * Returns the sparsest proof of a form that is found, if one is before the time is up. It drops
   * the negligible inequalities, then whole kinds, then single ones.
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
    Pruning<Name, Weighting> search =
        new Pruning<>(
            weights,
            rows -> Optional.of(solver.apply(rows)).filter(sparse -> sparse.upper() <= most),
            Weighting::multipliers);
    try {
      dropByKind(search);
      search.dropSingly(MOST_SINGLES);
      return search.found.stream().map(check).flatMap(Optional::stream).findFirst();
    } catch (CancellationException timeIsUp) {
      return Optional.empty();
    }
  }

  private static void dropByKind(Pruning<Name, Weighting> search) {
    // Without the rows that bound a value from below, the values are free, and a proof is rigid.
    for (Set<Name> rows :
        NEGLIGIBLE.stream()
            .map(
                share ->
                    search.without(
                        isNegligible(search.kept, share).and(row -> row.j() != Name.STAR)))
            .distinct()
            .toList()) {
      if (search.attempt(rows)) {
        break;
      }
    }
    search.budget = BUDGET;
    search.attemptWithout(isNegligible(search.kept, NEGLIGIBLE.get(0)));
    for (String family : search.kept.keySet().stream().map(Name::family).distinct().toList()) {
      KINDS.forEach(kind -> search.attemptWithout(kind.and(row -> row.family().equals(family))));
    }
  }

  /** Weights span many orders along a run, so each is compared with those at its own samples. */
  private static Predicate<Name> isNegligible(Map<Name, Double> weights, double share) {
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

  private void dropSingly(int most) {
    if (kept.size() <= most) {
      byWeight().forEach(row -> attemptWithout(row::equals));
    }
  }

  private List<K> byWeight() {
    return kept.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .toList();
  }

  private Set<K> without(Predicate<K> dropped) {
    Set<K> rest = new LinkedHashSet<>(kept.keySet());
    rest.removeIf(dropped);
    return rest;
  }

  private void attemptWithout(Predicate<K> dropped) {
    if (kept.size() <= budget) {
      boolean unused = attempt(without(dropped));
    }
  }

  private boolean attempt(Set<K> rows) {
    if (rows.size() == kept.size()) {
      return false;
    }
    budget -= rows.size();
    S sparse = solver.apply(rows).orElse(null);
    if (sparse == null) {
      return false;
    }
    found.push(sparse);
    kept = new LinkedHashMap<>(weightsOf.apply(sparse));
    kept.keySet().retainAll(rows);
    return true;
  }
}
