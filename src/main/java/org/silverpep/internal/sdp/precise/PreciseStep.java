package org.silverpep.internal.sdp.precise;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.DoubleDoubleCholesky;

/** One predictor-corrector step, in the direction of Helmberg, Kojima and Monteiro. */
final class PreciseStep {
  /** How much of the way to the cone's boundary a step goes: more after a good prediction. */
  private static final double SHORT_SHARE = 0.85;

  private static final double LONG_SHARE = 0.97;

  /** The least share of the gap that a step aims at, which keeps the iterates near the path. */
  private static final double LEAST_CENTRING = 0.02;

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
  private final DoubleDoubleCholesky primalFactor;
  private final DoubleDoubleCholesky dualFactor;
  private final DoubleDoubleArray inverse;
  private final DoubleDoubleCholesky schur;

  /** The cost less A'y / tau, which is small near the solution and so spares a cancellation. */
  private final DoubleDoubleArray reducedCost;

  PreciseStep(PrecisePoint point, boolean embedded, BooleanSupplier stop) {
    this.point = point;
    this.embedded = embedded;
    this.stop = stop;
    program = point.program;
    cone = new ConeAlgebra(program);
    primalFactor = cone.factor(point.x);
    dualFactor = cone.factor(point.s);
    inverse = cone.inverse(point.s, dualFactor);
    schur = new DoubleDoubleCholesky(program.rows.size(), schurMatrix(), LOST_PIVOT, stop);
    reducedCost = point.s.times(point.tau.reciprocal().negate());
    reducedCost.add(point.tau.reciprocal().negate(), point.dualResidual);
  }

  /** Entry (r, q) is {@code <A_q, X A_r S^-1>}. */
  private DoubleDoubleArray schurMatrix() {
    int size = program.rows.size();
    int order = program.order;
    DoubleDoubleArray matrix = new DoubleDoubleArray(size * size);
    for (int r = 0; r < size && !stop.getAsBoolean(); r++) {
      SparseProgram.Linear row = program.rows.get(r);
      DoubleDoubleArray right = new DoubleDoubleArray(order * order);
      DoubleDoubleArray whole = new DoubleDoubleArray(order * order + program.scalars);
      BitSet touched = new BitSet();
      for (int e = 0; e < row.places().length; e++) {
        int place = row.places()[e];
        if (place < order * order) {
          right.add(
              place / order * order, row.values().get(e), inverse, place % order * order, order);
          touched.set(place / order);
        } else {
          whole.set(place, row.values().get(e).multiply(ratio(place)));
        }
      }
      for (int k = touched.nextSetBit(0); k >= 0; k = touched.nextSetBit(k + 1)) {
        for (int i = 0; i < order; i++) {
          whole.add(i * order, point.x.get(i * order + k), right, k * order, order);
        }
      }
      for (int q = r; q < size; q++) {
        matrix.set(r * size + q, program.value(q, whole));
      }
      if (program.slacks[r] >= 0) {
        matrix.add(r * size + r, ratio(program.slacks[r]));
      }
    }
    return matrix;
  }

  private DD ratio(int place) {
    return point.x.get(place).multiply(inverse.get(place));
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
    DoubleDoubleArray target = inverse.times(mean.multiply(centring));
    target.add(MINUS, point.x);
    target.add(DD.of(-predicted), cone.product(predictor.x, predictor.s, inverse));
    DD pairTarget =
        mean.multiply(centring)
            .subtract(pair)
            .subtract(predictor.tau.multiply(predictor.kappa).multiply(predicted));
    Move move = direction(target, pairTarget, embedded ? 1 - centring : 1, perTau);
    reach = reach(move);
    double share = SHORT_SHARE + (LONG_SHARE - SHORT_SHARE) * predicted;
    return advance(move, Math.min(1, share * reach[0]), Math.min(1, share * reach[1]));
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
    if (!cone.factor(x).definite() || !cone.factor(s).definite()) {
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
