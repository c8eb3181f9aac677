package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A problem as PEPit poses it: maximise the objective over a Gram matrix and free scalars.
 *
 * @param matrices each is symmetric and positive semidefinite
 * @param functions only hints at the structure of the constraints, and so cannot change the value
 * @param period what the problem carries over, if it is one period of a method
 * @param rounded whether like terms were added up with rounding
 */
record PepitProblem(
    int vectors,
    int scalars,
    ExpandedSum objective,
    List<Constraint> constraints,
    List<List<List<ExpandedSum>>> matrices,
    List<Sampled> functions,
    @Nullable Heuristic heuristic,
    UserNames names,
    @Nullable Carried period,
    boolean rounded) {

  /** The condition that a sum is at most zero, or is zero. */
  record Constraint(ExpandedSum excess, boolean equality) {}

  record Sample(ExpandedSum x, ExpandedSum gradient, ExpandedSum value) {}

  /**
   * A function or an operator.
   *
   * @param tables for each kind of condition, the constraint of each pair of samples, or -1
   */
  record Sampled(
      List<Sample> samples, double mu, double smoothness, List<List<List<Integer>>> tables) {}

  /** Asks for the least cost among the points whose objective is at least the floor. */
  record Heuristic(ExpandedSum cost, double floor) {}

  /** The vectors and the values of a period's state. */
  record State(List<ExpandedSum> vectors, List<ExpandedSum> values) {}

  /** The states around a period, and the further constraints that hold in the first period only. */
  record Carried(State before, State after, List<String> names, List<Constraint> initial) {
    /** Returns expressions that change whenever any of these does. */
    List<ExpandedSum> expressions() {
      List<ExpandedSum> all = new ArrayList<>();
      for (State state : List.of(before, after)) {
        state.vectors.forEach(v -> all.add(new ExpandedSum.Builder().add(1, v, v).build()));
        all.addAll(state.values);
      }
      initial.forEach(condition -> all.add(condition.excess));
      return all;
    }
  }

  /** Returns the problem with its objective, each constraint and each entry of a matrix changed. */
  PepitProblem map(UnaryOperator<ExpandedSum> change) {
    return new PepitProblem(
        vectors,
        scalars,
        change.apply(objective),
        constraints.stream()
            .map(each -> new Constraint(change.apply(each.excess), each.equality))
            .toList(),
        matrices.stream()
            .map(matrix -> matrix.stream().map(row -> row.stream().map(change).toList()).toList())
            .toList(),
        functions,
        heuristic,
        names,
        period,
        rounded);
  }
}
