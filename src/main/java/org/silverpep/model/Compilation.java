package org.silverpep.model;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.silverpep.internal.sdp.ProgramBuilder;
import org.silverpep.model.Internals.Compiled;
import org.silverpep.model.Internals.Row;
import org.silverpep.model.Internals.Selection;

/** Turns a problem into a semidefinite program over the Gram matrix of its basis. */
final class Compilation {
  private final Problem problem;
  private final Selection selection;
  private final UnaryOperator<Expression> rewrite;
  private final ProgramBuilder builder = new ProgramBuilder();
  private final IdentityHashMap<Point, Integer> vectors = new IdentityHashMap<>();
  private final List<Row> rows = new ArrayList<>();

  /** Writes the problem's selected constraints, each passed through a rewriting. */
  Compilation(Problem problem, Selection selection, UnaryOperator<Expression> rewrite) {
    this.problem = problem;
    this.selection = selection;
    this.rewrite = rewrite;
    vectors.put(problem.origin(), ProgramBuilder.ZERO);
    for (Map.Entry<String, Constraint> own : problem.constraints.entrySet()) {
      add(Row.named(own.getKey()), own.getValue());
    }
    for (Oracle oracle : problem.oracles) {
      oracle.conditions.interpolate(new Interpolation(oracle, this));
    }
  }

  /** Ends the program. It has one scalar more than the problem if that is asked for, a free one. */
  Compiled maximise(Expression objective, boolean extraScalar) {
    write(objective);
    boolean[] free = new boolean[problem.scalars.size() + (extraScalar ? 1 : 0)];
    for (int j = 0; j < free.length; j++) {
      free[j] = j == problem.scalars.size() || problem.free.get(j);
    }
    return new Compiled(
        builder.maximise(objective.constant, Math.max(1, problem.basis.size()), free), rows);
  }

  boolean wants(String function, int i, int j) {
    return selection.keeps(function, i, j);
  }

  void add(Row name, Constraint constraint) {
    addAsIs(name, new Constraint(rewrite.apply(constraint.excess), constraint.equality));
  }

  void addAsIs(Row name, Constraint constraint) {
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
