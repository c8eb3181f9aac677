package org.silverpep.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.silverpep.internal.exact.Semidefinite;
import org.silverpep.internal.exact.form.Definite;
import org.silverpep.internal.exact.form.Stop;

/**
 * Checks a certificate with no rounding. With L = 1 it forms
 *
 * <pre>{@code
 * S = upper * initial - metric + sum of weight * (phi[j] + <p[j], y[i] - y[j]> - phi[i])
 * }</pre>
 *
 * which is linear in the values phi, all non-negative, plus a quadratic form in x0 and the p's. If
 * the values' coefficients are non-negative and the form is semidefinite, then S is non-negative.
 * No bracket is positive, so {@code metric <= upper * initial}. docs/certificates.md derives this.
 *
 * <p>The points of f have the indices 1..n+1 and those of h n+2..2n+2. An index names a point's y,
 * its phi and, in a vector, the coefficient of its p. Index 0 names x*, and the coefficient of x0.
 */
final class Checker {
  /** The term {@code weight * |vector|^2}. */
  private record Square(Dyadic weight, List<Dyadic> vector) {
    Square(Dyadic weight, Dyadic[] vector) {
      this(weight, List.of(vector));
    }
  }

  /** From this many steps on, the form is checked in a basis where it is sparse. */
  static final int LONG = 64;

  private static final String FAILURE =
      "the multipliers do not prove upper for these steps and this setting: ";

  private final Claim claim;
  private final Stop stop;
  private final int n;
  private final boolean hasH;
  private final int order;
  private final Dyadic mu;
  private final Dyadic rest;
  private final Dyadic[][] y;

  // S is the sum of values[k] phi[k], of <p[k], partners[k]> and of the squares.
  private final Dyadic[] values;
  private final Dyadic[][] partners;
  private final List<Square> squares = new ArrayList<>();

  private Checker(Claim claim, Stop stop) {
    this.stop = stop;
    this.claim = claim;
    n = claim.steps().size();
    hasH = claim.method() != Claim.Method.GD;
    order = hasH ? 2 * n + 3 : n + 2;
    mu = Dyadic.of(claim.relativeMu());
    rest = Dyadic.ONE.minus(mu);
    values = zero();
    y = new Dyadic[order][];
    partners = new Dyadic[order][];
    Arrays.fill(y, zero());
    Arrays.fill(partners, zero());
  }

  static void check(Claim claim, List<Multiplier> multipliers, Stop stop) {
    new Checker(claim, stop).check(multipliers);
  }

  private void check(List<Multiplier> multipliers) {
    require(
        claim.method() != Claim.Method.PROXIMAL
            || claim.steps().stream().allMatch(step -> step >= 0),
        "a step is not positive or zero, as the proximal method needs");

    for (Multiplier row : multipliers) {
      require(row.weight() >= 0, "the multiplier of " + row.name() + " is negative");
      require(exists(row), "this setting has no inequality " + row.name());
    }
    requireBound(claim);
    if (claim.relativeMu() == 1 && claim.steps().contains(1.0)) {
      // f is |x|^2/2, so that step lands on x* with a subgradient of 0, and the rest stay there.
      return;
    }
    boolean sparse = n >= LONG && ChainChecker.serves(claim);
    Definite.Finding finding =
        sparse ? ChainChecker.check(claim, multipliers, stop) : Definite.Finding.UNDECIDED;
    // In the basis of the p's, a singular form may owe that to rows of zeros, which do no harm.
    require(
        finding == Definite.Finding.PROVED
            || (finding == Definite.Finding.UNDECIDED
                && Limits.affordsDense(claim, multipliers)
                && isSemidefinite(multipliers)),
        FAILURE + "the quadratic form that remains is not positive definite");
  }

  private boolean isSemidefinite(List<Multiplier> multipliers) {
    Dyadic[] last = runMethod();
    if (claim.initial() == Claim.Initial.DISTANCE) {
      squares.add(new Square(Dyadic.of(claim.upper()), unit(0)));
    } else {
      addGap(Dyadic.of(claim.upper()), 0, unit(0));
    }
    Dyadic minus = Dyadic.ONE.negate();
    switch (claim.metric()) {
      case GAP -> addGap(minus, n, last);
      case DISTANCE -> squares.add(new Square(minus, last));
      case GRADIENT -> squares.add(new Square(minus, direction(last, n, n)));
    }
    multipliers.forEach(this::addInequality);
    for (int k = 1; k < order; k++) {
      requireValue(values[k].signum(), k <= n + 1 ? 'f' : 'h', (k - 1) % (n + 1));
    }
    return Semidefinite.proves(order, this::entry);
  }

  static void requireValue(int sign, char function, int point) {
    require(
        sign >= 0,
        FAILURE + "the value of " + function + " at x" + point + " has a negative weight");
  }

  /** h has no subgradient at x0, and a finite value there only if the gap is bounded. */
  private boolean exists(Multiplier row) {
    boolean inRange = row.i() <= n && row.j() <= n && row.j() >= 0 && row.i() != row.j();
    boolean known = row.j() > 0 && (row.i() != 0 || claim.initial() == Claim.Initial.GAP);
    return inRange && (row.function() == 'f' || (hasH && known));
  }

  /** Compares L times the bound with L times what upper gives, so that nothing is divided. */
  static void requireBound(Claim claim) {
    require(claim.upper() >= 0, "upper is negative");
    Dyadic smoothness = Dyadic.of(claim.smoothness());
    Dyadic radius = Dyadic.of(claim.radius());
    Dyadic start =
        claim.initial() == Claim.Initial.GAP
            ? Dyadic.of(claim.delta())
            : smoothness.times(radius).times(radius);
    Dyadic unit =
        switch (claim.metric()) {
          case DISTANCE -> start;
          case GAP -> start.times(smoothness);
          case GRADIENT -> start.times(smoothness).times(smoothness);
        };
    Dyadic needed = Dyadic.of(claim.upper()).times(unit);
    require(
        Dyadic.of(claim.bound()).times(smoothness).minus(needed).signum() >= 0,
        "bound is less than upper in the units of L, R and delta");
  }

  /**
   * Takes the steps x[t+1] = x[t] - a[t] g[t] - |a[t]| s[t+1], fills in y and returns x[n]. A
   * projection moves against the normal s whatever the sign of a.
   */
  private Dyadic[] runMethod() {
    Dyadic[] x = unit(0);
    for (int t = 0; t <= n; t++) {
      stop.check();
      y[index('f', t)] = add(x, Dyadic.ONE.negate(), unit(index('f', t)));
      if (hasH) {
        y[index('h', t)] = x;
      }
      if (t < n) {
        x = add(x, Dyadic.of(-claim.steps().get(t)), direction(x, t, t + 1));
        if (hasH && claim.steps().get(t) < 0) {
          x = add(x, Dyadic.of(2 * claim.steps().get(t)), unit(index('h', t + 1)));
        }
      }
    }
    return x;
  }

  /** Returns g[t] + s[u], where g[t] = mu x + (1 - mu) p[t]. */
  private Dyadic[] direction(Dyadic[] x, int t, int u) {
    return add(add(hasH ? unit(index('h', u)) : zero(), mu, x), rest, unit(index('f', t)));
  }

  /** Adds weight * (f + h) at x[t], where f = mu |x|^2/2 + (1 - mu) (phi + |p|^2/2). */
  private void addGap(Dyadic weight, int t, Dyadic[] x) {
    squares.add(new Square(weight.times(mu).times(Dyadic.HALF), x));
    squares.add(new Square(weight.times(rest).times(Dyadic.HALF), unit(index('f', t))));
    addValue(index('f', t), weight.times(rest));
    if (hasH) {
      addValue(index('h', t), weight);
    }
  }

  private void addInequality(Multiplier row) {
    stop.check();
    Dyadic weight = Dyadic.of(row.weight());
    int i = index(row.function(), row.i());
    int j = index(row.function(), row.j());
    addValue(j, weight);
    addValue(i, weight.negate());
    partners[j] = add(add(partners[j], weight, y[i]), weight.negate(), y[j]);
  }

  private void addValue(int index, Dyadic weight) {
    values[index] = values[index].plus(weight);
  }

  /** Returns an entry of the symmetric matrix of the quadratic form. */
  private Dyadic entry(int a, int b) {
    stop.check();
    Dyadic sum = partners[a][b].plus(partners[b][a]).times(Dyadic.HALF);
    for (Square square : squares) {
      sum = sum.plus(square.weight.times(square.vector.get(a)).times(square.vector.get(b)));
    }
    return sum;
  }

  private int index(char function, int point) {
    return point == Multiplier.MINIMISER ? 0 : function == 'f' ? 1 + point : n + 2 + point;
  }

  private Dyadic[] zero() {
    Dyadic[] vector = new Dyadic[order];
    Arrays.fill(vector, Dyadic.ZERO);
    return vector;
  }

  private Dyadic[] unit(int index) {
    Dyadic[] vector = zero();
    vector[index] = Dyadic.ONE;
    return vector;
  }

  /** Returns u + factor * v. */
  private static Dyadic[] add(Dyadic[] u, Dyadic factor, Dyadic[] v) {
    Dyadic[] sum = new Dyadic[u.length];
    Arrays.setAll(sum, k -> u[k].plus(factor.times(v[k])));
    return sum;
  }

  static void require(boolean holds, String reason) {
    if (!holds) {
      throw new ProofException(reason);
    }
  }
}
