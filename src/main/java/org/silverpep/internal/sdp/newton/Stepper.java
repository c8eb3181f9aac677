package org.silverpep.internal.sdp.newton;

import static org.silverpep.internal.sdp.program.Tuning.LEAST_FRACTION;
import static org.silverpep.internal.sdp.program.Tuning.MOST_FRACTION;
import static org.silverpep.internal.sdp.program.Tuning.REFINEMENTS;

import org.silverpep.internal.sdp.program.Tuning;

/** Takes predictor-corrector steps on one set of rows. */
public final class Stepper {
  private final RowOperator rows;
  private final Residuals residuals;
  private final Directions newton;
  private final Targets targets;
  private final int correctors;
  private final double tolerance;
  private final boolean interior;
  private Direction direction;
  private Direction trial;

  /** Prepares for a program that has strictly feasible points on both sides, or may not. */
  public Stepper(NewtonSystem system, double tolerance, boolean interior) {
    this.interior = interior;
    this.tolerance = tolerance;
    rows = system.rows();
    residuals = new Residuals(rows.blocks);
    targets = new Targets(rows.blocks, rows.team);
    direction = new Direction(rows.blocks);
    correctors = system.correctors();
    trial = correctors == 0 ? direction : new Direction(rows.blocks);
    newton = new Directions(system);
  }

  /** Finds a point's residuals, and the bounds that it gives. */
  public Feasibility assess(PrimalDualPoint point) {
    residuals.update(rows, point);
    return Feasibility.of(rows, point, residuals, interior);
  }

  /**
   * Steps from the point that was last assessed. To settle is to hold the gap until the point is
   * feasible. Returns the length, or 0 on failure.
   */
  public double step(PrimalDualPoint point, boolean feasible, boolean settle) {
    double gap = point.gap() / Math.abs(residuals.objective);
    if (!newton.factor(point, gap)) {
      return 0;
    }
    targets.aim(point, 0);
    newton.solve(point, residuals, 1, targets, 1, direction);
    double primal = Math.min(1, direction.primalLimit);
    double dual = Math.min(1, direction.dualLimit);
    double predicted = Math.max(0, point.gapAfter(direction, primal, dual) / point.gap());
    // Residuals must fall faster than the gap, or the point never turns feasible.
    boolean waiting = interior && !feasible && (settle || gap < tolerance / 2);
    boolean late = interior && !feasible && !(gap > Tuning.LATE);
    double least = waiting ? 1 : late ? Tuning.LATE_CENTRING : Tuning.LEAST_CENTRING;
    double centring = Math.max(least, Math.min(1, predicted * predicted * predicted));
    // With no interior they must fall together, or the iterates run off to infinity.
    double share = interior ? 1 : 1 - centring;
    double goal = centring * point.mean();
    targets.aim(point, goal);
    // A prediction that could go only a short way says little of the second-order term.
    targets.allowFor(point, direction, waiting ? 0 : Math.min(1, 3 * direction.reach()));
    newton.solve(point, residuals, share, targets, REFINEMENTS, direction);
    recentre(point, share, goal);
    point.solveError = newton.firstError;
    double fraction = MOST_FRACTION - (MOST_FRACTION - LEAST_FRACTION) * (1 - direction.reach());
    primal = Math.min(1, fraction * direction.primalLimit);
    dual = Math.min(1, fraction * direction.dualLimit);
    if (!interior) {
      primal = Math.min(primal, dual);
      dual = primal;
    }

    return primal > 0 && dual > 0 && point.advance(direction, primal, dual, rows.team)
        ? Math.sqrt(primal * dual)
        : 0;
  }

  /** Applies centrality correctors for as long as they lengthen the step. */
  private void recentre(PrimalDualPoint point, double share, double goal) {
    for (int k = 0; k < correctors && direction.reach() < Tuning.LONG_STEP; k++) {
      targets.recentre(
          point, direction, longer(direction.primalLimit), longer(direction.dualLimit), goal);
      newton.solve(point, residuals, share, targets, REFINEMENTS, trial);
      if (!(trial.reach() > 1.01 * direction.reach())) {
        return;
      }
      Direction better = trial;
      trial = direction;
      direction = better;
    }
  }

  /** Returns the step that a corrector hopes for. */
  private static double longer(double step) {
    return Math.min(1, 1.3 * step + 0.2);
  }
}
