package org.silverpep.internal.presolve;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.linalg.DoubleDoubleCholesky;

/**
 * Removes the directions in which a feasible point can move for ever at no cost. Each makes some of
 * the dual's inequalities equations, and so leaves it without an interior.
 */
final class Recessions {
  /** This many random sums of the rows have only the null vectors that all the rows share. */
  private static final int SUMS = 4;

  private Recessions() {}

  /** Drops the rows that a scalar or a square can always meet by growing. */
  static boolean dropMetRows(ExpandedProgram program) {
    Set<Integer> blocked = new HashSet<>(program.objective.map.keySet());
    Set<Integer> rising = new HashSet<>();
    Set<Integer> falling = new HashSet<>();
    program.rows.forEach(
        (r, row) ->
            row.map.forEach(
                (key, value) -> {
                  if (key < 0 || ExpandedFunction.low(key) == ExpandedFunction.high(key)) {
                    (program.equalities.get(r)
                            ? blocked
                            : value.value().hi() > 0 ? rising : falling)
                        .add(key);
                  }
                }));
    int steps = program.undos.size();
    for (int j : program.scalars.stream().toArray()) {
      int key = ExpandedFunction.scalar(j);
      boolean down = program.free.get(j) && !falling.contains(key);
      if (!blocked.contains(key) && (down || !rising.contains(key))) {
        Function<DoubleDoublePoint, DD> needed = drop(program, key);
        program.undos.push(
            PostsolveStep.ofPoint(
                point -> point.scalars.set(j, needed.apply(point).multiply(down ? -1 : 1))));
        program.removeScalar(j);
      }
    }
    for (int k : program.vectors.stream().toArray()) {
      int key = ExpandedFunction.product(k, k);
      if (!blocked.contains(key) && !rising.contains(key) && !program.holding(key).isEmpty()) {
        Function<DoubleDoublePoint, DD> needed = drop(program, key);
        program.undos.push(
            PostsolveStep.ofPoint(
                point -> point.vectors[k].add(needed.apply(point).sqrt(), point.newAxis())));
      }
    }
    return program.undos.size() > steps;
  }

  /** Drops the rows that hold an unknown, and returns how far it must then move to meet them. */
  private static Function<DoubleDoublePoint, DD> drop(ExpandedProgram program, int key) {
    SortedMap<Integer, ExpandedFunction> dropped = program.holding(key);
    program.rows.keySet().removeAll(dropped.keySet());
    return point -> {
      double needed = 0;
      for (ExpandedFunction row : dropped.values()) {
        needed = Math.max(needed, row.at(point).hi() / Math.abs(row.get(key).hi()));
      }
      return DD.of(2 * needed);
    };
  }

  /** Where no row holds a vector's square, it can be as long as any products with it demand. */
  static boolean freeProducts(ExpandedProgram program) {
    List<ExpandedFunction> functions = program.functions();
    int[] loose =
        program.vectors.stream()
            .filter(
                k ->
                    functions.stream()
                        .noneMatch(row -> row.map.containsKey(ExpandedFunction.product(k, k))))
            .toArray();
    if (loose.length == 0) {
      return false;
    }
    double[] lengths = program.units().lengths;
    for (int k : loose) {
      Map<Integer, Integer> products = new TreeMap<>();
      for (ExpandedFunction function : functions) {
        function
            .extract(k)
            .forEach(
                (other, weight) ->
                    function.add(
                        ExpandedFunction.scalar(
                            products.computeIfAbsent(other, unused -> program.newScalar(true))),
                        weight));
      }
      program.vectors.clear(k);
      program.undos.push(
          PostsolveStep.ofPoint(
              point -> {
                point.vectors[k] = withProducts(point, products);
                point.vectors[k].add(DD.of(lengths[k]), point.newAxis());
              }));
    }
    return true;
  }

  /** Returns the shortest vector whose products with some basis vectors are the given scalars. */
  private static DoubleDoubleArray withProducts(
      DoubleDoublePoint point, Map<Integer, Integer> products) {
    List<Integer> others = List.copyOf(products.keySet());
    int count = others.size();
    DoubleDoubleArray gram = new DoubleDoubleArray(count * count);
    DoubleDoubleArray wanted = new DoubleDoubleArray(count);
    int i = 0;
    for (Map.Entry<Integer, Integer> product : products.entrySet()) {
      for (int j = i; j < count; j++) {
        gram.set(i * count + j, point.vectors[product.getKey()].dot(point.vectors[others.get(j)]));
      }
      wanted.set(i++, point.scalars.get(product.getValue()));
    }
    DoubleDoubleArray solved =
        new DoubleDoubleCholesky(count, gram, Tolerances.WIDE_ROUNDING).solve(wanted);
    Map<Integer, DD> weights = new TreeMap<>();
    for (int j = 0; j < count; j++) {
      weights.put(others.get(j), solved.get(j));
    }
    return point.combine(weights);
  }

  /**
   * Changes the basis so that such directions become basis vectors, where the other steps see them.
   * A direction must meet the rows without their constants and must not lower the objective. The
   * equations that those conditions imply are found as {@link FacialReduction} finds them.
   */
  static boolean alignBasis(ExpandedProgram program, BooleanSupplier stop) {
    ExpandedProgram cone = program.recessionCone();
    boolean changed = true;
    while (changed && !cone.vectors.isEmpty() && !stop.getAsBoolean()) {
      changed = FacialReduction.remove(cone);
    }
    int[] loose =
        cone.vectors.stream()
            .filter(
                k ->
                    cone.rows.entrySet().stream()
                        .allMatch(
                            row -> allows(row.getValue(), cone.equalities.get(row.getKey()), k)))
            .toArray();
    DoubleDoublePoint directions =
        new DoubleDoublePoint(program.order, cone.scalarCount, 0, loose.length);
    for (int k : loose) {
      directions.vectors[k] = directions.newAxis();
    }
    cone.undos.forEach(undo -> undo.point(directions));
    int steps = program.undos.size();
    for (int j : program.vectors.stream().filter(j -> !cone.vectors.get(j)).toArray()) {
      Map<Integer, DD> sum = new TreeMap<>(Map.of(j, DD.ONE));
      for (int axis = 0; axis < loose.length; axis++) {
        if (directions.vectors[j].rounded(axis) != 0) {
          sum.put(loose[axis], directions.vectors[j].get(axis));
        }
      }
      if (sum.size() > 1 && !stop.getAsBoolean()) {
        program.functions().forEach(function -> function.substitute(j, sum));
        program.undos.push(PostsolveStep.ofPoint(point -> point.vectors[j] = point.combine(sum)));
      }
    }
    return program.undos.size() > steps;
  }

  private static boolean allows(ExpandedFunction row, boolean equality, int vector) {
    double square = row.get(ExpandedFunction.product(vector, vector)).hi();
    return equality ? square == 0 : square <= 0;
  }

  /** Restricts the basis to the span of the vectors that the rows use. */
  static boolean dropUnusedDirections(ExpandedProgram program) {
    Units units = program.units();
    int order = units.lengths.length;
    DoubleDoubleArray gram = gramOfSums(program, units);
    DoubleDoubleCholesky factor =
        new DoubleDoubleCholesky(order, gram, Tolerances.DEPENDENT * Tolerances.DEPENDENT);
    int steps = program.undos.size();
    for (int k : program.vectors.stream().filter(k -> factor.column(k).rounded(k) == 0).toArray()) {
      DoubleDoubleArray others = factor.solve(gram.slice(k * order, (k + 1) * order));
      Map<Integer, DD> direction = new TreeMap<>(Map.of(k, DD.of(units.lengths[k])));
      for (int j = 0; j < order; j++) {
        if (Math.abs(others.rounded(j)) > Tolerances.DEPENDENT) {
          direction.put(j, others.get(j).multiply(-units.lengths[j]));
        }
      }
      if (program.functions().stream().allMatch(function -> ignores(function, direction))) {
        program.functions().forEach(function -> function.extract(k));
        program.vectors.clear(k);
        // Moving along the direction changes no row, and keeps the vectors independent.
        program.undos.push(
            PostsolveStep.ofPoint(
                point -> {
                  DoubleDoubleArray axis = point.newAxis();
                  direction.forEach((j, weight) -> point.vectors[j].add(weight, axis));
                }));
      }
    }
    return program.undos.size() > steps;
  }

  private static DoubleDoubleArray gramOfSums(ExpandedProgram program, Units units) {
    int order = units.lengths.length;
    DoubleDoubleArray[] columns = new DoubleDoubleArray[order];
    Arrays.setAll(columns, k -> new DoubleDoubleArray(SUMS * order));
    SplittableRandom random = new SplittableRandom(0);
    for (ExpandedFunction function : program.functions()) {
      double[] weights = random.doubles(SUMS, -1, 1).toArray();
      double size = units.of(function);
      function.map.forEach(
          (key, value) -> {
            for (int s = 0; key >= 0 && s < SUMS; s++) {
              DD entry = value.value().multiply(weights[s] * units.of(key) / size);
              columns[ExpandedFunction.low(key)].add(s * order + ExpandedFunction.high(key), entry);
              columns[ExpandedFunction.high(key)].add(s * order + ExpandedFunction.low(key), entry);
            }
          });
    }
    DoubleDoubleArray gram = new DoubleDoubleArray(order * order);
    for (int k = 0; k < order * order; k++) {
      gram.set(k, columns[k / order].dot(columns[k % order]));
    }
    return gram;
  }

  private static boolean ignores(ExpandedFunction function, Map<Integer, DD> direction) {
    ExpandedFunction image = function.zero();
    function.map.forEach(
        (key, value) -> {
          if (key >= 0) {
            image.add(
                ExpandedFunction.low(key),
                value.times(direction.getOrDefault(ExpandedFunction.high(key), DD.ZERO)));
            image.add(
                ExpandedFunction.high(key),
                value.times(direction.getOrDefault(ExpandedFunction.low(key), DD.ZERO)));
          }
        });
    return image.pruned().map.isEmpty();
  }
}
