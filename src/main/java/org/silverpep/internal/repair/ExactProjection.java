package org.silverpep.internal.repair;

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
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.Real;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.run.Deadline;

/**
 * Moves a few of some unknowns, so that linear equations hold exactly, after Peyrl and Parrilo.
 * Exact elimination on all the unknowns would be slow. So doubles choose those that move least,
 * remainders modulo a prime tell which entries are zero, and only the square system that is left is
 * solved exactly.
 */
public final class ExactProjection {
  private static final long PRIME = Integer.MAX_VALUE;
  private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

  /** The equation {@code <weights, unknowns> + constant = 0}. */
  public record Equation(Sparse weights, Rational constant) {}

  /** The index of an equation's constant, which is the weight of a further unknown that is 1. */
  public static final int CONSTANT = -1;

  /** The arithmetic of Q or of Q(√2). */
  private record NumberField<T extends Real>(
      T one,
      BinaryOperator<T> plus,
      BinaryOperator<T> times,
      BinaryOperator<T> over,
      UnaryOperator<T> negatedInLowestTerms,
      Function<T, Shadow> shadow) {
    /** Adds a term to an entry, and keeps no entry that is zero. */
    void add(Map<Integer, T> row, int index, T term) {
      if (term.signum() != 0
          && Objects.requireNonNull(row.merge(index, term, plus)).signum() == 0) {
        row.remove(index);
      }
    }

    /** Returns a row's value, as the constant of a row with no other entry. */
    Map<Integer, T> valueAt(Map<Integer, T> row, Map<Integer, T> unknowns) {
      Map<Integer, T> value = new HashMap<>();
      row.forEach(
          (r, weight) -> {
            T unknown = r == CONSTANT ? one : unknowns.get(r);
            if (unknown != null) {
              add(value, CONSTANT, times.apply(weight, unknown));
            }
          });
      return value;
    }
  }

  private static final NumberField<Rational> RATIONALS =
      new NumberField<>(
          Rational.ONE,
          Rational::plus,
          Rational::times,
          Rational::over,
          x -> x.reduced().negate(),
          x -> new Shadow(x.rounded(), x.modulo(BIG_PRIME)));

  private static final NumberField<Surd> SURDS =
      new NumberField<>(
          Surd.ONE, Surd::plus, Surd::times, Surd::over, Surd::negate, ExactProjection::shadow);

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

  private ExactProjection() {}

  /**
   * Returns the unknowns after the move, or nothing if the equations contradict each other.
   *
   * @param room how willing each unknown is to move; one with none is zero and stays so
   */
  public static Optional<Sparse> solve(
      List<Equation> equations, Sparse start, double[] room, Deadline stop) {
    List<Map<Integer, Rational>> rows = new ArrayList<>();
    for (Equation equation : equations) {
      Map<Integer, Rational> row = new HashMap<>(equation.weights.entries());
      RATIONALS.add(row, CONSTANT, equation.constant);
      rows.add(row);
    }
    return solve(RATIONALS, rows, start.entries(), room, stop)
        .map(
            moved -> {
              Sparse unknowns = new Sparse();
              moved.forEach(unknowns::add);
              return unknowns;
            });
  }

  /** Does the same in Q(√2). An equation has its weights by unknown, and its {@link #CONSTANT}. */
  public static Optional<Map<Integer, Surd>> solve(
      List<Map<Integer, Surd>> equations, Map<Integer, Surd> start, double[] room, Deadline stop) {
    return solve(SURDS, equations, start, room, stop);
  }

  private static <T extends Real> Optional<Map<Integer, T>> solve(
      NumberField<T> field,
      List<Map<Integer, T>> equations,
      Map<Integer, T> start,
      double[] room,
      Deadline stop) {
    Map<Integer, Map<Integer, T>> chosen = choose(field, equations, room, stop);
    // In each echelon row the pivot's entry is 1, and the constant is the residual.
    Map<Integer, Map<Integer, T>> echelon = new LinkedHashMap<>();
    chosen.forEach(
        (unknown, equation) -> {
          Map<Integer, T> row = new HashMap<>(equation);
          row.keySet().retainAll(chosen.keySet());
          row.putAll(field.valueAt(equation, start));
          echelon.forEach(
              (pivot, earlier) -> {
                T entry = row.get(pivot);
                if (entry != null) {
                  stop.check();
                  T factor = field.negatedInLowestTerms.apply(entry);
                  earlier.forEach(
                      (r, weight) -> field.add(row, r, field.times.apply(factor, weight)));
                }
              });
          T lead = Objects.requireNonNull(row.get(unknown));
          row.replaceAll((r, weight) -> field.over.apply(weight, lead));
          echelon.put(unknown, row);
        });
    List<Integer> pivots = new ArrayList<>(echelon.keySet());
    Collections.reverse(pivots);
    Map<Integer, T> move = new HashMap<>();
    for (int pivot : pivots) {
      stop.check();
      T rest = field.valueAt(Objects.requireNonNull(echelon.get(pivot)), move).get(CONSTANT);
      if (rest != null) {
        move.put(pivot, field.negatedInLowestTerms.apply(rest));
      }
    }
    Map<Integer, T> moved = new TreeMap<>();
    start.forEach((r, value) -> field.add(moved, r, value));
    move.forEach((r, change) -> field.add(moved, r, change));
    return equations.stream().allMatch(equation -> field.valueAt(equation, moved).isEmpty())
        ? Optional.of(moved)
        : Optional.empty();
  }

  /**
   * Modulo 2^31 − 1, the square of 2^16 is 2. A number with no remainder is left out as if zero.
   */
  private static Shadow shadow(Surd x) {
    BigInteger inverse =
        x.d().mod(BIG_PRIME).signum() == 0 ? BigInteger.ZERO : x.d().modInverse(BIG_PRIME);
    return new Shadow(
        x.doubleValue(),
        x.a().add(x.b().shiftLeft(16)).multiply(inverse).mod(BIG_PRIME).longValue());
  }

  /** Returns independent equations, by the unknown that each is solved for. */
  private static <T extends Real> Map<Integer, Map<Integer, T>> choose(
      NumberField<T> field, List<Map<Integer, T>> equations, double[] room, Deadline stop) {
    Map<Integer, Map<Integer, T>> chosen = new LinkedHashMap<>();
    Map<Integer, Map<Integer, Shadow>> echelon = new LinkedHashMap<>();
    for (Map<Integer, T> equation : equations) {
      stop.check();
      Map<Integer, Shadow> row = new HashMap<>();
      equation.forEach(
          (r, weight) -> {
            if (r != CONSTANT && room[r] > 0) {
              row.put(r, field.shadow.apply(weight));
            }
          });
      row.values().removeIf(entry -> entry.remainder == 0);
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
