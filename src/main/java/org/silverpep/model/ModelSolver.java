package org.silverpep.model;

import java.time.Duration;
import java.util.List;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.sdp.InteriorPoint;
import org.silverpep.internal.sdp.Memory;
import org.silverpep.internal.sdp.Observer;
import org.silverpep.internal.sdp.Scale;
import org.silverpep.internal.sdp.Work;
import org.silverpep.model.Internals.Compiled;
import org.silverpep.model.Internals.Row;
import org.silverpep.model.Internals.Selection;
import org.silverpep.model.Solution.Status;

/** Solves a user's problem, and finds out why when that fails. */
final class ModelSolver implements Observer {

  private final Problem problem;
  private final List<Expression> metrics;
  private final Kernels kernels;
  private final long start = System.nanoTime();

  /** The program's one scalar beyond the problem's. */
  private final Expression extra;

  ModelSolver(Problem problem, List<Expression> metrics) {
    this.problem = problem;
    this.metrics = metrics;
    extra = Expression.scalar(problem, problem.scalars.size());
    double rows = problem.constraints.size() + metrics.size();
    for (Oracle oracle : problem.oracles) {
      rows += Math.pow(oracle.samples.size(), 2);
    }
    kernels =
        rows <= Kernels.TINY
            ? Kernels.plain()
            : Kernels.fastest(problem.threads, System.err::println);
    Memory.require(
        Memory.estimate(rows, problem.basis.size(), kernels),
        "a problem of about " + (long) rows + " inequalities");
  }

  Solution solve() {
    Compiled compiled = finish(new Compilation(problem, Selection.ALL, excess -> excess), metrics);
    Bracket bracket = new Bracket();

    attempt(compiled, new Sizes(problem, false, 1), bracket);
    attempt(compiled, new Sizes(problem, true, 1), bracket);
    if (bracket.upper() == Double.POSITIVE_INFINITY && !stop()) {
      Bracket feasible = feasibility(new Sizes(problem, true, 3));
      if (bracket.primal() == null && feasible.upper() < 1 + 1e-8) {
        return new Solution(problem, Status.INFEASIBLE, new Bracket(), List.of());
      }
      if (feasible.lower() > 1 && hasRay(new Sizes(problem, false, 1))) {
        return new Solution(problem, Status.UNBOUNDED, new Bracket(), List.of());
      }
    }

    attempt(compiled, new Sizes(problem, true, 1e3), bracket);
    if (bracket.lower() > bracket.upper()) {
      return new Solution(problem, Status.INACCURATE, new Bracket(), List.of());
    }
    Status open =
        stop()
            ? Status.TIME_LIMIT
            : bracket.width() <= Bracket.NEAR_OPTIMAL ? Status.NEAR_OPTIMAL : Status.INACCURATE;
    return new Solution(
        problem,
        bracket.width() <= problem.tolerance ? Status.OPTIMAL : open,
        bracket,
        compiled.rows());
  }

  private void attempt(Compiled compiled, Sizes sizes, Bracket bracket) {
    if (bracket.width() > Math.max(Bracket.NEAR_OPTIMAL, problem.tolerance) && !stop()) {
      run(compiled, sizes.scale(sizes.of(metrics.get(0))), problem.tolerance, bracket);
    }
  }

  private Compiled finish(Compilation compilation, List<Expression> objectives) {
    for (int k = 0; k < objectives.size() && objectives.size() > 1; k++) {
      compilation.addAsIs(new Row("metric", k, Row.NONE), extra.atMost(objectives.get(k)));
    }
    return compilation.maximise(objectives.size() > 1 ? extra : objectives.get(0), true);
  }

  /**
   * Looks for a ray: a point that meets the rows without their constants, with a positive metric.
   */
  private boolean hasRay(Sizes sizes) {
    Compilation rays =
        capped(
            new Compilation(problem, Selection.ALL, excess -> excess.plus(-excess.constant)),
            sizes);
    Bracket bracket = new Bracket();
    Compiled compiled =
        finish(rays, metrics.stream().map(metric -> metric.plus(-metric.constant)).toList());
    run(compiled, sizes.scale(sizes.of(metrics.get(0))), 1e-6, bracket);
    return bracket.lower() > 0 && bracket.width() < 1e-3;
  }

  /**
   * Brackets 1 + t, for the largest share t of the constants that a point of bounded size can meet.
   * A point that meets any positive share can be scaled up to meet them whole.
   */
  private Bracket feasibility(Sizes sizes) {
    Compilation shares =
        capped(
            new Compilation(
                problem,
                Selection.ALL,
                excess -> excess.plus(-excess.constant).plus(extra.times(excess.constant))),
            sizes);
    shares.addAsIs(Row.named("whole"), extra.atMost(1));
    shares.addAsIs(Row.named("some"), extra.atLeast(0));
    Bracket bracket = new Bracket();
    run(shares.maximise(extra.plus(1), true), sizes.scale(1), 1e-9, bracket);
    return bracket;
  }

  private Compilation capped(Compilation compilation, Sizes sizes) {
    for (int k = 0; k < problem.basis.size(); k++) {
      compilation.addAsIs(
          Row.named("cap"),
          Point.basis(problem, k).squaredNorm().atMost(sizes.lengths[k] * sizes.lengths[k]));
    }
    for (int j = 0; j < sizes.scalars.length; j++) {
      compilation.addAsIs(Row.named("cap"), Expression.scalar(problem, j).atMost(sizes.scalars[j]));
      compilation.addAsIs(
          Row.named("cap"), Expression.scalar(problem, j).atLeast(-sizes.scalars[j]));
    }
    return compilation;
  }

  private void run(Compiled compiled, Scale scale, double tolerance, Bracket bracket) {
    new InteriorPoint(kernels, problem.threads, tolerance, this, bracket, new Work())
        .solveWithoutInterior(compiled.program(), scale);
  }

  @Override
  public void iterated(int rows) {}

  @Override
  public boolean stop() {
    Duration limit = problem.timeLimit;
    return Thread.currentThread().isInterrupted()
        || (limit != null && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0);
  }
}
