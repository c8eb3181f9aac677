package org.silverpep.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.sdp.Dual;
import org.silverpep.internal.sdp.InteriorPoint;
import org.silverpep.internal.sdp.InteriorPoint.End;
import org.silverpep.internal.sdp.Memory;
import org.silverpep.internal.sdp.Program;
import org.silverpep.internal.sdp.RowPool;
import org.silverpep.internal.sdp.Scale;
import org.silverpep.internal.sdp.cuts.CuttingPlanes;
import org.silverpep.model.Internals.Compiled;
import org.silverpep.model.Internals.Row;
import org.silverpep.model.Internals.Selection;

/** Runs the solvers on sets of a formulation's rows, all improving one bracket. */
final class Rounds {
  /** Below this many rows, taking them in gradually costs more in iterations than it saves. */
  private static final int GRADUAL_FROM = 700;

  /** A compiled row with its name, and its share of the solver's lists. */
  private static final int BYTES_PER_ROW = 220;

  final Formulation formulation;

  private final double[] steps;
  private final Setting setting;
  private final Watch watch;
  private final Backends backends;
  private final WorkingSet likely;
  private final double allRows;
  private final int order;
  private final boolean full;
  private final List<Compiled> compilations = new ArrayList<>();
  private List<Scale> scales = List.of();

  Rounds(double[] steps, Setting setting, Watch watch) {
    this(steps, new double[steps.length], setting, watch);
  }

  /** Builds the formulation, unless the first round would not fit in the memory. */
  Rounds(double[] steps, double[] momentum, Setting setting, Watch watch) {
    this.steps = steps;
    this.setting = setting;
    this.watch = watch;
    backends = new Backends(watch.options);
    allRows = Formulation.rows(steps.length, setting);
    order = Formulation.order(steps.length, setting);
    full = watch.options.solver() == Solver.FULL;
    String name = "a schedule of " + steps.length + " steps";
    Memory.require(Memory.least(order), name);
    likely = new WorkingSet(steps, setting);
    if (full) {
      Memory.require(
          BYTES_PER_ROW * allRows + Memory.estimate(allRows, order, backends.forRows(allRows)),
          name + " with all rows");
    }
    formulation = new Formulation(steps, momentum, setting);
  }

  /** Tries the working set against the known lower bound. Returns whether nothing is left to do. */
  boolean tryWorkingSet() {
    return !full && likely.size() < 0.7 * allRows && bound(likely);
  }

  /** Bounds the rate from above with some rows. Returns whether nothing is left to do. */
  boolean bound(Selection selection) {
    Program relaxation = compile(selection).program();
    return round(relaxation.size(), (solver, scale) -> solver.bound(relaxation, scale));
  }

  /** Solves with as many rows as are needed, or as the memory holds. */
  void solve() {
    int capacity =
        Memory.capacity(Memory.limit() - BYTES_PER_ROW * allRows, order, backends.forRows(allRows));
    if (capacity < Math.min(allRows, 1.1 * likely.size())) {
      watch.notes.add("the memory holds no more rows than the first working set");
      return;
    }
    Compiled all = compile(Selection.ALL);
    int size = all.program().size();
    if (size > capacity || (size >= GRADUAL_FROM && !full)) {
      int[] first = IntStream.range(0, size).filter(r -> isLikely(all.rows().get(r))).toArray();
      if (round(
          size,
          (solver, scale) -> solver.solve(new RowPool(all.program(), first, capacity), scale))) {
        return;
      }
    }
    if (size > capacity) {
      watch.notes.add("the memory holds " + capacity + " of the " + size + " rows");
    } else {
      round(size, (solver, scale) -> solver.solve(RowPool.of(all.program()), scale));
    }
  }

  void solveByCuts() {
    watch.backend = "ojalgo";
    Program program = compile(Selection.ALL).program();
    new CuttingPlanes(program, scales.get(scales.size() - 1), watch.bracket, watch.work)
        .solve(watch.options.tolerance(), watch);
  }

  /** Returns the multipliers behind the upper bound. */
  Multipliers multipliers() {
    Dual dual = watch.bracket.dual();
    for (Compiled compiled : compilations) {
      if (dual != null && dual.program().equals(compiled.program())) {
        return Multipliers.of(compiled, dual);
      }
    }
    return Multipliers.NONE;
  }

  private boolean isLikely(Row row) {
    return likely.keeps(row.family(), row.i(), row.j());
  }

  private Compiled compile(Selection selection) {
    Compiled compiled = formulation.compile(selection);
    compilations.add(compiled);
    if (scales.isEmpty()) {
      scales = Starts.of(formulation.problem, steps, setting); // Compiling can add to the basis.
    }
    return compiled;
  }

  /** Runs the solver from each start until one fits. Returns whether nothing is left to do. */
  private boolean round(int rows, BiFunction<InteriorPoint, Scale, End> run) {
    Kernels kernels = backends.forRows(rows);
    watch.backend = kernels.name();
    InteriorPoint solver =
        new InteriorPoint(
            kernels,
            watch.options.threads(),
            watch.options.tolerance(),
            watch,
            watch.bracket,
            watch.work);
    End end = run.apply(solver, scales.get(0));
    while (end == End.OUTGROWN && scales.size() > 1) {
      scales = scales.subList(1, scales.size());
      end = run.apply(solver, scales.get(0));
    }
    return end == End.CLOSED || watch.stop();
  }
}
