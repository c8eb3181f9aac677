package org.silverpep.internal.sdp.ipm;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.Observer;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.chordal.Chain;
import org.silverpep.internal.sdp.chordal.ChainLayout;
import org.silverpep.internal.sdp.chordal.Segments;
import org.silverpep.internal.sdp.dense.DenseLayout;
import org.silverpep.internal.sdp.dense.MemoryBudget;
import org.silverpep.internal.sdp.dense.RowPool;
import org.silverpep.internal.sdp.newton.Feasibility;
import org.silverpep.internal.sdp.newton.Layout;
import org.silverpep.internal.sdp.newton.PrimalDualPoint;
import org.silverpep.internal.sdp.newton.Progress;
import org.silverpep.internal.sdp.newton.Stepper;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Scale;
import org.silverpep.internal.sdp.program.Tuning;

/**
 * The primal-dual interior-point method: Nesterov-Todd scaling, Mehrotra's predictor-corrector with
 * Gondzio's centrality correctors, and an infeasible start.
 */
public final class InteriorPoint {
  /** Why a run ended. */
  public enum Termination {
    /** The bracket is within the tolerance. */
    CLOSED,
    /** The rows were a relaxation whose value lies above the known lower bound. */
    LOOSE,
    /** The solution is far larger than the start. */
    OUTGROWN,
    /** The bound has fallen so far that no point may be feasible. */
    DIVERGED,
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
  public Termination solve(RowPool pool, Scale scale) {
    return solve(pool, scale, null);
  }

  /** The same, with a source of lower bounds for when the points are slow to meet every row. */
  public Termination solve(RowPool pool, Scale scale, @Nullable Lifter lifter) {
    return run(deadline -> dense(pool, scale, deadline), scale, Kind.WHOLE, lifter);
  }

  /** Solves a relaxation, which gives upper bounds alone, in the form that costs less. */
  public Termination bound(Program relaxation, Scale scale) {
    return run(
        deadline -> layout(LayoutChoice.of(relaxation, deadline), scale, deadline),
        scale,
        Kind.RELAXATION,
        null);
  }

  /**
   * Solves a relaxation in the form that a plan has chosen, with a source of lower bounds if any.
   */
  public Termination bound(LayoutChoice plan, Scale scale, @Nullable Lifter lifter) {
    return run(deadline -> layout(plan, scale, deadline), scale, Kind.RELAXATION, lifter);
  }

  /** Solves a program that may have free scalars, and no strictly feasible point on either side. */
  public Termination solveWithoutInterior(Program program, Scale scale) {
    return run(
        deadline -> dense(RowPool.of(program), scale, deadline), scale, Kind.NO_INTERIOR, null);
  }

  private Layout dense(RowPool pool, Scale scale, Deadline deadline) {
    return new DenseLayout(
        pool, scale, new Team(kernels.copy(threads, deadline), threads, deadline), work);
  }

  /** Returns null where a chain has failed, one block is too large, and a bound is at hand. */
  private @Nullable Layout layout(LayoutChoice plan, Scale scale, Deadline deadline) {
    Program program = plan.program();
    String name = "a program of " + program.size() + " rows";
    MemoryBudget.require(plan.bytes(kernels), name);
    Segments segments = plan.segments();
    Chain chain = segments == null ? null : Chain.of(segments, scale, deadline);
    if (chain != null) {
      return new ChainLayout(chain, new Team(kernels.copy(1, deadline), threads, deadline), work);
    }
    double bytes = LayoutChoice.dense(program).bytes(kernels);
    if (bytes > MemoryBudget.limit() && bracket.dual() != null) {
      return null;
    }
    MemoryBudget.require(bytes, name);
    return dense(RowPool.of(program), scale, deadline);
  }

  private Termination run(
      Function<Deadline, @Nullable Layout> laying,
      Scale scale,
      Kind kind,
      @Nullable Lifter lifter) {
    work.rounds++;
    Deadline deadline = new Deadline(observer::stop);
    try (Layout layout = laying.apply(deadline)) {
      if (layout == null) {
        return Termination.STALLED;
      }
      PrimalDualPoint point = layout.start();
      try {
        Lifts lifts = lifter == null ? null : new Lifts(lifter, bracket, deadline);
        return iterate(layout, point, scale.tentative, kind, lifts);
      } finally {
        if (bracket.width() > tolerance) {
          bracket.unfinished().add(layout.primal(point, Double.NaN));
        }
      }
    } catch (Deadline.Passed e) {
      return Termination.STOPPED;
    }
  }

  private Termination iterate(
      Layout layout, PrimalDualPoint point, boolean tentative, Kind kind, @Nullable Lifts lifts) {
    boolean interior = kind != Kind.NO_INTERIOR;
    Progress progress = new Progress(tolerance);

    Stepper stepper = new Stepper(layout.system(), tolerance, interior);
    for (int iteration = 0; iteration < Tuning.MOST_ITERATIONS; iteration++) {
      Feasibility found = stepper.assess(point);
      double value = Math.abs(found.objective());
      double upper = found.upper();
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
        return Termination.CLOSED;
      }
      if (upper < -Tuning.DIVERGED * point.initialMean
          && bracket.lower() == Double.NEGATIVE_INFINITY) {
        return Termination.DIVERGED;
      }
      if (isLoose(kind, lower, upper) && (lifts == null || !lifts.areHopeful())) {
        return Termination.LOOSE;
      }
      if (!progress.everFeasible && tentative && value > Tuning.OUTGROWN * point.initialMean) {
        return Termination.OUTGROWN;
      }
      if (progress.stalled(point.gap(), value, bracket.width())) {
        return progress.everFeasible ? Termination.STALLED : Termination.OUTGROWN;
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
        return Termination.STOPPED;
      }
    }
    return Termination.STALLED;
  }

  private boolean isLoose(Kind kind, double lower, double upper) {
    return kind == Kind.RELAXATION && upper - lower < Tuning.LOOSE * (lower - bracket.lower());
  }
}
