package org.silverpep.model;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.model.Internals.Compiled;
import org.silverpep.model.Internals.Row;
import org.silverpep.model.Internals.Selection;
import org.silverpep.sdp.ProgramBuilder;

/** Turns a problem into a semidefinite program over the Gram matrix of its basis. */
final class Compilation {
  private final Problem problem;
  private final Selection selection;
  private final ProgramBuilder builder = new ProgramBuilder();
  private final IdentityHashMap<Point, Integer> vectors = new IdentityHashMap<>();
  private final List<Row> rows = new ArrayList<>();

  Compilation(Problem problem, Selection selection) {
    this.problem = problem;
    this.selection = selection;
    vectors.put(problem.origin(), ProgramBuilder.ZERO);
  }

  Compiled maximise(Expression objective) {
    for (Map.Entry<String, Constraint> own : problem.constraints.entrySet()) {
      add(new Row(own.getKey(), Row.NONE, Row.NONE), own.getValue());
    }
    for (Function function : problem.functions) {
      function.functionClass.interpolate(new Interpolation(function, this));
    }
    write(objective);
    boolean[] free = new boolean[problem.scalars.size()];
    for (int j = 0; j < free.length; j++) {
      free[j] = problem.free.get(j);
    }
    return new Compiled(builder.maximise(objective.constant, problem.basis.size(), free), rows);
  }

  boolean wants(String function, int i, int j) {
    return selection.keeps(function, i, j);
  }

  void add(Row name, Constraint constraint) {
    write(constraint.excess);
    builder.constraint(-constraint.excess.constant, constraint.equality);
    rows.add(name);
  }

  private void write(Expression expression) {
    problem.requireOwn(expression.problem);
    for (Expression.Product product : expression.products) {
      // Only the right-hand vector can stay a difference.
      boolean swap = product.left().minuend != null && product.right().minuend == null;
      int left = index(swap ? product.right() : product.left());
      Point right = swap ? product.left() : product.right();
      if (right.minuend != null && right.subtrahend != null && !vectors.containsKey(right)) {
        builder.term(product.weight(), left, index(right.minuend), index(right.subtrahend));
      } else {
        builder.term(product.weight(), left, index(right), ProgramBuilder.ZERO);
      }
    }
    for (Expression.Scalar scalar : expression.scalars) {
      builder.scalar(scalar.weight(), scalar.index());
    }
  }

  private int index(Point point) {
    Integer known = vectors.get(point);
    if (known == null) {
      known = builder.vector(point.coordinates());
      vectors.put(point, known);
    }
    return known;
  }
}
