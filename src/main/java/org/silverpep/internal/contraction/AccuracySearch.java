package org.silverpep.internal.contraction;

/**
 * Chooses the factor that proves an accuracy soonest. That need not be the least factor, whose
 * constant may be huge. The constant times the factor never rises with the factor.
 */
final class AccuracySearch {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** The factors that are tried are least^(1 - s), for s between this and 1. */
  private static final double LEAST_SHARE = 1e-5;

  private static final int MOST_SECTIONS = 14;

  private final PeriodSolver solver;
  private final Bound least;
  private final double level;
  private Bound best;

  private AccuracySearch(PeriodSolver solver, Bound least, double level) {
    this.solver = solver;
    this.least = least;
    this.level = level;
    best = least;
  }

  /** Returns the bound that falls to a level soonest, given that of the least factor, below 1. */
  static Bound soonest(PeriodSolver solver, Bound least, double level) {
    return new AccuracySearch(solver, least, level).run();
  }

  /** Takes golden sections of log s. */
  private Bound run() {
    double low = Math.log(LEAST_SHARE);
    double high = 0;
    if (isSettled(low, high)) {
      return best;
    }
    double left = high - GOLDEN * (high - low);
    double right = low + GOLDEN * (high - low);
    for (int k = 0; k < MOST_SECTIONS && !isSettled(low, high); k++) {
      if (crossing(left) < crossing(right)) {
        high = right;
        right = left;
        left = high - GOLDEN * (high - low);
      } else {
        low = left;
        left = right;
        right = low + GOLDEN * (high - low);
      }
    }
    return best;
  }

  /** No factor between two does better than the smaller would with the larger's constant. */
  private boolean isSettled(double low, double high) {
    if (best.periods(level) == 1 || solver.context.stop()) {
      return true;
    }
    Bound loose = solver.constant(factor(high));
    double hope = 1 + Math.log(level / (loose.value() * loose.factor())) / Math.log(factor(low));
    return loose.holds() && Math.ceil(hope) >= best.periods(level);
  }

  private double crossing(double logShare) {
    Bound bound = solver.constant(factor(logShare));
    if (bound.crossing(level) < best.crossing(level)) {
      best = bound;
    }
    return bound.crossing(level);
  }

  private double factor(double logShare) {
    return Math.pow(least.factor(), 1 - Math.exp(logShare));
  }
}
