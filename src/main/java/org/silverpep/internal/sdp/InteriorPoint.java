package org.silverpep.internal.sdp;

import org.silverpep.internal.linalg.Kernels;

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

  /** A tentative start is given up once the objective passes its guess by this factor. */
  private static final double OUTGROWN = 300;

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

  /** Solves a program, taking in rows as they come near to being violated. */
  public End solve(RowPool pool, Scale scale) {
    return run(pool, scale, false, true);
  }

  /** Solves a relaxation, which gives upper bounds alone. */
  public End bound(Program relaxation, Scale scale) {
    return run(RowPool.of(relaxation), scale, true, true);
  }

  /** Solves a program that may have free scalars, and no strictly feasible point on either side. */
  public End solveWithoutInterior(Program program, Scale scale) {
    return run(RowPool.of(program), scale, false, false);
  }

  private End run(RowPool pool, Scale scale, boolean relaxation, boolean interior) {
    Iterate point = new Iterate(pool.program(), scale);
    Feasibility feasibility = new Feasibility(point.order, interior, kernels);
    Progress progress = new Progress(tolerance);
    work.rounds++;
    try (Workspace workspace = new Workspace(kernels, threads)) {
      Stepper stepper = new Stepper(pool.program(), workspace, tolerance, interior);
      for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        Program program = pool.program();
        stepper.residuals.update(stepper.rows, point);
        double value = stepper.residuals.objective;
        double upper = feasibility.upper(program, point, stepper.residuals);
        double lower = feasibility.lower(program, point, stepper.residuals);
        boolean met = pool.check(stepper.rows, point);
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
        if (relaxation && upper - lower < 0.03 * (lower - bracket.lower())) {
          return End.LOOSE;
        }
        if (!progress.everFeasible
            && Math.abs(value) > OUTGROWN * point.initialMean
            && scale.tentative) {
          return End.OUTGROWN;
        }
        if (progress.stalled(point.gap(), Math.abs(value), bracket.width())) {
          return progress.everFeasible ? End.STALLED : End.OUTGROWN;
        }
        progress.everFeasible |= upper < Double.POSITIVE_INFINITY;
        if (!met && point.gap() < 100 * Math.abs(value) && pool.exchange(point)) {
          stepper = new Stepper(pool.program(), workspace, tolerance, interior);
          stepper.residuals.update(stepper.rows, point);
          progress.rowsChanged();
          point.deflate |= point.gap() < 1e-4 * Math.abs(value);
          lower = Double.NEGATIVE_INFINITY;
        }
        boolean settle =
            observer.hurry() && point.gap() < 0.3 * (bracket.upper() - bracket.lower());
        progress.stepped(
            stepper.step(point, Double.isFinite(upper - lower), settle, observer::stop, work));
        work.iterations++;
        if (observer.stop()) {
          return End.STOPPED;
        }
      }
      return End.STALLED;
    } finally {
      if (bracket.width() > tolerance) {
        bracket.unfinished().add(new Primal(point, Double.NaN));
      }
    }
  }
}
