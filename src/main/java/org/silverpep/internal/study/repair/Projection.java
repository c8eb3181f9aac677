package org.silverpep.internal.study.repair;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.exact.form.Stop;

/**
 * Moves a few of some unknowns, so that linear equations hold exactly. Exact elimination on all the
 * unknowns would be slow. So doubles choose those that move least, remainders modulo a prime tell
 * which entries are zero, and only the square system that is left is solved exactly.
 */
final class Projection {
  private static final long PRIME = Integer.MAX_VALUE;
  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

  /** The equation {@code <weights, unknowns> + constant = 0}. */
  record Equation(Sparse weights, Rational constant) {}

  /** An entry, rounded and modulo the prime. */
  private record Shadow(double rounded, long remainder) {
    @Nullable Shadow plus(Shadow other) {
      long sum = (remainder + other.remainder) % PRIME;
      return sum == 0 ? null : new Shadow(rounded + other.rounded, sum);
    }

    Shadow times(Shadow other) {
      return new Shadow(rounded * other.rounded, remainder * other.remainder % PRIME);
    }

    Shadow negatedReciprocal() {
      return new Shadow(
          -1 / rounded, BigInteger.valueOf(-remainder).modInverse(BIG_PRIME).longValue());
    }
  }

  private Projection() {}

  /**
   * Returns the unknowns after the move, or nothing if the equations contradict each other.
   *
   * @param room how willing each unknown is to move; one with none is zero and stays so
   */
  static Optional<Sparse> solve(List<Equation> equations, Sparse start, double[] room, Stop stop) {
    Map<Integer, Equation> chosen = choose(equations, room, stop);
    // In each echelon row the pivot's entry is 1, and the entry -1 is the residual.
    Map<Integer, Sparse> echelon = new LinkedHashMap<>();
    for (Map.Entry<Integer, Equation> entry : chosen.entrySet()) {
      Sparse row = new Sparse();
      row.add(-1, residual(entry.getValue(), start));
      entry
          .getValue()
          .weights
          .entries()
          .forEach((r, weight) -> row.add(r, chosen.containsKey(r) ? weight : Rational.ZERO));
      echelon.forEach(
          (pivot, earlier) -> {
            if (!row.get(pivot).isZero()) {
              stop.check();
              row.add(row.get(pivot).reduced().negate(), earlier);
            }
          });
      echelon.put(entry.getKey(), row.over(row.get(entry.getKey())));
    }
    List<Integer> pivots = new ArrayList<>(echelon.keySet());
    Collections.reverse(pivots);
    Sparse move = Sparse.unit(-1);
    for (int pivot : pivots) {
      stop.check();
      move.add(pivot, Objects.requireNonNull(echelon.get(pivot)).dot(move).reduced().negate());
    }
    Sparse moved = start.plus(Rational.ONE, move).minus(Sparse.unit(-1));
    return equations.stream().allMatch(equation -> residual(equation, moved).isZero())
        ? Optional.of(moved)
        : Optional.empty();
  }

  private static Rational residual(Equation equation, Sparse unknowns) {
    return equation.weights.dot(unknowns).plus(equation.constant);
  }

  /** Returns independent equations, by the unknown that each is solved for. */
  private static Map<Integer, Equation> choose(List<Equation> equations, double[] room, Stop stop) {
    Map<Integer, Equation> chosen = new LinkedHashMap<>();
    Map<Integer, Map<Integer, Shadow>> echelon = new LinkedHashMap<>();
    for (Equation equation : equations) {
      stop.check();
      Map<Integer, Shadow> row = new HashMap<>();
      equation
          .weights
          .entries()
          .forEach(
              (r, weight) -> {
                long remainder = room[r] > 0 ? weight.modulo(BIG_PRIME) : 0;
                if (remainder != 0) {
                  row.put(r, new Shadow(weight.rounded(), remainder));
                }
              });
      echelon.forEach(
          (pivot, earlier) -> {
            Shadow factor = row.get(pivot);
            if (factor != null) {
              earlier.forEach((r, entry) -> row.merge(r, factor.times(entry), Shadow::plus));
            }
          });
      if (!row.isEmpty()) {
        Map.Entry<Integer, Shadow> pivot =
            Collections.max(
                row.entrySet(),
                Comparator.comparingDouble(e -> Math.abs(e.getValue().rounded) * room[e.getKey()]));
        Shadow scale = pivot.getValue().negatedReciprocal();
        row.replaceAll((r, entry) -> entry.times(scale));
        echelon.put(pivot.getKey(), row);
        chosen.put(pivot.getKey(), equation);
      }
    }
    return chosen;
  }
}
