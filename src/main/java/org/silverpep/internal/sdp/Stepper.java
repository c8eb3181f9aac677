package org.silverpep.internal.sdp;

import java.util.function.BooleanSupplier;
import org.silverpep.internal.linalg.Kernels;

/** Takes predictor-corrector steps on one set of rows. */
final class Stepper {
  private static final int REFINEMENTS = 8;

  /**
   * How much of the way to the boundary a step goes: from the least, if that is near, to the most.
   */
  static final double LEAST_FRACTION = 0.86;

  private static final double MOST_FRACTION = 0.96;

  /** The relative gap from which the range of X starts to show. */
  private static final double CONVERGING = 0.1;

  final ScaledRows rows;
  final Residuals residuals;

  private final Kernels kernels;
  private final NewtonSystem newton;
  private final Targets targets;
  private final int correctors;
  private final double tolerance;
  private final boolean interior;
  private Direction direction;
  private Direction trial;

  Stepper(Program program, Workspace workspace, double tolerance, boolean interior) {
    this.interior = interior;
    this.tolerance = tolerance;
    kernels = workspace.kernels;
    rows = new ScaledRows(program, workspace, Workspace.Use.RIGHTS);
    residuals = new Residuals(program);
    targets = new Targets(program, kernels);
    direction = new Direction(program);
    trial = new Direction(program);
    // A corrector costs a few operations of X's order, and pays where the Schur matrix costs more.
    double ratio = (double) program.size() / program.order;
    correctors = ratio < 5 ? 0 : ratio < 14 ? 2 : 4;
    newton = new NewtonSystem(rows, workspace);
  }

  /**
   * Steps from a point whose residuals are up to date. To settle is to hold the gap until the point
   * is feasible. Returns the length, or 0 on failure.
   */
  double step(Iterate point, boolean feasible, boolean settle, BooleanSupplier stop, Work work) {
    double gap = point.gap() / Math.abs(residuals.objective);
    if (gap > CONVERGING && !point.deflate) {
      point.resetGrowth();
    }
    point.deflate |= gap < CONVERGING / 30 && point.solveError > 0.01;
    if (!newton.factor(
        point,
        point.deflate ? Math.min(0.01, Math.max(1e-12, gap / point.pairs)) : 1,
        stop,
        work)) {
      return 0;
    }
    targets.aim(point, 0);
    newton.solve(point, residuals, 1, targets, 1, direction);
    double primal = Math.min(1, direction.primalLimit);
    double dual = Math.min(1, direction.dualLimit);
    double predicted = Math.max(0, point.gapAfter(direction, primal, dual) / point.gap());
    // Residuals must fall faster than the gap, or the point never turns feasible.
    boolean waiting = interior && !feasible && (settle || gap < tolerance / 2);
    double least = waiting ? 1 : !interior || feasible || gap > 1e-4 ? 0.01 : 0.25;
    double centring = Math.max(least, Math.min(1, predicted * predicted * predicted));
    // With no interior they must fall together, or the iterates run off to infinity.
    double share = interior ? 1 : 1 - centring;
    double goal = centring * point.mean();
    targets.aim(point, goal);
    // A prediction that could go only a short way says little of the second-order term.
    targets.allowFor(direction, waiting ? 0 : Math.min(1, 3 * direction.reach()));
    newton.solve(point, residuals, share, targets, REFINEMENTS, direction);
    for (int k = 0; k < correctors && direction.reach() < 0.9 && !stop.getAsBoolean(); k++) {
      targets.recentre(
          point, direction, longer(direction.primalLimit), longer(direction.dualLimit), goal);
      newton.solve(point, residuals, share, targets, REFINEMENTS, trial);
      if (!(trial.reach() > 1.01 * direction.reach())) {
        break;
      }
      Direction better = trial;
      trial = direction;
      direction = better;
    }

    point.solveError = newton.firstError;
    double fraction = MOST_FRACTION - (MOST_FRACTION - LEAST_FRACTION) * (1 - direction.reach());
    primal = Math.min(1, fraction * direction.primalLimit);
    dual = Math.min(1, fraction * direction.dualLimit);
    if (!interior) {
      primal = Math.min(primal, dual);
      dual = primal;
    }
    return primal > 0 && dual > 0 && point.advance(direction, primal, dual, kernels)
        ? Math.sqrt(primal * dual)
        : 0;
  }

  private static double longer(double step) {
    return Math.min(1, 1.3 * step + 0.2);
  }
}
