package org.silverpep.internal.sdp.precise;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.DoubleDoubleCholesky;

/** One predictor-corrector step, in the direction of Helmberg, Kojima and Monteiro. */
final class PreciseStep {
  /** How much of the way to the cone's boundary a step goes: more after a good prediction. */
  private static final double SHORT_SHARE = 0.55;

  private static final double LONG_SHARE = 0.97;

  /** The least share of the gap that a step aims at, which keeps the iterates near the path. */
  private static final double LEAST_CENTRING = 0.04;

  /** The most correctors after the first. */
  private static final int CORRECTORS = 3;

  /** A Schur pivot this small beside its diagonal is rounding. */
  private static final double LOST_PIVOT = 1e-31;

  /** A step this short achieves nothing. */
  private static final double STUCK = 1e-3;

  private static final DD MINUS = DD.ONE.negate();

  private record Move(
      DoubleDoubleArray x, DoubleDoubleArray y, DoubleDoubleArray s, DD tau, DD kappa) {}

  private final PrecisePoint point;
  private final SparseProgram program;
  private final boolean embedded;
  private final BooleanSupplier stop;
  private final ConeAlgebra cone;
  private final List<DoubleDoubleCholesky> primalFactor;
  private final List<DoubleDoubleCholesky> dualFactor;
  private final DoubleDoubleArray inverse;
  private final DoubleDoubleCholesky schur;

  /** The cost less A'y / tau, which is small near the solution and so spares a cancellation. */
  private final DoubleDoubleArray reducedCost;

  PreciseStep(PrecisePoint point, boolean embedded, BooleanSupplier stop) {
    this.point = point;
    this.embedded = embedded;
    this.stop = stop;
    program = point.program;
    cone = program.cone;
    primalFactor = cone.factor(point.x, 0);
    dualFactor = cone.factor(point.s, 0);
    inverse = cone.inverse(point.s, dualFactor);
    schur =
        new DoubleDoubleCholesky(
            program.rows.size(), program.schur().at(point.x, inverse, stop), LOST_PIVOT, stop);
    reducedCost = point.s.times(point.tau.reciprocal().negate());
    reducedCost.add(point.tau.reciprocal().negate(), point.dualResidual);
  }

  @Nullable PrecisePoint take() {
    if (stop.getAsBoolean()) {
      return null;
    }
    Move perTau =
        embedded
            ? solve(new DoubleDoubleArray(program.length), reducedCost.times(MINUS), program.bounds)
            : null;
    DD pair = point.tau.multiply(point.kappa);
    Move predictor = direction(point.x.times(MINUS), pair.negate(), 1, perTau);
    double[] reach = reach(predictor);
    double predicted = Math.min(1, Math.min(reach[0], reach[1]));
    double centring = Math.max(LEAST_CENTRING, (1 - predicted) * (1 - predicted));
    DD mean = embedded ? DD.of(point.progress()) : point.x.dot(point.s).divide(program.pairs());
    Move move = corrected(predictor, predicted, centring, mean, perTau);
    reach = reach(move);
    // A corrector costs little beside the factorisation, and each sees more of the curvature.
    for (int k = 0; k < CORRECTORS && Math.min(reach[0], reach[1]) < LONG_SHARE; k++) {
      double shortest = Math.min(reach[0], reach[1]);
      Move trial = corrected(move, Math.min(1, 1.2 * shortest + 0.1), centring, mean, perTau);
      double[] further = reach(trial);
      if (!(Math.min(further[0], further[1]) > shortest)) {
        break;
      }
      move = trial;
      reach = further;
    }
    double share = SHORT_SHARE * (1 - predicted) + LONG_SHARE * predicted;
    return advance(move, Math.min(1, share * reach[0]), Math.min(1, share * reach[1]));
  }

  /**
   * Aims at a share of the mean product, allowing for the second-order term of a step on a move.
   */
  private Move corrected(
      Move guess, double length, double centring, DD mean, @Nullable Move perTau) {
    DoubleDoubleArray target = inverse.times(mean.multiply(centring));
    target.add(MINUS, point.x);
    target.add(DD.of(-length), cone.product(guess.x, guess.s, inverse));
    DD pairTarget =
        mean.multiply(centring)
            .subtract(point.tau.multiply(point.kappa))
            .subtract(guess.tau.multiply(guess.kappa).multiply(length));
    return direction(target, pairTarget, embedded ? 1 - centring : 1, perTau);
  }

  private @Nullable PrecisePoint advance(Move move, double primal, double dual) {
    if (!(Math.max(primal, dual) > STUCK)) {
      return null;
    }
    DoubleDoubleArray x = point.x.copy();
    DoubleDoubleArray y = point.y.copy();
    DoubleDoubleArray s = point.s.copy();
    x.add(DD.of(primal), move.x);
    y.add(DD.of(dual), move.y);
    s.add(DD.of(dual), move.s);
    if (!cone.isDefinite(x, 0) || !cone.isDefinite(s, 0)) {
      return null;
    }
    return new PrecisePoint(
        program,
        x,
        y,
        s,
        point.tau.add(move.tau.multiply(primal)),
        point.kappa.add(move.kappa.multiply(primal)));
  }

  /** Returns the longest primal and dual steps, which the embedding makes one. */
  private double[] reach(Move move) {
    double primal = cone.reach(point.x, primalFactor, move.x);
    double dual = cone.reach(point.s, dualFactor, move.s);
    if (!embedded) {
      return new double[] {primal, dual};
    }
    double fall = Math.max(-move.tau.hi() / point.tau.hi(), -move.kappa.hi() / point.kappa.hi());
    double both = Math.min(Math.min(primal, dual), fall <= 0 ? Double.POSITIVE_INFINITY : 1 / fall);
    return new double[] {both, both};
  }

  /** Aims at given changes of the products, and removes a share of the residuals. */
  private Move direction(
      DoubleDoubleArray target, DD pairTarget, double removed, @Nullable Move perTau) {
    DD share = DD.of(removed);
    Move move = solve(target, point.dualResidual.times(share), point.primalResidual.times(share));
    if (perTau == null) {
      return move;
    }
    DD gapResidual =
        program.cost.dot(point.x).subtract(program.bounds.dot(point.y)).subtract(point.kappa);
    DD wanted =
        pairTarget
            .divide(point.tau)
            .subtract(
                gapResidual
                    .add(point.y.dot(point.primalResidual).divide(point.tau))
                    .multiply(share))
            .subtract(reducedCost.dot(move.x))
            .add(program.bounds.dot(move.y));
    DD tau = wanted.divide(point.kappa.divide(point.tau).subtract(perTau.s.dot(perTau.x)));
    move.x.add(tau, perTau.x);
    move.s.add(tau, perTau.s);
    move.y.add(tau, perTau.y);
    move.y.add(tau.divide(point.tau), point.y);
    return new Move(
        move.x,
        move.y,
        move.s,
        tau,
        pairTarget.subtract(point.kappa.multiply(tau)).divide(point.tau));
  }

  /**
   * Solves {@code ds = A'dy + shift}, {@code dx = target - X ds S^-1} and {@code A dx = values}.
   */
  private Move solve(DoubleDoubleArray target, DoubleDoubleArray shift, DoubleDoubleArray values) {
    DoubleDoubleArray x = target.copy();
    DoubleDoubleArray y = new DoubleDoubleArray(program.rows.size());
    DoubleDoubleArray s = shift.copy();
    x.add(MINUS, cone.product(point.x, shift, inverse));
    // The second pass refines the first.
    for (int pass = 0; pass < 2; pass++) {
      DoubleDoubleArray excess = program.apply(x);
      excess.add(MINUS, values);
      DoubleDoubleArray change = schur.solve(excess);
      DoubleDoubleArray sum = program.adjoint(change);
      y.add(DD.ONE, change);
      s.add(DD.ONE, sum);
      x.add(MINUS, cone.product(point.x, sum, inverse));
    }
    return new Move(x, y, s, DD.ZERO, DD.ZERO);
  }
}
