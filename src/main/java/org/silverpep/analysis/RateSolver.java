package org.silverpep.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.silverpep.linalg.Kernels;
import org.silverpep.model.Internals.Compiled;
import org.silverpep.model.Internals.Row;
import org.silverpep.model.Internals.Selection;
import org.silverpep.schedule.Schedule;
import org.silverpep.sdp.Bracket;
import org.silverpep.sdp.CuttingPlanes;
import org.silverpep.sdp.Dual;
import org.silverpep.sdp.InteriorPoint;
import org.silverpep.sdp.InteriorPoint.End;
import org.silverpep.sdp.Memory;
import org.silverpep.sdp.Observer;
import org.silverpep.sdp.Primal;
import org.silverpep.sdp.Program;
import org.silverpep.sdp.RowPool;
import org.silverpep.sdp.Scale;
import org.silverpep.sdp.Work;

/**
 * Closes the bracket on one rate. Any subset of the rows bounds it from above and any real instance
 * from below, so the working set against a 1-D run comes first, and more rows only if those differ.
 */
final class RateSolver implements Observer {
  private static final double NEAR_OPTIMAL = 1e-5;

  /** Below this many rows, taking them in gradually costs more in iterations than it saves. */
  private static final int GRADUAL_FROM = 700;

  /** A compiled row with its name, and its share of the solver's lists. */
  private static final int BYTES_PER_ROW = 220;

  private static final int MOST_STEPS_FOR_CUTS = 7;

  private final Schedule schedule;
  private final double[] steps;
  private final Setting setting;
  private final Options options;
  private final Backends backends;
  private final double allRows;
  private final int order;
  private final long start = System.nanoTime();
  private final Bracket bracket = new Bracket();
  private final Work work = new Work();
  private final List<String> notes = new ArrayList<>();
  private final List<Compiled> compilations = new ArrayList<>();
  private final WitnessSearch witnesses;
  private List<Scale> scales = List.of();
  private String backend = "none";
  private boolean stopped;

  RateSolver(Schedule schedule, Setting setting, Options options) {
    this.schedule = schedule;
    this.setting = setting;
    this.options = options;
    steps = schedule.steps();
    backends = new Backends(options);
    witnesses = new WitnessSearch(schedule, setting);
    allRows = Formulation.rows(steps.length, setting);
    order = Formulation.order(steps.length, setting);
  }

  WorstCase solve() {

    if (Formulation.isUnbounded(setting)) {
      notes.add("with mu = 0 a point can have a small gap and be any distance from the minimiser");
      return result(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Status.UNBOUNDED);
    }
    if (landsOnMinimiser()) {
      notes.add(
          "with mu = L a step of 1 lands on the minimiser, so the rate is exactly 0 (proved)");
      return result(0, 0, Status.OPTIMAL);
    }
    if (setting.problemClass() == ProblemClass.QUADRATIC && setting.method() == Method.GD) {
      QuadraticRate rate = QuadraticRate.of(steps, setting);
      notes.add("plain GD on quadratics needs no SDP: the rate is the maximum of a polynomial");
      return result(rate.lower(), rate.upper(), status(rate.lower(), rate.upper()));
    }
    if (options.solver() == Solver.OJALGO) {
      solveByCuts();
    } else {
      solveInRounds();
    }
    return result(
        Math.max(0, bracket.lower()), bracket.upper(), status(bracket.lower(), bracket.upper()));
  }

  private boolean landsOnMinimiser() {
    for (int t = 0; t < steps.length; t++) {
      // After the last step the subgradient is 0 too, as the prox starts at the minimiser.
      if (setting.relativeMu() == 1 && steps[t] == 1) {
        return true;
      }
    }
    return false;
  }

  private void solveByCuts() {
    if (setting.problemClass() != ProblemClass.SMOOTH) {
      throw new IllegalArgumentException(
          "the ojalgo solver takes only the smooth class; use the ipm solver");
    }
    if (steps.length > MOST_STEPS_FOR_CUTS) {
      throw new IllegalArgumentException(
          "the ojalgo solver is a check for short schedules: it takes at most "
              + MOST_STEPS_FOR_CUTS
              + " steps, not "
              + steps.length
              + "; use the ipm solver");
    }
    backend = "ojalgo";
    Formulation formulation = new Formulation(steps, setting);
    bracket.raise(LineInstance.worst(steps, setting).ratio(steps, setting));
    Program program = compile(formulation, (function, i, j) -> true).program();
    new CuttingPlanes(program, scales.get(scales.size() - 1), bracket, work)
        .solve(options.tolerance(), this);
    if (bracket.width() > 1e-3) {
      notes.add(
          "the ojalgo solver's cuts stall past about 5 steps; the ipm solver closes this bracket");
    }
  }

  private void solveInRounds() {
    String name = "a schedule of " + steps.length + " steps";
    // Three rows a point is the least that any working set has; it spares a huge one being built.
    if (Memory.estimate(1.5 * order, order, Kernels.plain()) > 1.1 * Memory.limit()) {
      Memory.require(Memory.estimate(4.0 * order, order, Kernels.plain()), name);
    }
    WorkingSet likely = new WorkingSet(steps, setting);
    Memory.require(Memory.estimate(likely.size(), order, backends.forRows(likely.size())), name);
    boolean full = options.solver() == Solver.FULL;
    if (full) {
      Memory.require(
          BYTES_PER_ROW * allRows + Memory.estimate(allRows, order, backends.forRows(allRows)),
          name + " with all rows");
    }
    Formulation formulation = new Formulation(steps, setting);
    bracket.raise(LineInstance.worst(steps, setting).ratio(steps, setting));
    runRounds(formulation, likely, full);
    if (setting.problemClass() != ProblemClass.SMOOTH) {
      return; // The functions that interpolate a solution are not quadratic.
    }
    Primal feasible = bracket.primal();
    if (feasible != null) {
      witnesses.accept(formulation.samples(feasible), feasible.value());
    }
    List<Primal> unfinished = bracket.unfinished();
    for (int k = unfinished.size() - 1; k >= 0 && bracket.width() > options.tolerance(); k--) {
      bracket.raise(witnesses.attempt(formulation.samples(unfinished.get(k)), bracket.upper()));
    }
  }

  private void runRounds(Formulation formulation, WorkingSet likely, boolean full) {
    if (likely.size() < 0.7 * allRows && !full) {
      Program relaxation = compile(formulation, likely).program();
      if (round(relaxation.size(), (solver, scale) -> solver.bound(relaxation, scale))) {
        return;
      }
    }
    double room = Memory.limit() - BYTES_PER_ROW * allRows;
    int capacity = Memory.capacity(room, order, backends.forRows(allRows));
    if (capacity < Math.min(allRows, 1.1 * likely.size())) {
      notes.add("the memory holds no more rows than the first working set");
      return;
    }
    Compiled all = compile(formulation, (function, i, j) -> true);
    int size = all.program().size();
    if (size > capacity || (size >= GRADUAL_FROM && !full)) {
      int[] first = positions(all.rows(), likely);
      if (round(
          size,
          (solver, scale) -> solver.solve(new RowPool(all.program(), first, capacity), scale))) {
        return;
      }
    }

    if (size > capacity) {
      notes.add("the memory holds " + capacity + " of the " + size + " rows");
      return;
    }
    round(size, (solver, scale) -> solver.solve(RowPool.of(all.program()), scale));
  }

  private Compiled compile(Formulation formulation, Selection selection) {
    compilations.add(formulation.compile(selection));
    if (scales.isEmpty()) {
      scales = Starts.of(formulation.problem, steps, setting); // Compiling can add to the basis.
    }
    return compilations.get(compilations.size() - 1);
  }

  private Multipliers multipliers() {
    Dual dual = bracket.dual();
    for (Compiled compiled : compilations) {
      if (dual != null && dual.program().equals(compiled.program())) {
        return Multipliers.of(compiled, dual);
      }
    }
    return Multipliers.NONE;
  }

  private static int[] positions(List<Row> rows, WorkingSet likely) {
    int[] positions = new int[rows.size()];
    int count = 0;
    for (int r = 0; r < rows.size(); r++) {
      if (likely.keeps(rows.get(r).family(), rows.get(r).i(), rows.get(r).j())) {
        positions[count++] = r;
      }
    }
    return Arrays.copyOf(positions, count);
  }

  /** Runs the solver from each start until one fits. Returns whether nothing is left to do. */
  private boolean round(int rows, BiFunction<InteriorPoint, Scale, End> run) {
    Kernels kernels = backends.forRows(rows);
    backend = kernels.name();
    InteriorPoint solver =
        new InteriorPoint(kernels, options.threads(), options.tolerance(), this, bracket, work);
    End end = run.apply(solver, scales.get(0));
    while (end == End.OUTGROWN && scales.size() > 1) {
      scales = scales.subList(1, scales.size());
      end = run.apply(solver, scales.get(0));
    }
    return end == End.CLOSED || stop();
  }

  private Status status(double lower, double upper) {
    if (lower > upper) {
      throw new IllegalStateException("rounding has crossed the bounds " + lower + " and " + upper);
    }
    double width = Bracket.width(lower, upper);
    if (width <= options.tolerance()) {
      return Status.OPTIMAL;
    }
    if (stopped) {
      return Status.TIME_LIMIT;
    }
    return width <= NEAR_OPTIMAL ? Status.NEAR_OPTIMAL : Status.INACCURATE;
  }

  private WorstCase result(double lower, double upper, Status status) {
    Effort effort =
        new Effort(
            backend,
            work.rounds(),
            work.iterations(),
            work.mostRows(),
            (long) allRows,
            (System.nanoTime() - start) / 1e9,
            work.choleskySeconds());
    return new WorstCase(
        schedule, setting, lower, upper, status, notes, effort, multipliers(), witnesses);
  }

  @Override
  public void iterated(int rows) {
    options
        .monitor()
        .progress(
            new Monitor.Progress(
                work.rounds(), rows, work.iterations(), bracket.lower(), bracket.upper()));
  }

  @Override
  public boolean stop() {
    stopped |=
        options.monitor().cancelled()
            || Thread.currentThread().isInterrupted()
            || shareOfTime() >= 1;
    return stopped;
  }

  @Override
  public boolean hurry() {
    return shareOfTime() >= 0.6;
  }

  private double shareOfTime() {
    Duration limit = options.timeLimit();
    return limit == null
        ? 0
        : (System.nanoTime() - start) / (1e9 * (double) limit.toSeconds() + limit.toNanosPart());
  }
}
