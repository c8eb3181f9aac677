package org.silverpep.internal.presolve;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;

/** Gaussian elimination of the free scalars, and of the equations that others imply. */
final class Eliminations {
  /** Up to this many free scalars, the other steps are tried between one and the next. */
  private static final int FEW_SCALARS = 16;

  private Eliminations() {}

  /** Eliminates a free scalar, or if there are many a share of them: the other steps cost more. */
  static boolean eliminateFreeScalars(ExpandedProgram program) {
    int count = program.free.cardinality();
    for (int k = count <= FEW_SCALARS ? 1 : count - FEW_SCALARS / 2; k > 0; k--) {
      eliminateFreeScalar(program);
    }
    return count > 0;
  }

  /** Solves one row for a free scalar. An inequality's slack takes the scalar's place. */
  private static boolean eliminateFreeScalar(ExpandedProgram program) {
    int j = program.free.nextSetBit(0);
    if (j < 0) {
      return false;
    }
    int key = ExpandedFunction.scalar(j);
    SortedMap<Integer, ExpandedFunction> holding = program.holding(key);
    DD cost = program.objective.get(key);
    if (holding.isEmpty()) {
      // Only the half line on which the objective rises is of any use.
      program.free.clear(j);
      if (cost.hi() < 0) {
        program.objective.map.put(key, Coefficient.of(cost.negate()));
        program.undos.push(
            PostsolveStep.ofPoint(point -> point.scalars.set(j, point.scalars.get(j).negate())));
      }
      return true;
    }
    Map.Entry<Integer, ExpandedFunction> chosen =
        Collections.min(
            holding.entrySet(),
            Comparator.<Map.Entry<Integer, ExpandedFunction>, Boolean>comparing(
                    row -> !program.equalities.get(row.getKey()))
                .thenComparingInt(row -> row.getValue().map.size()));
    int r = chosen.getKey();
    ExpandedFunction pivot = chosen.getValue();
    holding.remove(r);
    program.rows.remove(r);
    if (!program.equalities.get(r)) {
      pivot.add(ExpandedFunction.scalar(program.newScalar(false)), Coefficient.of(DD.ONE));
    }
    DD scale = pivot.get(key).reciprocal().negate();
    Map<Integer, DD> factors = new TreeMap<>();
    holding.forEach(
        (q, row) -> {
          DD factor = row.get(key).multiply(scale);
          factors.put(q, factor);
          row.plus(factor, pivot);
        });
    program.objective.plus(cost.multiply(scale), pivot);
    program.removeScalar(j);
    program.undos.push(
        new PostsolveStep() {
          @Override
          public void point(DoubleDoublePoint point) {
            point.scalars.set(j, pivot.at(point).multiply(scale));
          }

          @Override
          public void multipliers(
              DoubleDoubleArray multipliers, DD objective, IntToDoubleFunction stiffness) {
            multipliers.set(r, cost.multiply(scale).multiply(objective).negate());
            factors.forEach((q, factor) -> multipliers.add(r, factor.multiply(multipliers.get(q))));
          }
        });
    return true;
  }

  /** Drops each equation that is a sum of earlier ones, unless it contradicts them. */
  static void dropImpliedEquations(ExpandedProgram program, Units units, BooleanSupplier stop) {
    // A further scalar for each row records which rows went into a sum.
    int firstTag = ExpandedFunction.scalar(program.scalarCount);
    Map<Integer, ExpandedFunction> echelon = new LinkedHashMap<>();
    for (int r : program.equalities.stream().toArray()) {
      ExpandedFunction original = program.rows.get(r);
      if (original == null || stop.getAsBoolean()) {
        continue;
      }
      ExpandedFunction row = original.times(DD.ONE);
      row.add(firstTag - r, Coefficient.of(DD.ONE));
      echelon.forEach(
          (key, pivot) -> {
            if (row.map.containsKey(key)) {
              row.plus(row.get(key).divide(pivot.get(key)).negate(), pivot);
            }
          });
      Optional<Integer> lead =
          row.map.keySet().stream()
              .filter(key -> key > firstTag && key != ExpandedFunction.CONSTANT)
              .max(Comparator.comparingDouble(key -> Math.abs(row.get(key).hi()) * units.of(key)));
      double constant = row.get(ExpandedFunction.CONSTANT).hi();
      if (lead.isPresent()) {
        echelon.put(lead.get(), row);
      } else if (constant == 0) {
        program.rows.remove(r);
      } else {
        DoubleDoubleArray weights = new DoubleDoubleArray(program.rowCount);
        program.equalities.stream()
            .forEach(q -> weights.set(q, row.get(firstTag - q).multiply(Math.signum(constant))));
        program.contradiction = weights;
        return;
      }
    }
  }
}
