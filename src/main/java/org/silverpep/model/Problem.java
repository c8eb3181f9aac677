package org.silverpep.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A performance estimation problem under construction. One thread builds one problem; different
 * problems share nothing.
 */
public final class Problem {
  final List<Unknown> basis = new ArrayList<>();
  final List<Unknown> scalars = new ArrayList<>();
  final BitSet free = new BitSet();
  final List<Function> functions = new ArrayList<>();
  final Map<String, Constraint> constraints = new LinkedHashMap<>();
  private final Point origin = new Point(this, new double[0]);

  /** Makes an empty problem. */
  public Problem() {}

  /** Declares an unknown function. Its inequalities are named after it, such as f(3,7). */
  public Function declare(String name, FunctionClass functionClass) {
    for (Function other : functions) {
      if (other.name.equals(name)) {
        throw new IllegalArgumentException("there is already a function named " + name);
      }
    }
    Function function = new Function(this, name, functionClass);
    functions.add(function);
    return function;
  }

  /** Returns a new unknown point. */
  public Point point() {
    return unknownPoint(Unknown.OWN);
  }

  /** Returns the zero vector. */
  public Point origin() {
    return origin;
  }

  /** Adds a constraint, under a name by which its multiplier can be read. */
  public void require(String name, Constraint constraint) {
    requireOwn(constraint.excess.problem);
    if (constraints.putIfAbsent(name, constraint) != null) {
      throw new IllegalArgumentException("there is already a constraint named " + name);
    }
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
