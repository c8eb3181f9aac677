package org.silverpep.internal.sdp;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Brake;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.sdp.chain.Chain;
import org.silverpep.internal.sdp.chain.ChainLayout;
import org.silverpep.internal.sdp.chain.Segments;
import org.silverpep.internal.sdp.dense.DenseLayout;
import org.silverpep.internal.sdp.newton.Feasibility;
import org.silverpep.internal.sdp.newton.Iterate;
import org.silverpep.internal.sdp.newton.Layout;
import org.silverpep.internal.sdp.newton.Progress;
import org.silverpep.internal.sdp.newton.Stepper;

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

  private enum Kind {
    WHOLE,
    RELAXATION,
    NO_INTERIOR
  }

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
    return solve(pool, scale, null);
  }

  /** The same, with a source of lower bounds for when the points are slow to meet every row. */
  public End solve(RowPool pool, Scale scale, @Nullable Lifter lifter) {
    return run(brake -> dense(pool, scale, brake), scale, Kind.WHOLE, lifter);
  }

  /** Solves a relaxation, which gives upper bounds alone, in the form that costs less. */
  public End bound(Program relaxation, Scale scale) {
    return run(
        brake -> layout(Plan.of(relaxation, brake), scale, brake), scale, Kind.RELAXATION, null);
  }

  /**
   * Solves a relaxation in the form that a plan has chosen, with a source of lower bounds if any.
   */
  public End bound(Plan plan, Scale scale, @Nullable Lifter lifter) {
    return run(brake -> layout(plan, scale, brake), scale, Kind.RELAXATION, lifter);
  }

  /** Solves a program that may have free scalars, and no strictly feasible point on either side. */
  public End solveWithoutInterior(Program program, Scale scale) {
    return run(brake -> dense(RowPool.of(program), scale, brake), scale, Kind.NO_INTERIOR, null);
  }

  private Layout dense(RowPool pool, Scale scale, Brake brake) {
    return new DenseLayout(
        pool, scale, new Team(kernels.copy(threads, brake), threads, brake), work);
  }

  /** Returns null where a chain has failed, one block is too large, and a bound is at hand. */
  private @Nullable Layout layout(Plan plan, Scale scale, Brake brake) {
    Program program = plan.program();
    String name = "a program of " + program.size() + " rows";
    Memory.require(plan.bytes(kernels), name);
    Segments segments = plan.segments();
    Chain chain = segments == null ? null : Chain.of(segments, scale, brake);
    if (chain != null) {
      return new ChainLayout(chain, new Team(kernels.copy(1, brake), threads, brake), work);
    }
    double bytes = Plan.dense(program).bytes(kernels);
    if (bytes > Memory.limit() && bracket.dual() != null) {
      return null;
    }
    Memory.require(bytes, name);
    return dense(RowPool.of(program), scale, brake);
  }

  private End run(
      Function<Brake, @Nullable Layout> laying, Scale scale, Kind kind, @Nullable Lifter lifter) {
    work.rounds++;
    Brake brake = new Brake(observer::stop);
    try (Layout layout = laying.apply(brake)) {
      if (layout == null) {
        return End.STALLED;
      }
      Iterate point = layout.start();
      try {
        Lifts lifts = lifter == null ? null : new Lifts(lifter, bracket, brake);
        return iterate(layout, point, scale.tentative, kind, lifts);
      } finally {
        if (bracket.width() > tolerance) {
          bracket.unfinished().add(layout.primal(point, Double.NaN));
        }
      }
    } catch (Brake.Applied e) {
      return End.STOPPED;
    }
  }

  private End iterate(
      Layout layout, Iterate point, boolean tentative, Kind kind, @Nullable Lifts lifts) {
    boolean interior = kind != Kind.NO_INTERIOR;
    Progress progress = new Progress(tolerance);

    Stepper stepper = new Stepper(layout.system(), tolerance, interior);
    for (int iteration = 0; iteration < Tuning.MOST_ITERATIONS; iteration++) {
      Feasibility found = stepper.assess(point);
      double value = Math.abs(found.objective());
      double upper = layout.charged(found.upper());
      double lower = found.lower();
      boolean met = layout.meetsOtherRows(point);
      if (upper < bracket.upper()) {
        bracket.accept(layout.dual(point, upper));
      }
      if (met && kind != Kind.RELAXATION && bracket.improvesPrimal(lower)) {
        bracket.accept(layout.primal(point, lower));
      }
      work.mostRows = Math.max(work.mostRows, layout.rows());
      observer.iterated(layout.rows());
      double gap = point.gap() / value;
      boolean pressed = observer.hurry() && gap < Tuning.SETTLING * bracket.width();
      if (lifts != null
          && bracket.width() > tolerance
          && (isLoose(kind, lower, upper) || gap < tolerance || pressed)) {
        lifts.offer(layout, point, gap, upper);
      }
      if (bracket.width() <= tolerance) {
        return End.CLOSED;
      }
      if (isLoose(kind, lower, upper) && (lifts == null || !lifts.areHopeful())) {
        return End.LOOSE;
      }
      if (!progress.everFeasible && tentative && value > Tuning.OUTGROWN * point.initialMean) {
        return End.OUTGROWN;
      }
      if (progress.stalled(point.gap(), value, bracket.width())) {
        return progress.everFeasible ? End.STALLED : End.OUTGROWN;
      }
      progress.everFeasible |= upper < Double.POSITIVE_INFINITY;
      if (!met
          && gap < (lifts == null ? Tuning.JOINING_GAP : Tuning.LIFTED_JOINING_GAP)
          && layout.exchange(point, lifts == null ? Tuning.NEAR_ROW : 0)) {
        stepper = new Stepper(layout.system(), tolerance, interior);
        stepper.assess(point);
        progress.rowsChanged();
        point.deflate |= point.gap() < Tuning.LATE * value;
        lower = Double.NEGATIVE_INFINITY;
      }
      boolean settle =
          observer.hurry() && point.gap() < Tuning.SETTLING * (bracket.upper() - bracket.lower());
      progress.stepped(stepper.step(point, Double.isFinite(upper - lower), settle));
      work.iterations++;
      if (observer.stop()) {
        return End.STOPPED;
      }
    }
    return End.STALLED;
  }

  private boolean isLoose(Kind kind, double lower, double upper) {
    return kind == Kind.RELAXATION && upper - lower < Tuning.LOOSE * (lower - bracket.lower());
  }
}
