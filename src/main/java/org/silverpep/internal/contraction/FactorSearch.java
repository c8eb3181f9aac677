package org.silverpep.internal.contraction;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.sdp.program.Bracket;

/**
 * Looks for the least factor that a Lyapunov function proves. It first tries just above the factor
 * that a real function attains. Otherwise it takes secant steps on the reciprocal of the {@link
 * LinkedCopies#discountedSum}, which falls to 0 at the least factor, and bisects where they fail.
 */
final class FactorSearch {
  /** A factor this small cannot be told from 0. */
  static final double LEAST = 1e-12;

  /** The search for any factor at all tries these multiples of what has failed. */
  private static final List<Double> RISES = List.of(1.5, 16.0, 1e4, 1e8);

  /** A secant step needs few digits. */
  private static final double PROBE_TOLERANCE = 1e-4;

  private static final int MOST_PROBES = 60;
  private static final int MOST_UNANSWERED = 3;

  /** The reciprocal of the discounted sum at a factor that holds; NaN if it is not known. */
  private record Probe(double factor, double reciprocal) {}

  private final PeriodSolver solver;
  private final double tolerance;
  private final List<Probe> probes = new ArrayList<>();

  /** No Lyapunov function of this state proves a factor below this. */
  private double lower;

  /** The search stays above this. A solve with no answer raises it, but not {@link #lower}. */
  private double floor;

  private int unanswered;
  private @Nullable Bound best;

  FactorSearch(PeriodSolver solver, double attained) {
    this.solver = solver;
    tolerance = solver.context.options().tolerance();
    lower = attained;
    floor = attained;
  }

  /** Returns the least factor that was found, with its constant, or null if none was. */
  @Nullable Bound run() {
    if (floor > 0 && tryConstant(floor * (1 + tolerance / 2))) {
      return best;
    }
    // Rounding can hide a proof so near the least factor.
    if (unanswered > 0 && tryConstant(floor * (1 + Bracket.NEAR_OPTIMAL / 2))) {
      return best;
    }
    boolean found = floor < 1 && tryConstant(1);
    for (double rise : RISES) {
      found = found || tryConstant(rise * floor);
    }
    if (best == null) {
      lower = unanswered == 0 && !solver.context.wasStopped() ? Double.POSITIVE_INFINITY : lower;
      return null;
    }
    double first = best.factor();
    narrow(first);
    for (int k = probes.size() - 1; k >= 0 && best.factor() == first; k--) {
      tryConstant(probes.get(k).factor);
    }
    return best;
  }

  double lower() {
    return lower;
  }

  /** Returns the relative distance between two factors. */
  static double width(double low, double high) {
    return low == 0 && high <= LEAST ? 0 : (high - low) / high;
  }

  private boolean tryConstant(double factor) {
    if (solver.context.stop() || !Double.isFinite(factor)) {
      return false;
    }
    Bound bound = solver.constant(factor);
    if (bound.holds()) {
      best = bound;
    } else {
      failed(bound);
    }
    return bound.holds();
  }

  private void failed(Bound bound) {
    floor = Math.max(floor, bound.factor());
    if (bound.isUnbounded()) {
      lower = Math.max(lower, bound.factor());
    } else {
      unanswered++;
    }
  }

  private void narrow(double first) {
    double high = first;
    double guess = Double.NaN;
    unanswered = 0;
    for (int k = 0; k < MOST_PROBES && width(floor, high) > tolerance && high > LEAST; k++) {
      // Near the time limit, what is left goes to the constant.
      if (solver.context.hurry() || solver.context.stop() || unanswered >= MOST_UNANSWERED) {
        return;
      }
      double previous = guess;
      guess = secant();
      double factor = next(high, guess, previous);
      Bound sum = solver.discountedSum(factor, Math.max(tolerance, PROBE_TOLERANCE));
      Bound answer = sum.holds() || sum.isUnbounded() ? sum : solver.constant(factor);
      if (answer.holds()) {
        high = factor;
        probes.add(new Probe(factor, sum.holds() ? 1 / sum.value() : Double.NaN));
      } else {
        failed(answer);
      }
    }
  }

  /** Returns where the line through the last two probes is 0, or NaN. */
  private double secant() {
    if (probes.size() < 2) {
      return Double.NaN;
    }
    Probe near = probes.get(probes.size() - 1);
    Probe far = probes.get(probes.size() - 2);
    double slope = (far.reciprocal - near.reciprocal) / (far.factor - near.factor);
    return near.factor - near.reciprocal / slope;
  }

  /** Aims above the guess by as much as it last moved, since an unbounded model tells less. */
  private double next(double high, double guess, double previous) {
    double closing = high * (1 - 0.99 * tolerance);
    if (!(guess < high && guess > floor)) {
      double share = guess <= floor && floor == 0 ? 1e-3 : 0.5;
      double middle = high > 4 * floor && floor > 0 ? Math.sqrt(floor * high) : Double.NaN;
      return Math.min(closing, Double.isNaN(middle) ? floor + share * (high - floor) : middle);
    }
    double doubt = Double.isNaN(previous) ? high : Math.abs(guess - previous);
    double above = Math.max(Math.min(doubt / 4, (high - guess) / 8), guess * tolerance / 2);
    return Math.min(closing, guess + above);
  }
}
