package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.pepit.Factoriser.Product;
import org.silverpep.internal.pepit.PepitProblem.Constraint;
import org.silverpep.internal.pepit.PepitProblem.Sampled;
import org.silverpep.internal.pepit.RecoveredFamily.Shape;
import org.silverpep.internal.pepit.RemovedRounding.Kind;

/** The part that each of PEPit's constraints plays in the form. */
final class ConstraintRoles {
  /** The constraint whose multiplier is that of one of the form's rows, over a factor. */
  record Source(int constraint, double factor) {}

  final List<RecoveredFamily> families = new ArrayList<>();

  /** The matrices that belong to families, by their numbers. */
  final Map<Integer, RecoveredFamily> hessians = new HashMap<>();

  final List<String> matrixNames = new ArrayList<>();

  /** For each function with named points, which of them its samples' numbers stand for. */
  final List<String> legend = new ArrayList<>();

  /** The products of those of the rows that are known in terms of samples. */
  final Map<Integer, List<Product>> restated = new HashMap<>();

  final LinearConditions linear;

  /** The constraints t <= metric. If there are any, the objective is t and t is in no other. */
  final List<Integer> metrics = new ArrayList<>();

  /** Equations between scalars, such as an indicator's f = 0, and the scalar that each gives. */
  final Map<Integer, Integer> definitions = new LinkedHashMap<>();

  /** The other constraints, and their names. */
  final Map<Integer, Name> rows = new LinkedHashMap<>();

  final Map<Name, Source> sources = new HashMap<>();

  private final PepitProblem problem;
  private final RemovedRounding rounding;
  private final ConditionMatcher matcher;
  private final BitSet placed;
  private final Map<Integer, Name> pairNames = new HashMap<>();
  private final Set<String> taken = new HashSet<>(Set.of("metric", "floor"));

  ConstraintRoles(PepitProblem problem, RemovedRounding rounding) {
    this.problem = problem;
    this.rounding = rounding;
    matcher = new ConditionMatcher(problem);
    placed = matcher.placed;

    findMetrics();
    findDefinitions();
    for (int k = 0; k < problem.functions().size(); k++) {
      place(problem.functions().get(k), problem.names().function(k), "f" + k);
    }
    linear = new LinearConditions(problem.functions(), matcher);
    restated.putAll(linear.equations);
    if (!hessians.isEmpty() || !linear.matrices.isEmpty()) {
      rounding.add(Kind.CLASS);
    }
    for (int r = 0; r < problem.constraints().size(); r++) {
      if (problem.constraints().get(r).excess().size() == 0) {
        placed.set(r);
      }
    }
    for (int r = placed.nextClearBit(0);
        r < problem.constraints().size();
        r = placed.nextClearBit(r + 1)) {
      Name name = pairNames.get(r);
      if (name == null) {
        name = Name.of(distinct(UserNames.pick(problem.names().constraints(), r, "c" + r)));
      }
      rows.put(r, name);
      sources.put(name, new Source(r, 1));
    }
    for (int m = 0; m < problem.matrices().size(); m++) {
      matrixNames.add(distinct(UserNames.pick(problem.names().matrices(), m, "m" + m)));
    }
  }

  /** Returns a name that no other row, family or matrix has. */
  private String distinct(String wanted) {
    String name = wanted;
    for (int copy = 2; !taken.add(name); copy++) {
      name = wanted + "#" + copy;
    }
    taken.addAll(List.of(name + ".value", name + ".gradient", name + ".hessian"));
    return name;
  }

  /** Returns the name of the row for one entry of a matrix that belongs to no family. */
  Name entry(int matrix, int i, int j) {
    return new Name(matrixNames.get(matrix), i, j);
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

  private void place(Sampled function, UserNames.Of names, String otherwise) {
    String name = distinct(UserNames.pick(List.of(names.name()), 0, otherwise));
    Optional<QuadraticConditions> quadratic = QuadraticConditions.of(name, function, matcher);
    List<Integer> numbers;
    if (quadratic.isPresent()) {
      place(quadratic.get());
      numbers = quadratic.get().family().numbers();
    } else {
      numbers =
          SampleGuesses.numbers(function.samples().size(), SampleGuesses.star(problem, function));
      placeTables(function, name, names, numbers);
    }
    StringJoiner words = new StringJoiner(", ", "Samples of " + name + ": ", ".").setEmptyValue("");
    for (int k = 0; k < function.samples().size(); k++) {
      String point = UserNames.pick(names.samples(), k, "");
      if (!point.isEmpty()) {
        words.add((numbers.get(k) == Name.STAR ? "*" : numbers.get(k)) + " is at " + point);
      }
    }
    if (words.length() > 0) {
      legend.add(words.toString());
    }
  }

  private void place(QuadraticConditions conditions) {
    families.add(conditions.family());
    hessians.put(conditions.matrix(), conditions.family());
    matcher.placedMatrices.set(conditions.matrix());
    conditions.sources().values().forEach(source -> placed.set(source.constraint));
    sources.putAll(conditions.sources());
  }

  /**
   * Takes each table as a family. Failing that, its rows get names that a working set can go by.
   */
  private void placeTables(
      Sampled function, String name, UserNames.Of names, List<Integer> numbers) {
    boolean nameFree = true;
    for (int k = 0; k < function.tables().size(); k++) {
      List<List<Integer>> table = function.tables().get(k);
      List<Integer> cells = table.stream().flatMap(List::stream).filter(cell -> cell >= 0).toList();
      Optional<InterpolationPairs> pairs =
          cells.stream().filter(cell -> !placed.get(cell)).distinct().count() == cells.size()
              ? InterpolationPairs.of(problem, function, table, rounding)
              : Optional.empty();
      boolean plain = nameFree && (pairs.isPresent() || function.tables().size() == 1);
      String label =
          plain ? name : distinct(name + "." + UserNames.pick(names.tables(), k, "" + k));
      nameFree &= !plain;
      pairs.ifPresent(
          found ->
              families.add(
                  new RecoveredFamily(
                      label, found.curvature(), Shape.PAIRS, found.samples(), numbers)));
      if (pairs.isEmpty()) {
        OperatorPairs.restate(problem, function, table, restated, rounding);
      }
      for (int i = 0; i < table.size(); i++) {
        for (int j = 0; j < table.size(); j++) {
          int cell = table.get(i).get(j);
          Name row = new Name(label, numbers.get(i), numbers.get(j));
          if (cell >= 0 && pairs.isPresent()) {
            placed.set(cell);
            sources.put(row, new Source(cell, pairs.get().range()));
          } else if (cell >= 0 && i != j) {
            pairNames.put(cell, row);
          }
        }
      }
    }
  }
}
