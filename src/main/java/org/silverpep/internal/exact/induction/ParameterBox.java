package org.silverpep.internal.exact.induction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.exact.Elimination;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.run.Deadline;

/**
 * The range 0 < ε ≤ epsilon and 0 < η ≤ eta. On it a polynomial is a mean, with non-negative
 * weights, of its Bernstein coefficients. So it is semidefinite everywhere if each of those is.
 */
record ParameterBox(Surd epsilon, Surd eta) {
  /** A higher degree than the polynomial's own brings the coefficients nearer to its values. */
  private static final int LEAST_DEGREE = 6;

  /** Returns true only if a polynomial is nowhere negative. */
  boolean provesNonNegative(Laurent polynomial, Deadline stop) {
    return provesSemidefinite(List.of(List.of(polynomial)), stop);
  }

  /** Returns true only if a symmetric matrix is positive semidefinite on the whole box. */
  boolean provesSemidefinite(List<List<Laurent>> matrix, Deadline stop) {
    List<Laurent.Powers> powers =
        matrix.stream().flatMap(List::stream).flatMap(p -> p.terms().keySet().stream()).toList();
    List<Map<Integer, Surd>> inEta = basis(powers.stream().map(Laurent.Powers::eta).toList(), eta);
    for (Map<Integer, Surd> first :
        basis(powers.stream().map(Laurent.Powers::epsilon).toList(), epsilon)) {
      for (Map<Integer, Surd> second : inEta) {
        Surd[][] coefficient = new Surd[matrix.size()][matrix.size()];
        for (int u = 0; u < matrix.size(); u++) {
          for (int v = u; v < matrix.size(); v++) {
            coefficient[u][v] = coefficient(matrix.get(u).get(v), first, second);
          }
        }
        if (!Elimination.provesSemidefinite(coefficient, stop)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Surd coefficient(Laurent of, Map<Integer, Surd> first, Map<Integer, Surd> second) {
    Surd sum = Surd.ZERO;
    for (Map.Entry<Laurent.Powers, Surd> term : of.terms().entrySet()) {
      Surd share = first.getOrDefault(term.getKey().epsilon(), Surd.ZERO);
      sum =
          sum.plus(
              share
                  .times(second.getOrDefault(term.getKey().eta(), Surd.ZERO))
                  .times(term.getValue()));
    }
    return sum;
  }

  /**
   * Returns what each power adds to each Bernstein coefficient in one parameter. The least power is
   * divided out, which keeps every sign. Then t^i adds top^i C(m, i)/C(degree, i) to coefficient m.
   */
  private static List<Map<Integer, Surd>> basis(List<Integer> powers, Surd top) {
    int least = powers.stream().min(Integer::compare).orElse(0);
    int spread = powers.stream().max(Integer::compare).orElse(0) - least;
    int degree = spread == 0 ? 0 : Math.max(LEAST_DEGREE, spread);
    List<Map<Integer, Surd>> basis = new ArrayList<>();
    for (int m = 0; m <= degree; m++) {
      Map<Integer, Surd> shares = new HashMap<>(Map.of(least, Surd.ONE));
      Surd share = Surd.ONE;
      for (int i = 0; i < m; i++) {
        share = share.times(top).times(Surd.of(m - i, 0, degree - i));
        shares.put(least + i + 1, share);
      }
      basis.add(shares);
    }
    return basis;
  }
}
