package org.silverpep.internal.sdp.precise;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.DoubleDoubleArray;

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

  /** The dual form and this iterate in it, if that is where the steps are taken. */
  private @Nullable DualForm form;

  private @Nullable PrecisePoint mirrored;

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
    if (DualForm.operations(program) < program.operationsOnRows()) {
      DualForm form = new DualForm(program);
      return mirror(form, centre(form.dual, size));
    }
    return centre(program, size);
  }

  private static PrecisePoint centre(SparseProgram program, double size) {
    return new PrecisePoint(
        program,
        program.identity(),
        new DoubleDoubleArray(program.rows.size()),
        program.identity(),
        DD.of(1 / size),
        DD.of(size));
  }

  private static PrecisePoint mirror(DualForm form, PrecisePoint dual) {
    PrecisePoint point =
        new PrecisePoint(
            form.program, dual.s, form.multipliers(dual.x, dual.tau), dual.x, dual.tau, dual.kappa);
    point.form = form;
    point.mirrored = dual;
    return point;
  }

  /** Returns the next iterate in the embedding, or null once rounding has stopped the progress. */
  public @Nullable PrecisePoint next(BooleanSupplier stop) {
    return step(true, stop);
  }

  /** As {@link #next}, with tau held still and the residuals removed as soon as the cone allows. */
  public @Nullable PrecisePoint nextTowardFeasible(BooleanSupplier stop) {
    return step(false, stop);
  }

  private @Nullable PrecisePoint step(boolean embedded, BooleanSupplier stop) {
    PrecisePoint next = new PreciseStep(mirrored == null ? this : mirrored, embedded, stop).take();
    return next == null || form == null ? next : mirror(form, next);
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
    ConeAlgebra cone = program.cone;
    for (int k = 0; k < cone.firstScalar(); k++) {
      slack.add(cone.rowDiagonals[k], DD.of(-margin * sizes[k]));
    }
    for (int k = cone.firstScalar(); k < program.length; k++) {
      if (!(slack.rounded(k) > margin * sizes[k])) {
        return false;
      }
    }
    return cone.isDefinite(slack, margin);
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
   * a share of the largest are made zero. Each row may then rise by the violation, and the
   * objective must rise by the gain, each beside its own terms.
   */
  public @Nullable DoubleDoubleArray ray(double share, double violation, double gain) {
    ConeAlgebra cone = program.cone;
    double least = share * Arrays.stream(x.rounded()).max().orElse(0);
    DoubleDoubleArray ray = new DoubleDoubleArray(program.length);
    for (int k = 0; k < program.length; k++) {
      double size =
          k >= cone.firstScalar()
              ? x.rounded(k)
              : Math.min(x.rounded(cone.rowDiagonals[k]), x.rounded(cone.columnDiagonals[k]));
      ray.set(k, size > least ? x.get(k) : DD.ZERO);
    }
    for (int r = 0; r < program.slacks.length; r++) {
      double rise = program.value(r, ray).hi();
      if ((program.slacks[r] < 0 ? Math.abs(rise) : rise)
          > violation * program.size(program.rows.get(r), ray)) {
        return null;
      }
    }
    DD rise = program.cost.dot(ray);
    return rise.hi() > gain * program.size(program.objective, ray)
        ? ray.times(rise.reciprocal())
        : null;
  }
}
