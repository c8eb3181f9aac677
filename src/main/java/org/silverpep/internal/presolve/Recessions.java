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
import org.silverpep.internal.linalg.Wide;
import org.silverpep.internal.linalg.WideCholesky;

/**
 * Removes the directions in which a feasible point can move for ever at no cost. Each makes some of
 * the dual's inequalities equations, and so leaves it without an interior.
 */
final class Recessions {
  /** This many random sums of the rows have only the null vectors that all the rows share. */
  private static final int SUMS = 4;

  private Recessions() {}

  /** Drops the rows that a scalar or a square can always meet by growing. */
  static boolean dropMetRows(Expansion program) {
    Set<Integer> blocked = new HashSet<>(program.objective.map.keySet());
    Set<Integer> rising = new HashSet<>();
    Set<Integer> falling = new HashSet<>();
    program.rows.forEach(
        (r, row) ->
            row.map.forEach(
                (key, value) -> {
                  if (key < 0 || Entries.low(key) == Entries.high(key)) {
                    (program.equalities.get(r)
                            ? blocked
                            : value.value().hi() > 0 ? rising : falling)
                        .add(key);
                  }
                }));
    int steps = program.undos.size();
    for (int j : program.scalars.stream().toArray()) {
      int key = Entries.scalar(j);
      boolean down = program.free.get(j) && !falling.contains(key);
      if (!blocked.contains(key) && (down || !rising.contains(key))) {
        Function<WidePoint, DD> needed = drop(program, key);
        program.undos.push(
            Undo.ofPoint(
                point -> point.scalars.set(j, needed.apply(point).multiply(down ? -1 : 1))));
        program.removeScalar(j);
      }
    }
    for (int k : program.vectors.stream().toArray()) {
      int key = Entries.product(k, k);
      if (!blocked.contains(key) && !rising.contains(key) && !program.holding(key).isEmpty()) {
        Function<WidePoint, DD> needed = drop(program, key);
        program.undos.push(
            Undo.ofPoint(
                point -> point.vectors[k].add(needed.apply(point).sqrt(), point.newAxis())));
      }
    }
    return program.undos.size() > steps;
  }

  /** Drops the rows that hold an unknown, and returns how far it must then move to meet them. */
  private static Function<WidePoint, DD> drop(Expansion program, int key) {
    SortedMap<Integer, Entries> dropped = program.holding(key);
    program.rows.keySet().removeAll(dropped.keySet());
    return point -> {
      double needed = 0;
      for (Entries row : dropped.values()) {
        needed = Math.max(needed, row.at(point).hi() / Math.abs(row.get(key).hi()));
      }
      return DD.of(2 * needed);
    };
  }

  /** Where no row holds a vector's square, it can be as long as any products with it demand. */
  static boolean freeProducts(Expansion program) {
    List<Entries> functions = program.functions();
    int[] loose =
        program.vectors.stream()
            .filter(
                k ->
                    functions.stream().noneMatch(row -> row.map.containsKey(Entries.product(k, k))))
            .toArray();
    if (loose.length == 0) {
      return false;
    }
    double[] lengths = program.units().lengths;
    for (int k : loose) {
      Map<Integer, Integer> products = new TreeMap<>();
      for (Entries function : functions) {
        function
            .extract(k)
            .forEach(
                (other, weight) ->
                    function.add(
                        Entries.scalar(
                            products.computeIfAbsent(other, unused -> program.newScalar(true))),
                        weight));
      }
      program.vectors.clear(k);
      program.undos.push(
          Undo.ofPoint(
              point -> {
                point.vectors[k] = withProducts(point, products);
                point.vectors[k].add(DD.of(lengths[k]), point.newAxis());
              }));
    }
    return true;
  }

  /** Returns the shortest vector whose products with some basis vectors are the given scalars. */
  private static Wide withProducts(WidePoint point, Map<Integer, Integer> products) {
    List<Integer> others = List.copyOf(products.keySet());
    int count = others.size();
    Wide gram = new Wide(count * count);
    Wide wanted = new Wide(count);
    int i = 0;
    for (Map.Entry<Integer, Integer> product : products.entrySet()) {
      for (int j = i; j < count; j++) {
        gram.set(i * count + j, point.vectors[product.getKey()].dot(point.vectors[others.get(j)]));
      }
      wanted.set(i++, point.scalars.get(product.getValue()));
    }
    Wide solved = new WideCholesky(count, gram, Tolerances.WIDE_ROUNDING).solve(wanted);
    Map<Integer, DD> weights = new TreeMap<>();
    for (int j = 0; j < count; j++) {
      weights.put(others.get(j), solved.get(j));
    }
    return point.combine(weights);
  }

  /**
   * Changes the basis so that such directions become basis vectors, where the other steps see them.
   * A direction must meet the rows without their constants and must not lower the objective. The
   * equations that those conditions imply are found as {@link Faces} finds them.
   */
  static boolean alignBasis(Expansion program, BooleanSupplier stop) {
    Expansion cone = program.recessionCone();
    boolean changed = true;
    while (changed && !cone.vectors.isEmpty() && !stop.getAsBoolean()) {
      changed = Faces.remove(cone);
    }
    int[] loose =
        cone.vectors.stream()
            .filter(
                k ->
                    cone.rows.entrySet().stream()
                        .allMatch(
                            row -> allows(row.getValue(), cone.equalities.get(row.getKey()), k)))
            .toArray();
    WidePoint directions = new WidePoint(program.order, cone.scalarCount, 0, loose.length);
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
        program.undos.push(Undo.ofPoint(point -> point.vectors[j] = point.combine(sum)));
      }
    }
    return program.undos.size() > steps;
  }

  private static boolean allows(Entries row, boolean equality, int vector) {
    double square = row.get(Entries.product(vector, vector)).hi();
    return equality ? square == 0 : square <= 0;
  }

  /** Restricts the basis to the span of the vectors that the rows use. */
  static boolean dropUnusedDirections(Expansion program) {
    Units units = program.units();
    int order = units.lengths.length;
    Wide gram = gramOfSums(program, units);
    WideCholesky factor =
        new WideCholesky(order, gram, Tolerances.DEPENDENT * Tolerances.DEPENDENT);
    int steps = program.undos.size();
    for (int k : program.vectors.stream().filter(k -> factor.column(k).rounded(k) == 0).toArray()) {
      Wide others = factor.solve(gram.slice(k * order, (k + 1) * order));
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
            Undo.ofPoint(
                point -> {
                  Wide axis = point.newAxis();
                  direction.forEach((j, weight) -> point.vectors[j].add(weight, axis));
                }));
      }
    }
    return program.undos.size() > steps;
  }

  private static Wide gramOfSums(Expansion program, Units units) {
    int order = units.lengths.length;
    Wide[] columns = new Wide[order];
    Arrays.setAll(columns, k -> new Wide(SUMS * order));
    SplittableRandom random = new SplittableRandom(0);
    for (Entries function : program.functions()) {
      double[] weights = random.doubles(SUMS, -1, 1).toArray();
      double size = units.of(function);
      function.map.forEach(
          (key, value) -> {
            for (int s = 0; key >= 0 && s < SUMS; s++) {
              DD entry = value.value().multiply(weights[s] * units.of(key) / size);
              columns[Entries.low(key)].add(s * order + Entries.high(key), entry);
              columns[Entries.high(key)].add(s * order + Entries.low(key), entry);
            }
          });
    }
    Wide gram = new Wide(order * order);
    for (int k = 0; k < order * order; k++) {
      gram.set(k, columns[k / order].dot(columns[k % order]));
    }
    return gram;
  }

  private static boolean ignores(Entries function, Map<Integer, DD> direction) {
    Entries image = function.zero();
    function.map.forEach(
        (key, value) -> {
          if (key >= 0) {
            image.add(
                Entries.low(key), value.times(direction.getOrDefault(Entries.high(key), DD.ZERO)));
            image.add(
                Entries.high(key), value.times(direction.getOrDefault(Entries.low(key), DD.ZERO)));
          }
        });
    return image.pruned().map.isEmpty();
  }
}
