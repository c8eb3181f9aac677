package org.silverpep.internal.presolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.run.Deadline;

/** A program with its rows multiplied out, as the steps of the presolve change it. */
final class ExpandedProgram {
  /** The rows that are left, by their place in the original program. */
  final SortedMap<Integer, ExpandedFunction> rows = new TreeMap<>();

  final BitSet equalities = new BitSet();
  final ExpandedFunction objective;
  final BitSet vectors = new BitSet();
  final BitSet scalars = new BitSet();
  final BitSet free;
  final Deque<PostsolveStep> undos = new ArrayDeque<>();
  final int rowCount;
  int scalarCount;

  /** Multipliers with which the rows add up to a false statement, once such are found. */
  @Nullable DoubleDoubleArray contradiction;

  /** The rows that were equations between vectors, and whether such rows are to stay. */
  final BitSet faces = new BitSet();

  boolean keepsFaces;

  final int order;
  final ZeroRule rule;
  final List<Name> vectorSources;
  final List<Name> scalarSources;

  ExpandedProgram(
      ShiftedProgram program, List<Name> vectorSources, List<Name> scalarSources, ZeroRule rule) {
    this.rule = rule;
    this.vectorSources = vectorSources;
    this.scalarSources = scalarSources;
    order = program.order();
    rowCount = program.conditions().size();
    for (int r = 0; r < rowCount; r++) {
      rows.put(r, ExpandedFunction.of(program.conditions().get(r).excess(), rule));
      equalities.set(r, program.conditions().get(r).equality());
    }
    objective = ExpandedFunction.of(program.objective(), rule);
    vectors.set(0, program.order());
    scalarCount = program.scalars();
    scalars.set(0, scalarCount);
    free = (BitSet) program.free().clone();
  }

  /**
   * Returns a copy without the constants, with a further row that keeps the objective from falling.
   */
  ExpandedProgram recessionCone() {
    ExpandedProgram cone =
        new ExpandedProgram(
            new ShiftedProgram(order, scalarCount, free, List.of(), LinearFunction.ZERO),
            vectorSources,
            scalarSources,
            rule);
    cone.vectors.and(vectors);
    cone.equalities.or(equalities);
    rows.forEach((r, row) -> cone.rows.put(r, row.times(DD.ONE)));
    cone.rows.put(rowCount, objective.times(DD.ONE.negate()));
    cone.rows.values().forEach(row -> row.map.remove(ExpandedFunction.CONSTANT));
    return cone;
  }

  /** Returns the rows and then the objective. */
  List<ExpandedFunction> functions() {
    List<ExpandedFunction> functions = new ArrayList<>(rows.values());
    functions.add(objective);
    return functions;
  }

  /** Returns the rows that hold an unknown. */
  SortedMap<Integer, ExpandedFunction> holding(int key) {
    SortedMap<Integer, ExpandedFunction> holding = new TreeMap<>();
    Integer boxed = key;
    rows.forEach(
        (r, row) -> {
          if (row.map.containsKey(boxed)) {
            holding.put(r, row);
          }
        });
    return holding;
  }

  int newScalar(boolean isFree) {
    scalars.set(scalarCount);
    free.set(scalarCount, isFree);
    return scalarCount++;
  }

  void removeScalar(int index) {
    scalars.clear(index);
    free.clear(index);
    functions().forEach(function -> function.map.remove(ExpandedFunction.scalar(index)));
  }

  /** Fits units to the program as it stands. */
  Units units() {
    return new Units(
        order, vectorSources, scalarCount, scalarSources, functions().stream(), Deadline.none());
  }
}
