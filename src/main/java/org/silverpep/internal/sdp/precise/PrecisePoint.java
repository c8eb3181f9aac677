package org.silverpep.internal.sdp.precise;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.DoubleDoubleCholesky;

/**
 * An iterate in the homogeneous self-dual embedding (Ye, Todd and Mizuno), whose equations are
 * {@code Ax = b tau}, {@code A'y - c tau = s} and {@code <c, x> - <b, y> = kappa}. In the limit
 * either tau is positive and x / tau, y / tau are optimal, or kappa is and x or y is a ray.
 */
public final class PrecisePoint {
  final SparseProgram program;
  final DoubleDoubleArray x;
  final DoubleDoubleArray y;
  final DoubleDoubleArray s;
  final DD tau;
  final DD kappa;
  final DoubleDoubleArray primalResidual;
  final DoubleDoubleArray dualResidual;

  PrecisePoint(
      SparseProgram program,
      DoubleDoubleArray x,
      DoubleDoubleArray y,
      DoubleDoubleArray s,
      DD tau,
      DD kappa) {
    this.program = program;
    this.x = x;
    this.y = y;
    this.s = s;
    this.tau = tau;
    this.kappa = kappa;
    primalResidual = program.bounds.times(tau);
    primalResidual.add(DD.ONE.negate(), program.apply(x));
    dualResidual = program.adjoint(y);
    dualResidual.add(tau.negate(), program.cost);
    dualResidual.add(DD.ONE.negate(), s);
  }

  /** Returns a central point to start from, with unknowns of this size. */
  public static PrecisePoint start(SparseProgram program, double size) {
    return new PrecisePoint(
        program,
        program.identity(),
        new DoubleDoubleArray(program.rows.size()),
        program.identity(),
        DD.of(1 / size),
        DD.of(size));
  }

  /** Returns the next iterate in the embedding, or null once rounding has stopped the progress. */
  public @Nullable PrecisePoint next(BooleanSupplier stop) {
    return new PreciseStep(this, true, stop).take();
  }

  /** As {@link #next}, with tau held still and the residuals removed as soon as the cone allows. */
  public @Nullable PrecisePoint nextTowardFeasible(BooleanSupplier stop) {
    return new PreciseStep(this, false, stop).take();
  }

  /** Returns x / tau. */
  public DoubleDoubleArray primal() {
    return x.times(tau.reciprocal());
  }

  /** Returns y / tau. */
  public DoubleDoubleArray multipliers() {
    return y.times(tau.reciprocal());
  }

  /** Returns y, which tends to a ray of the dual if no point is feasible. */
  public DoubleDoubleArray scaledMultipliers() {
    return y.copy();
  }

  /** Returns the objective at {@link #primal}. */
  public DD primalValue() {
    return program.cost.dot(x).divide(tau);
  }

  /** Returns the bound that {@link #multipliers} give, if they are feasible. */
  public DD dualValue() {
    return program.bounds.dot(y).divide(tau);
  }

  /** Returns the sum of the products of each variable and its dual, divided by tau squared. */
  public double gap() {
    return x.dot(s).hi() / tau.hi() / tau.hi();
  }

  /** Returns the mean of those products in the embedding, which falls from 1 to 0. */
  public double progress() {
    return (x.dot(s).hi() + tau.hi() * kappa.hi()) / (program.pairs() + 1);
  }

  /** Returns tau / kappa, which tends to 0 if there is a ray. */
  public double solvability() {
    return tau.hi() / kappa.hi();
  }

  /** Returns whether {@link #primal} meets every row with a margin beside the row's terms. */
  public boolean primalInside(double margin) {
    for (int r = 0; r < program.slacks.length; r++) {
      if (program.slacks[r] < 0 || !(excess(r) < -margin * program.size(program.rows.get(r), x))) {
        return false;
      }
    }
    return true;
  }

  private double excess(int r) {
    return -primalResidual.rounded(r) - (program.slacks[r] < 0 ? 0 : x.rounded(program.slacks[r]));
  }

  /** Returns whether {@link #multipliers} are feasible, with a margin beside their terms. */
  public boolean dualInside(double margin) {
    double[] sizes = new double[program.length];
    for (int r = 0; r <= program.rows.size(); r++) {
      boolean last = r == program.rows.size();
      SparseProgram.Linear row = last ? program.objective : program.rows.get(r);
      for (int e = 0; e < row.places().length; e++) {
        sizes[row.places()[e]] +=
            Math.abs(row.values().rounded(e) * (last ? tau.hi() : y.rounded(r)));
      }
    }
    DoubleDoubleArray slack = s.copy();
    slack.add(DD.ONE, dualResidual);
    int order = program.order;
    for (int k = 0; k < order * order; k++) {
      slack.add(k / order * (order + 1), DD.of(-margin * sizes[k]));
    }
    for (int k = order * order; k < program.length; k++) {
      if (!(slack.rounded(k) > margin * sizes[k])) {
        return false;
      }
    }
    return new DoubleDoubleCholesky(order, slack, margin).definite();
  }

  /** Returns what the rows' violations are worth, at multipliers of {@code times |y| + least}. */
  public double primalCharge(double times, double least) {
    double charge = 0;
    for (int r = 0; r < program.slacks.length; r++) {
      double violation = program.slacks[r] < 0 ? Math.abs(excess(r)) : Math.max(0, excess(r));
      charge += violation * (times * Math.abs(y.rounded(r)) / tau.hi() + least);
    }
    return charge / tau.hi();
  }

  /** Returns what the dual's residual is worth, at a solution of {@code times |x| + least}. */
  public double dualCharge(double times, double least) {
    double charge = 0;
    for (int k = 0; k < program.length; k++) {
      charge +=
          Math.abs(dualResidual.rounded(k)) * (times * program.magnitude(x, k) / tau.hi() + least);
    }
    return charge / tau.hi();
  }

  /**
   * Returns by how much the value moves, to first order, per relative change of the coefficients.
   */
  public double sensitivity() {
    double sum = tau.hi() * program.size(program.objective, x);
    for (int r = 0; r < program.slacks.length; r++) {
      sum +=
          Math.abs(y.rounded(r))
              * (program.size(program.rows.get(r), x)
                  + tau.hi() * Math.abs(program.bounds.rounded(r)));
    }
    return sum / tau.hi() / tau.hi();
  }

  /**
   * Returns x as a ray along which the objective rises by 1, or null if it is none. Unknowns below
   * a share of the largest are made zero, and a share of 1 leaves the scalars alone. Each row may
   * then rise by the violation, and the objective must rise by the gain, each beside its own terms.
   */
  public @Nullable DoubleDoubleArray ray(double share, double violation, double gain) {
    int order = program.order;
    double least = share * Arrays.stream(x.rounded()).max().orElse(0);
    DoubleDoubleArray ray = new DoubleDoubleArray(program.length);
    for (int k = 0; k < program.length; k++) {
      double size =
          k >= order * order
              ? x.rounded(k)
              : Math.min(x.rounded(k / order * (order + 1)), x.rounded(k % order * (order + 1)));
      ray.set(k, size > least || (share == 1 && k >= order * order) ? x.get(k) : DD.ZERO);
    }
    for (int r = 0; r < program.slacks.length; r++) {
      double rise = program.value(r, ray).hi();
      if (!((program.slacks[r] < 0 ? Math.abs(rise) : rise)
          <= violation * program.size(program.rows.get(r), ray))) {
        return null;
      }
    }
    DD rise = program.cost.dot(ray);
    return rise.hi() > gain * program.size(program.objective, ray)
        ? ray.times(rise.reciprocal())
        : null;
  }
}
