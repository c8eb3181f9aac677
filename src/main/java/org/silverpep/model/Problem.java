package org.silverpep.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.program.Sdpa;

/**
 * A performance estimation problem: declare functions, run a method on them symbolically, state
 * what is known, and maximise a metric. One thread builds one problem; different problems share
 * nothing.
 */
public final class Problem {
  /** A class may take samples while it states its conditions, but that must come to an end. */
  private static final int MOST_PASSES = 5;

  final FormBuilder form = new FormBuilder();
  final Places places = new Places();

  private final List<SampledMap> oracles = new ArrayList<>();
  private final List<Partition> partitions = new ArrayList<>();
  private final Map<String, Expression[][]> matrices = new LinkedHashMap<>();
  private final Map<String, Constraint> constraints = new LinkedHashMap<>();
  private final Set<String> relaxedSteps = new LinkedHashSet<>();
  private final Point origin = new Point(this, Vec.ZERO);
  private SolveOptions options = SolveOptions.defaults();

  /** Makes an empty problem. */
  public Problem() {}

  /** Declares an unknown function. Its inequalities are named after it, such as f(3,7). */
  public Function declare(String name, FunctionClass functionClass) {
    return new Function(register(new SampledMap(this, name, functionClass, null)));
  }

  /** Declares an unknown operator. */
  public Operator declareOperator(String name, OperatorClass operatorClass) {
    return new Operator(
        new Function(
            register(new SampledMap(this, name, operatorClass::interpolate, operatorClass))));
  }

  /**
   * Declares an unknown split of the space into orthogonal blocks, such as groups of coordinates.
   */
  public Partition declarePartition(String name, int blocks) {
    if (partitions.stream().anyMatch(other -> other.name.equals(name))) {
      throw new IllegalArgumentException("there is already a partition named " + name);
    }
    Partition partition = new Partition(this, name, blocks);
    partitions.add(partition);
    return partition;
  }

  SampledMap register(SampledMap oracle) {
    for (SampledMap other : oracles) {
      if (other.name.equals(oracle.name)) {
        throw new IllegalArgumentException(
            "there is already a function or operator named " + oracle.name);
      }
    }
    oracles.add(oracle);
    return oracle;
  }

  /** Returns a new unknown point. */
  public Point point() {
    return new Point(this, form.point());
  }

  /** Returns a new unknown vector that does not move with the origin, such as a gradient. */
  Point vector() {
    return new Point(this, form.vector());
  }

  /** Returns the zero vector. */
  public Point origin() {
    return origin;
  }

  /** Returns a new unknown number, of either sign. */
  public Expression scalar() {
    return new Expression(this, form.scalar());
  }

  /** Adds a constraint, under a name by which its multiplier can be read. */
  public void require(String name, Constraint constraint) {
    requireOwn(constraint.excess.problem);
    requireNew(name);
    constraints.put(name, constraint);
  }

  /**
   * Requires a square matrix to be symmetric and positive semidefinite. Its rows are named
   * name(i,j).
   */
  public void requireSemidefinite(String name, Expression[][] matrix) {
    requireNew(name);
    for (Expression[] row : matrix) {
      if (row.length != matrix.length) {
        throw new IllegalArgumentException(
            "the matrix "
                + name
                + " has "
                + matrix.length
                + " rows and one of length "
                + row.length
                + ", but must be square");
      }
      Arrays.stream(row).forEach(entry -> requireOwn(entry.problem));
    }
    matrices.put(name, Arrays.stream(matrix).map(Expression[]::clone).toArray(Expression[][]::new));
  }

  private void requireNew(String name) {
    if (constraints.containsKey(name) || matrices.containsKey(name)) {
      throw new IllegalArgumentException("there is already a constraint named " + name);
    }
  }

  /** Sets the relative width at which the bracket counts as closed: 1e-7 by default. */
  public Problem tolerance(double value) {
    options = options.withTolerance(value);
    return this;
  }

  /** Ends each solve after this long, with the best bracket so far. An interrupt does too. */
  public Problem timeLimit(Duration value) {
    options = options.withTimeLimit(value);
    return this;
  }

  /**
   * Sets the threads of a solve: all cores by default. Give 1 when solving problems in parallel.
   */
  public Problem threads(int value) {
    options = options.withThreads(value);
    return this;
  }

  /**
   * Finds the worst case of a metric. The problem can be extended and solved again.
   *
   * @throws IllegalArgumentException if it is too large for the memory
   */
  public Solution maximise(Expression metric) {
    return maximiseMinimum(List.of(metric));
  }

  /**
   * Finds the worst case of the smallest of some metrics, whose rows are named metric(0) and on.
   */
  public Solution maximiseMinimum(List<Expression> metrics) {
    return model(metrics).solve();
  }

  /** Returns the problem as it stands with a metric to maximise, ready to be saved or solved. */
  public Model model(Expression metric) {
    return model(List.of(metric));
  }

  /** Returns the {@link #model(Expression)} that maximises the smallest of some metrics. */
  public Model model(List<Expression> metrics) {
    return new Model(this, form(metrics), options);
  }

  /** Has each class state its conditions on the samples so far. */
  Form form(List<Expression> metrics) {
    if (metrics.isEmpty()) {
      throw new IllegalArgumentException("give at least one metric");
    }
    metrics.forEach(metric -> requireOwn(metric.problem));
    Set<String> own = Set.copyOf(constraints.keySet());
    Set<String> ownMatrices = Set.copyOf(matrices.keySet());
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      int samples = sampleCount();
      form.clearConditions();
      relaxedSteps.forEach(form::relax);
      try {
        for (SampledMap oracle : List.copyOf(oracles)) {
          oracle.conditions.interpolate(new Interpolation(oracle));
        }
        constraints.forEach((name, constraint) -> form.add(constraint.row(Name.of(name))));
        matrices.forEach(
            (name, matrix) ->
                form.semidefinite(
                    name, IntStream.range(0, matrix.length).toArray(), (i, j) -> matrix[i][j].sum));
        partitions.forEach(Partition::state);
      } finally {
        // What a class requires of the problem, it requires again at the next solve.
        constraints.keySet().retainAll(own);
        matrices.keySet().retainAll(ownMatrices);
      }
      if (sampleCount() == samples) {
        return form.maximise(metrics.stream().map(metric -> metric.sum).toList());
      }
    }
    throw new IllegalArgumentException(
        "a class takes new samples each time that it states its conditions; take them before the solve");
  }

  private int sampleCount() {
    return oracles.stream().mapToInt(oracle -> oracle.samples.size()).sum();
  }

  /** Writes the program that maximises a metric, in sparse SDPA format. */
  public void export(Expression metric, Path file) {
    Sdpa.write(Shifted.of(form(List.of(metric))).whole(), file);
  }

  void requireOfStep(String kind, Constraint constraint) {
    int number = 0;
    while (constraints.containsKey(kind + "(" + number + ")")) {
      number++;
    }
    require(kind + "(" + number + ")", constraint);
  }

  /** Records that the model keeps only some consequences of a step. */
  void relax(String step) {
    relaxedSteps.add(step);
  }

  /** Returns the largest curvature of any function, or 0. */
  double curvature() {
    double largest = 0;
    for (SampledMap oracle : oracles) {
      largest = Math.max(largest, oracle.curvature());
    }
    return largest;
  }

  void requireOwn(Problem owner) {
    if (owner != this) {
      throw new IllegalArgumentException(
          "a point, expression or function belongs to another problem; make all of them from one Problem");
    }
  }
}
