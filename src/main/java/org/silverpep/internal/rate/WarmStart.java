package org.silverpep.internal.rate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.silverpep.internal.form.Name;

/**
 * What one solve passes on to that of a slightly longer schedule.
 *
 * @param band how many steps apart the neighbours in its proof were
 * @param rows if no band served, the rows of real weight in that proof
 */
record WarmStart(int band, Set<Name> rows) {
  static final WarmStart NONE = new WarmStart(1, Set.of());

  /** A row with less than this share of the largest weight at its points is not passed on. */
  private static final double NEGLIGIBLE = 1e-3;

  /** With more rows than this a working set costs so little beside them that it is always tried. */
  private static final int MOST_ROWS_TO_SKIP = 4000;

  static WarmStart of(SolvedRate solved) {
    int last = solved.question().moves().length;
    Map<Name, Double> pairs = new HashMap<>(solved.multipliers());
    // The rows of the minimiser and of the last point are in every working set.
    pairs.keySet().removeIf(row -> row.i() < 0 || row.j() < 0 || row.i() >= last);
    int band = 1;
    // A proof that held most rows says nothing of a band.
    while (2L * solved.effort().rows() < solved.effort().allRows()
        && holds(pairs.keySet(), 2 * band, last)) {
      band *= 2;
    }
    boolean outgrown =
        solved.result().lower().point() != null
            && solved.effort().rows() > 1.2 * RateProblem.workingSet(solved.question()).size();
    return band == 1 && outgrown && solved.effort().allRows() <= MOST_ROWS_TO_SKIP
        ? new WarmStart(1, weighty(pairs))
        : new WarmStart(band, Set.of());
  }

  private static Set<Name> weighty(Map<Name, Double> pairs) {
    Map<Integer, Double> largest = new HashMap<>();
    pairs.forEach(
        (row, weight) -> {
          largest.merge(row.i(), weight, Math::max);
          largest.merge(row.j(), weight, Math::max);
        });
    Set<Name> rows = new HashSet<>();
    pairs.forEach(
        (row, weight) -> {
          if (weight
              >= NEGLIGIBLE
                  * Math.min(
                      largest.getOrDefault(row.i(), 0.0), largest.getOrDefault(row.j(), 0.0))) {
            rows.add(row);
          }
        });
    return rows;
  }

  private static boolean holds(Set<Name> rows, int band, int last) {
    return 2 * band < last
        && IntStream.range(band, last)
            .allMatch(t -> rows.contains(new Name(Formulation.SMOOTH, t, t - band)));
  }
}
