package org.silverpep.sdp;

import java.util.function.BooleanSupplier;
import org.silverpep.linalg.Kernels;

/** Takes predictor-corrector steps on one set of rows, and owns the memory for them. */
final class Stepper implements AutoCloseable {
  private static final int REFINEMENTS = Integer.getInteger("ref", 8);
  private static final double FRACTION = Double.parseDouble(System.getProperty("frac", "0.97"));

  /** The relative gap from which the range of X starts to show. */
  private static final double CONVERGING = 0.1;

  final ScaledRows rows;
  final Residuals residuals;

  private final Kernels kernels;
  private final NewtonSystem newton;
  private final Targets targets;
  private final int correctors;
  private Direction direction;
  private Direction trial;

  Stepper(Program program, Kernels kernels, int threads) {
    this.kernels = kernels;
    rows = new ScaledRows(program, kernels);
    residuals = new Residuals(program);
    targets = new Targets(program, kernels);
    direction = new Direction(program);
    trial = new Direction(program);
    // A corrector costs a few operations of X's order, and pays where the Schur matrix costs more.
    double ratio = (double) program.size() / program.order;
    correctors = Integer.getInteger("cor", ratio < 9 ? 0 : ratio < 16 ? 2 : 4);
    newton = new NewtonSystem(rows, kernels, threads);
  }

  /** Steps from a point whose residuals are up to date. Returns the length, or 0 on failure. */
  double step(Iterate point, boolean feasible, BooleanSupplier stop, Work work) {
    double gap = point.gap() / Math.abs(residuals.values[rows.program.size()]);
    if (gap > CONVERGING && !point.deflate) {
      point.resetGrowth();
    }
    point.deflate |=
        gap < CONVERGING / 30
            && point.solveError > Double.parseDouble(System.getProperty("defl", "1e-2"));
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
    double centring =
        Math.max(
            feasible || gap > 1e-3 ? 0.01 : 0.2,
            Math.min(1, Math.pow(predicted, Double.parseDouble(System.getProperty("exp", "2")))));
    double goal = centring * point.mean();
    targets.aim(point, goal);
    // A prediction that could go only a short way says little of the second-order term.
    targets.allowFor(
        direction,
        Math.min(1, Double.parseDouble(System.getProperty("so", "3")) * direction.reach()));
    newton.solve(point, residuals, 1, targets, REFINEMENTS, direction);
    for (int k = 0; k < correctors && direction.reach() < 0.9 && !stop.getAsBoolean(); k++) {
      targets.recentre(
          point, direction, longer(direction.primalLimit), longer(direction.dualLimit), goal);
      newton.solve(point, residuals, 1, targets, REFINEMENTS, trial);
      if (!(trial.reach() > 1.01 * direction.reach())) {
        break;
      }
      Direction better = trial;
      trial = direction;
      direction = better;
    }
    point.solveError = newton.firstError;
    double fraction = FRACTION - 0.1 * (1 - direction.reach());
    primal = Math.min(1, fraction * direction.primalLimit);
    dual = Math.min(1, fraction * direction.dualLimit);
    if (Boolean.getBoolean("trace"))
      System.err.printf(
          "   %b sigma %.3f steps %.3f %.3f gap %.2e%n",
          point.deflate, centring, primal, dual, point.gap());
    return primal > 0 && dual > 0 && point.advance(direction, primal, dual, kernels)
        ? Math.sqrt(primal * dual)
        : 0;
  }

  private static double longer(double step) {
    return Math.min(1, 1.3 * step + 0.2);
  }

  @Override
  public void close() {
    newton.close();
  }
}
