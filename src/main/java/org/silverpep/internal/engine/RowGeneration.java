package org.silverpep.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.presolve.Shifted.Compiled;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.cuts.CuttingPlanes;
import org.silverpep.internal.sdp.dense.MemoryBudget;
import org.silverpep.internal.sdp.dense.RowPool;
import org.silverpep.internal.sdp.ipm.InteriorPoint;
import org.silverpep.internal.sdp.ipm.InteriorPoint.Termination;
import org.silverpep.internal.sdp.ipm.LayoutChoice;
import org.silverpep.internal.sdp.ipm.Lifter;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Cost;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Scale;

/** Runs the solvers in doubles on sets of a program's rows, all improving one bracket. */
final class RowGeneration {
  /** Below this many rows, taking them in gradually costs more in iterations than it saves. */
  private static final int GRADUAL_FROM = 700;

  /** A working set with more than this share of the rows is not worth a round of its own. */
  private static final double WORTH_A_ROUND = 0.7;

  /** A solve that takes in rows gradually holds about this many times the working set. */
  private static final double GRADUAL_ROWS = 2;

  /** A wider band is tried while its iterations cost less than this share of that solve's. */
  private static final double WORTH_WIDENING = 0.3;

  /** Or this share, once widening has halved the bracket: that solve takes far more iterations. */
  private static final double WORTH_WIDENING_AGAIN = 4;

  /** And only if the last one left less than this share of the bracket. */
  private static final double NARROWED = 0.9;

  /** More rows than this take long enough to go through, 0.1 s, for that to be stopped. */
  private static final double STOPPABLE_ROWS = 1e5;

  /** No solve reaches a bound in fewer iterations. */
  private static final int FEWEST_ITERATIONS = 10;

  /** The multipliers behind the upper end, one for each row that the selection keeps. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Proof(Selection selection, List<Name> names, double[] multipliers) {}

  private record Attempt(Selection selection, Compiled compiled) {}

  private final Function<Selection, Compiled> compiler;
  private final double allRows;
  private final int order;
  private final WorkingSet likely;
  private final Bracket bracket;
  private final SolveContext context;
  private final boolean full;
  private final List<Attempt> attempts = new ArrayList<>();
  private List<Scale> scales;
  private boolean diverged;

  RowGeneration(
      Function<Selection, Compiled> compiler,
      double allRows,
      int order,
      WorkingSet likely,
      List<Scale> starts,
      Bracket bracket,
      SolveContext context) {
    this.compiler = compiler;
    this.allRows = allRows;
    this.order = order;
    this.likely = likely;
    this.bracket = bracket;
    this.context = context;
    scales = starts;
    full = context.options().algorithm() == SolveOptions.Algorithm.FULL;
  }

  /** Returns whether the last bound fell so far that no point may be feasible. */
  boolean diverged() {
    return diverged;
  }

  /** Returns the start that was last used. */
  Scale scale() {
    return scales.get(0);
  }

  /** Returns whether the rows are too many to be taken all at once. */
  static boolean isLarge(double allRows, SolveContext context) {
    return context.options().algorithm() != SolveOptions.Algorithm.FULL && allRows >= GRADUAL_FROM;
  }

  /**
   * Tries the working set, and then ever wider ones for as long as they help and cost little beside
   * a solve with all rows. Returns whether nothing is left to do.
   */
  boolean tryWorkingSets(@Nullable Lifter lifter) {
    double gradual = Cost.block(order, Math.min(allRows, GRADUAL_ROWS * likely.size()), 0);
    double before = Double.POSITIVE_INFINITY;
    double worth = WORTH_WIDENING;
    for (WorkingSet set = likely;
        !full && !set.fallsShort() && set.size() < WORTH_A_ROUND * allRows;
        set = set.widened()) {
      LayoutChoice plan = LayoutChoice.of(compile(set).program(), context.deadline());
      if (Double.isFinite(before)
          && (plan.operations() > worth * gradual
              || plan.bytes(Backends.forRows(set.size(), context)) > MemoryBudget.limit())) {
        return false;
      }
      if (round(plan.program().size(), (solver, scale) -> solver.bound(plan, scale, lifter))) {
        return true;
      }
      double width = bracket.upper() - bracket.lower();
      if (!(width < NARROWED * before)) {
        return false;
      }
      worth = Double.isFinite(before) && width < before / 2 ? WORTH_WIDENING_AGAIN : WORTH_WIDENING;
      before = width;
    }
    return false;
  }

  /** Bounds the value from above with some rows. */
  void bound(Selection selection) {
    Program relaxation = compile(selection).program();
    round(relaxation.size(), (solver, scale) -> solver.bound(relaxation, scale));
  }

  /** Solves with as many rows as are needed, or as the memory holds. */
  void solve(@Nullable Lifter lifter) {
    if (Double.isFinite(bracket.upper())
        && !context.affords(FEWEST_ITERATIONS * Cost.block(order, likely.size(), 0))) {
      return;
    }
    int capacity = Footprint.capacity(allRows, order, context);
    if (capacity < Math.min(allRows, 1.1 * likely.size())) {
      context.note("the memory holds no more rows than the first working set");
      if (attempts.isEmpty()) {
        bound(likely);
      }
      return;
    }
    Compiled all = compile(Selection.ALL);
    int size = all.program().size();
    if (size > capacity || (size >= GRADUAL_FROM && !full)) {
      WorkingSet opening = likely.opening();
      int[] first =
          IntStream.range(0, size).filter(r -> opening.expects(all.names().get(r))).toArray();
      if (round(
          size,
          (solver, scale) ->
              solver.solve(new RowPool(all.program(), first, capacity), scale, lifter))) {
        return;
      }
    }
    if (size > capacity) {
      context.note("the memory holds " + capacity + " of the " + size + " rows");
    } else {
      round(size, (solver, scale) -> solver.solve(RowPool.of(all.program()), scale, lifter));
    }
  }

  /** Solves a program that has no interior, if the memory holds it. Both ends are estimates. */
  void solveWithoutInterior(double tolerance) {
    if (allRows <= Footprint.capacity(allRows, order, context)) {
      Program all = compile(Selection.ALL).program();
      round(all.size(), tolerance, (solver, scale) -> solver.solveWithoutInterior(all, scale));
    }
  }

  void solveByCuts() {
    context.work().backend = "ojalgo";
    Program program = compile(Selection.ALL).program();
    new CuttingPlanes(program, scales.get(scales.size() - 1), bracket, context.work())
        .solve(context.options().tolerance(), context);
  }

  @Nullable Proof proof() {
    Dual dual = bracket.dual();
    for (Attempt attempt : attempts) {
      if (dual != null && dual.program().equals(attempt.compiled.program())) {
        return new Proof(attempt.selection, attempt.compiled.names(), dual.multipliers());
      }
    }
    return null;
  }

  private Compiled compile(Selection selection) {
    Deadline deadline = context.deadline();
    Compiled compiled =
        compiler.apply(
            new Selection() {
              @Override
              public boolean keeps(String family, int i, int j) {
                return selection.keeps(family, i, j);
              }

              @Override
              public IntPredicate partners(String family, int i) {
                if (allRows > STOPPABLE_ROWS) {
                  deadline.check();
                }
                return selection.partners(family, i);
              }
            });
    attempts.add(new Attempt(selection, compiled));
    return compiled;
  }

  private boolean round(int rows, BiFunction<InteriorPoint, Scale, Termination> run) {
    return round(rows, context.options().tolerance() * Tolerances.AUDIT_ROOM, run);
  }

  /** Runs the solver from each start until one fits. Returns whether nothing is left to do. */
  private boolean round(
      int rows, double tolerance, BiFunction<InteriorPoint, Scale, Termination> run) {
    Kernels kernels = Backends.forRows(rows, context);
    context.work().backend = kernels.name();
    InteriorPoint solver =
        new InteriorPoint(
            kernels, context.options().threads(), tolerance, context, bracket, context.work());
    Termination end = run.apply(solver, scales.get(0));
    while (end == Termination.OUTGROWN && scales.size() > 1) {
      scales = scales.subList(1, scales.size());
      end = run.apply(solver, scales.get(0));
    }
    diverged = end == Termination.DIVERGED;
    return end == Termination.CLOSED || diverged || context.stop();
  }
}
