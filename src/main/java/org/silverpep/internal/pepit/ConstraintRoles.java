package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.pepit.PepitProblem.Constraint;
import org.silverpep.internal.pepit.PepitProblem.Sampled;

/** The part that each of PEPit's constraints plays in the form. */
final class ConstraintRoles {
  /** A family, and the number of each of its samples. */
  record Found(String name, InterpolationPairs pairs, List<Integer> numbers) {}

  /** The constraint that is a multiple of one of the form's rows. */
  record Source(int constraint, double factor) {}

  final List<Found> families = new ArrayList<>();

  /** The constraints t <= metric. If there are any, the objective is t and t is in no other. */
  final List<Integer> metrics = new ArrayList<>();

  /** Equations between scalars, such as an indicator's f = 0, and the scalar that each gives. */
  final Map<Integer, Integer> definitions = new LinkedHashMap<>();

  /** The other constraints, and their names. */
  final Map<Integer, Name> rows = new LinkedHashMap<>();

  final Map<Name, Source> sources = new HashMap<>();

  private final PepitProblem problem;
  private final BitSet placed = new BitSet();

  ConstraintRoles(PepitProblem problem) {
    this.problem = problem;
    findMetrics();
    findDefinitions();
    Map<Integer, Name> names = new HashMap<>();
    int count = 0;
    for (Sampled function : problem.functions()) {
      for (List<List<Integer>> table : function.tables()) {
        place("f" + count++, function, table, names);
      }
    }
    for (int r = placed.nextClearBit(0);
        r < problem.constraints().size();
        r = placed.nextClearBit(r + 1)) {
      Name name = names.getOrDefault(r, Name.of("c" + r));
      rows.put(r, name);
      sources.put(name, new Source(r, 1));
    }
  }

  private void findMetrics() {
    int t = problem.objective().sole();
    if (t < 0 || others().anyMatch(sum -> sum.get(t) != 0)) {
      return;
    }
    for (int r = 0; r < problem.constraints().size(); r++) {
      Constraint constraint = problem.constraints().get(r);
      double weight = constraint.excess().get(t);
      if (weight == 1 && !constraint.equality()) {
        metrics.add(r);
      } else if (weight != 0) {
        metrics.clear();
        return;
      }
    }
    metrics.forEach(placed::set);
  }

  private Stream<ExpandedSum> others() {
    return Stream.concat(
        problem.matrices().stream().flatMap(List::stream).flatMap(List::stream),
        Stream.ofNullable(problem.heuristic()).map(PepitProblem.Heuristic::cost));
  }

  /** Takes only a scalar that is in one such equation, so that they can be solved one by one. */
  private void findDefinitions() {
    Map<Integer, ExpandedSum> equations = new LinkedHashMap<>();
    int[] uses = new int[problem.scalars()];
    for (int r = 0; r < problem.constraints().size(); r++) {
      Constraint constraint = problem.constraints().get(r);
      if (constraint.equality() && constraint.excess().keys().noneMatch(ExpandedSum::isProduct)) {
        ExpandedSum unknowns = constraint.excess().only(ExpandedSum::isUnknown);
        equations.put(r, unknowns);
        unknowns.keys().forEach(key -> uses[(int) key]++);
      }
    }
    equations.forEach(
        (r, unknowns) ->
            unknowns
                .keys()
                .filter(key -> uses[(int) key] == 1)
                .max()
                .ifPresent(key -> definitions.put(r, (int) key)));
    definitions.keySet().forEach(placed::set);
  }

  /** Takes a table as a family. Failing that, its rows get names that a working set can go by. */
  private void place(
      String name, Sampled function, List<List<Integer>> table, Map<Integer, Name> names) {
    int star = SampleGuesses.star(problem, function);
    List<Integer> numbers = new ArrayList<>();
    for (int k = 0; k < table.size(); k++) {
      numbers.add(k == star ? Name.STAR : star >= 0 && k > star ? k - 1 : k);
    }
    List<Integer> cells = table.stream().flatMap(List::stream).filter(cell -> cell >= 0).toList();
    Optional<InterpolationPairs> pairs =
        cells.stream().filter(cell -> !placed.get(cell)).distinct().count() == cells.size()
            ? InterpolationPairs.of(problem, function, table)
            : Optional.empty();
    pairs.ifPresent(found -> families.add(new Found(name, found, numbers)));
    for (int i = 0; i < table.size(); i++) {
      for (int j = 0; j < table.size(); j++) {
        int cell = table.get(i).get(j);
        Name row = new Name(name, numbers.get(i), numbers.get(j));
        if (cell >= 0 && pairs.isPresent()) {
          placed.set(cell);
          sources.put(row, new Source(cell, pairs.get().range()));
        } else if (cell >= 0 && i != j) {
          names.put(cell, row);
        }
      }
    }
  }
}
