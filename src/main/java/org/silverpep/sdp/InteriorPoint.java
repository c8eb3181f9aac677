package org.silverpep.sdp;

import org.silverpep.linalg.Kernels;

/**
 * The primal-dual interior-point method: Nesterov-Todd scaling, Mehrotra's predictor-corrector with
 * Gondzio's centrality correctors, and an infeasible start.
 */
public final class InteriorPoint {
  /** Why a run ended. */
  public enum End {
    /** The bracket is within the tolerance. */
    CLOSED,
    /** The rows were a relaxation whose value lies above the known lower bound. */
    LOOSE,
    /** The solution is far larger than the start. */
    OUTGROWN,
    /** Rounding stopped the progress. */
    STALLED,
    /** The observer said so. */
    STOPPED
  }

  private static final int MOST_ITERATIONS = 300;

  private final Kernels kernels;
  private final int threads;
  private final double tolerance;
  private final Observer observer;
  private final Bracket bracket;
  private final Work work;

  /** Makes a solver whose runs all improve one bracket, and add to one count of work. */
  public InteriorPoint(
      Kernels kernels,
      int threads,
      double tolerance,
      Observer observer,
      Bracket bracket,
      Work work) {
    this.kernels = kernels;
    this.threads = threads;
    this.tolerance = tolerance;
    this.observer = observer;
    this.bracket = bracket;
    this.work = work;
  }

  /** Solves a program, taking in rows as they are violated, within a budget of cubed orders. */
  public End solve(RowPool pool, Scale scale, double budget) {
    return run(pool, scale, false, work.cubes + budget);
  }

  /** Solves a relaxation, which gives upper bounds alone. */
  public End bound(Program relaxation, Scale scale) {
    return run(RowPool.of(relaxation), scale, true, Double.POSITIVE_INFINITY);
  }

  private End run(RowPool pool, Scale scale, boolean relaxation, double budget) {
    Iterate point = new Iterate(pool.program(), scale);
    Feasibility feasibility = new Feasibility(point.order, kernels);
    Progress progress = new Progress();
    work.rounds++;
    Stepper stepper = new Stepper(pool.program(), kernels, threads);
    try {
      for (int iteration = 0; iteration < MOST_ITERATIONS && work.cubes < budget; iteration++) {
        Program program = pool.program();
        stepper.residuals.update(stepper.rows, point);
        double value = stepper.residuals.values[program.size()];
        double upper = feasibility.upper(program, point, stepper.residuals);
        double lower = feasibility.lower(program, point, stepper.residuals);
        boolean met = pool.check(stepper.rows, point);
        if (Boolean.getBoolean("trace"))
          System.err.printf(
              "%d m %d obj %.10e lo %b %b up %.10e",
              iteration, program.size(), value, lower > -1e300, met, upper);
        if (upper < bracket.upper()) {
          bracket.accept(pool.dual(point, upper));
        }
        if (met && !relaxation && bracket.improvesPrimal(lower)) {
          bracket.accept(new Primal(point, lower));
        }
        work.mostRows = Math.max(work.mostRows, program.size());
        observer.iterated(program.size());
        if (bracket.width() <= tolerance) {
          return End.CLOSED;
        }
        if (relaxation && upper - lower < 0.1 * (lower - bracket.lower())) {
          return End.LOOSE;
        }
        if (progress.stalled(point.gap(), Math.abs(value), bracket.width())) {
          return progress.everFeasible ? End.STALLED : End.OUTGROWN;
        }
        progress.everFeasible |= upper < Double.POSITIVE_INFINITY;
        if (!met && point.gap() < RowPool.P("from", 30) * Math.abs(value) && pool.exchange(point)) {
          stepper.close();
          stepper = new Stepper(pool.program(), kernels, threads);
          stepper.residuals.update(stepper.rows, point);
          progress.rowsChanged();
        }
        progress.stepped(stepper.step(point, Double.isFinite(upper - lower), observer::stop, work));
        work.iterations++;
        if (observer.stop()) {
          return End.STOPPED;
        }
      }
      return End.STALLED;
    } finally {
      stepper.close();
    }
  }
}
