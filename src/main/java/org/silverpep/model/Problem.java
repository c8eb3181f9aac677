package org.silverpep.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.sdp.Sdpa;
import org.silverpep.model.Internals.Selection;

/**
 * A performance estimation problem: declare functions, run a method on them symbolically, state
 * what is known, and maximise a metric. One thread builds one problem; different problems share
 * nothing.
 */
public final class Problem {
  final List<Unknown> basis = new ArrayList<>();
  final List<Unknown> scalars = new ArrayList<>();
  final BitSet free = new BitSet();
  final List<Oracle> oracles = new ArrayList<>();
  final Map<String, Constraint> constraints = new LinkedHashMap<>();
  double tolerance = Bracket.DEFAULT_TOLERANCE;
  @Nullable Duration timeLimit;
  int threads = Runtime.getRuntime().availableProcessors();

  private final Point origin = new Point(this, new double[0]);
  private Point first = origin;

  /** Makes an empty problem. */
  public Problem() {}

  /** Declares an unknown function. Its inequalities are named after it, such as f(3,7). */
  public Function declare(String name, FunctionClass functionClass) {
    return register(new Oracle(this, name, functionClass, null));
  }

  /** Declares an unknown operator. */
  public Operator declareOperator(String name, OperatorClass operatorClass) {
    return new Operator(
        register(new Oracle(this, name, operatorClass::interpolate, operatorClass)));
  }

  private Function register(Oracle oracle) {
    for (Oracle other : oracles) {
      if (other.name.equals(oracle.name)) {
        throw new IllegalArgumentException(
            "there is already a function or operator named " + oracle.name);
      }
    }
    oracles.add(oracle);
    return new Function(oracle);
  }

  /** Returns a new unknown point. */
  public Point point() {
    return point(Extent.UNIT);
  }

  /**
   * Points are measured from the first, values from a function's first, and curvature from its
   * first point. Most models do not depend on those, which then cancel exactly and not in rounding.
   */
  Point point(Extent extent) {
    Point point = first.plus(unknownPoint(Unknown.own(extent)));
    first = first.isOrigin() ? point : first;
    return point;
  }

  /** Returns the zero vector. */
  public Point origin() {
    return origin;
  }

  /** Returns a new unknown number, of either sign. */
  public Expression scalar() {
    return unknownScalar(Unknown.own(Extent.UNIT), true);
  }

  /** Adds a constraint, under a name by which its multiplier can be read. */
  public void require(String name, Constraint constraint) {
    requireOwn(constraint.excess.problem);
    if (constraints.putIfAbsent(name, constraint) != null) {
      throw new IllegalArgumentException("there is already a constraint named " + name);
    }
  }

  /** Sets the relative width at which the bracket counts as closed: 1e-7 by default. */
  public Problem tolerance(double value) {
    Bracket.requireTolerance(value);
    tolerance = value;
    return this;
  }

  /** Ends each solve after this long, with the best bracket so far. An interrupt does too. */
  public Problem timeLimit(Duration value) {
    timeLimit = value;
    return this;
  }

  /**
   * Sets the threads of a solve: all cores by default. Give 1 when solving problems in parallel.
   */
  public Problem threads(int value) {
    threads = (int) Numbers.positive("the number of threads", value);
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
    if (metrics.isEmpty()) {
      throw new IllegalArgumentException("give at least one metric");
    }
    metrics.forEach(metric -> requireOwn(metric.problem));
    return new ModelSolver(this, metrics).solve();
  }

  /** Writes the program that maximises a metric, in sparse SDPA format. */
  public void export(Expression metric, Path file) {
    requireOwn(metric.problem);
    Sdpa.write(Internals.compile(metric, Selection.ALL).program(), file);
  }

  void requireOfStep(String kind, Constraint constraint) {
    int number = 0;
    while (constraints.containsKey(kind + "(" + number + ")")) {
      number++;
    }
    require(kind + "(" + number + ")", constraint);
  }

  /** Returns the largest curvature of any function, or 0. */
  double curvature() {
    double largest = 0;
    for (Oracle oracle : oracles) {
      largest = Math.max(largest, oracle.curvature());
    }
    return largest;
  }

  Point unknownPoint(Unknown source) {
    basis.add(source);
    return Point.basis(this, basis.size() - 1);
  }

  Expression unknownScalar(Unknown source, boolean isFree) {
    free.set(scalars.size(), isFree);
    scalars.add(source);
    return Expression.scalar(this, scalars.size() - 1);
  }

  void requireOwn(Problem owner) {
    if (owner != this) {
      throw new IllegalArgumentException(
          "a point, expression or function belongs to another problem; make all of them from one Problem");
    }
  }
}
