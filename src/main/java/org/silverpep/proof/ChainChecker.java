package org.silverpep.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.silverpep.internal.exact.form.Definite;
import org.silverpep.internal.exact.form.Linear;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.exact.form.Stop;

/**
 * Forms the sum S of {@link Checker} in the basis of the iterates x[t] and of f's places y[t].
 * There each inequality holds at most six basis vectors, so the matrix is as sparse as the proof,
 * and its entries stay short for any mu. Every run of the method is a point of this basis.
 */
final class ChainChecker {
  private final Claim claim;
  private final int n;
  private final boolean hasH;
  private final Rational mu;
  private final Rational rest;
  private final Linear sum = new Linear();

  // The iterates, the slopes and places of f, and the subgradients of h.
  private final List<Sparse> x = new ArrayList<>();
  private final List<Sparse> p = new ArrayList<>();
  private final List<Sparse> y = new ArrayList<>();
  private final List<Sparse> s = new ArrayList<>(List.of(new Sparse()));

  private ChainChecker(Claim claim, List<Multiplier> multipliers) {
    this.claim = claim;
    n = claim.steps().size();
    hasH = claim.method() != Claim.Method.GD;
    mu = Rational.of(claim.relativeMu());
    rest = Rational.ONE.minus(mu);
    // A sum that holds only differences of places is the same with x0 at the origin.
    boolean free =
        mu.isZero()
            && claim.initial() == Claim.Initial.GAP
            && claim.metric() != Claim.Metric.DISTANCE
            && multipliers.stream().noneMatch(r -> r.i() == Multiplier.MINIMISER && r.weight() > 0);
    for (int t = 0; t <= n; t++) {
      x.add(t == 0 && free ? new Sparse() : Sparse.unit(2 * t));
    }
    for (int t = 0; t <= n; t++) {
      Sparse slope = x.get(t).minus(Sparse.unit(2 * t + 1));
      if (t < n) {
        // x[t+1] = x[t] - a (mu x[t] + (1 - mu) p[t] + s[t+1])
        Rational step = Rational.of(claim.steps().get(t));
        Sparse known = x.get(t).minus(x.get(t + 1)).over(step).plus(mu.negate(), x.get(t));
        slope = hasH ? slope : known.over(rest);
        s.add(known.plus(rest.negate(), slope));
      }
      p.add(slope);
      y.add(x.get(t).minus(slope));
    }
  }

  /** Returns whether the steps and mu allow this basis. */
  static boolean serves(Claim claim) {
    return claim.relativeMu() < 1
        && claim.steps().stream()
            .allMatch(a -> a > 0 || (a < 0 && claim.method() == Claim.Method.GD));
  }

  /** Returns whether the form is definite, once the coefficients of the values have passed. */
  static Definite.Finding check(Claim claim, List<Multiplier> multipliers, Stop stop) {
    return new ChainChecker(claim, multipliers).check(multipliers, stop);
  }

  private Definite.Finding check(List<Multiplier> multipliers, Stop stop) {
    Rational upper = Rational.of(claim.upper());
    if (claim.initial() == Claim.Initial.DISTANCE) {
      sum.add(upper, x.get(0), x.get(0));
    } else {
      addGap(upper, 0);
    }
    Sparse total = s.get(n).plus(mu, x.get(n)).plus(rest, p.get(n));
    switch (claim.metric()) {
      case GAP -> addGap(Rational.MINUS_ONE, n);
      case DISTANCE -> sum.add(Rational.MINUS_ONE, x.get(n), x.get(n));
      case GRADIENT -> sum.add(Rational.MINUS_ONE, total, total);
    }
    for (Multiplier row : multipliers) {
      stop.check();
      addInequality(row);
    }
    for (int k = 0; k < 2 * n + 2; k++) {
      Checker.requireValue(sum.scalars().get(k).signum(), k <= n ? 'f' : 'h', k % (n + 1));
    }
    BitSet all = new BitSet();
    all.set(0, 2 * n + 2);
    return Definite.check(sum.matrix(2 * n + 2, stop), all, stop);
  }

  private void addGap(Rational weight, int t) {
    sum.add(weight.times(mu).times(Rational.HALF), x.get(t), x.get(t));
    sum.add(weight.times(rest).times(Rational.HALF), p.get(t), p.get(t));
    sum.add(weight.times(rest), t);
    sum.add(hasH ? weight : Rational.ZERO, n + 1 + t);
  }

  private void addInequality(Multiplier row) {
    Rational weight = Rational.of(row.weight());
    boolean smooth = row.function() == 'f';
    List<Sparse> places = smooth ? y : x;
    Sparse slope = (smooth ? p : s).get(row.j());
    int values = smooth ? 0 : n + 1;
    sum.add(weight, values + row.j()).add(weight.negate(), slope, places.get(row.j()));
    if (row.i() != Multiplier.MINIMISER) {
      sum.add(weight.negate(), values + row.i()).add(weight, slope, places.get(row.i()));
    }
  }
}
