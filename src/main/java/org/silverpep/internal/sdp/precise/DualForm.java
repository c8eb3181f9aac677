package org.silverpep.internal.sdp.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.linalg.DoubleDoubleArray;

/**
 * A program with its two sides exchanged. The solutions of {@code Ax = b} are written {@code x0 + N
 * w}, and the dual becomes: maximise {@code -<x0, s>} over the cone, subject to {@code N's = -N'c}.
 * Its Schur matrix has a row for each w. That is far smaller where a few inner products are in many
 * matrix inequalities, whose entries are all solved for.
 */
final class DualForm {
  /** A pivot is at least this share of the largest entry in its row. */
  private static final double SAFE_PIVOT = 0.1;

  /** An entry this small beside those that made it is rounding. */
  private static final double CANCELLED = 1e-28;

  /** The key of a row's bound, which is the weight of a further unknown that is -1. */
  private static final int BOUND = -1;

  /** An equation after elimination, and the multiples of earlier ones that were taken from it. */
  private record Pivot(int row, int place, Map<Integer, DD> entries, Map<Integer, DD> taken) {
    DD value() {
      return entries.getOrDefault(place, DD.ZERO);
    }
  }

  final SparseProgram program;
  final SparseProgram dual;
  private final ConeAlgebra cone;
  private final List<Pivot> pivots = new ArrayList<>();

  /** Returns about how many operations an iteration on a program's dual form takes. */
  static double operations(SparseProgram program) {
    int[] orders = program.cone.orders;
    double free = program.length - program.cone.firstScalar() - program.rows.size();
    double cubes = 0;
    double largest = 0;
    for (int order : orders) {
      free += order * (order + 1) / 2.0;
      cubes += Math.pow(order, 3);
      largest = Math.max(largest, order);
    }
    // The unknowns outside the largest block are local to a few small ones, and hardly fill in.
    double shared = Math.min(free, largest * (largest + 3) / 2);
    return shared * (free * (free + shared) / 6 + 2 * cubes + shared * program.rows.size() / 2)
        + 30 * cubes;
  }

  DualForm(SparseProgram program) {
    this.program = program;
    cone = program.cone;
    int[] counts = new int[program.length];
    program.rows.forEach(row -> Arrays.stream(row.places()).forEach(place -> counts[place]++));
    Map<Integer, Integer> solved = new HashMap<>();
    for (boolean equalities : new boolean[] {true, false}) {
      for (int r = 0; r < program.rows.size(); r++) {
        if (program.rows.get(r).equality() == equalities) {
          eliminate(r, counts, solved);
        }
      }
    }
    // Back substitution writes each pivot in the unknowns that are left.
    Map<Integer, Map<Integer, DD>> images = new HashMap<>();
    List<Pivot> order = new ArrayList<>(pivots);
    Collections.reverse(order);
    order.sort(Comparator.comparing(pivot -> program.slacks[pivot.row] >= 0));
    for (Pivot pivot : order) {
      Map<Integer, DD> image = new HashMap<>();
      DD scale = pivot.value().reciprocal().negate();
      pivot.entries.forEach(
          (place, entry) -> {
            if (place != pivot.place) {
              add(image, scale.multiply(entry), images.getOrDefault(place, Map.of(place, DD.ONE)));
            }
          });
      images.put(pivot.place, image);
    }
    Map<Integer, SortedMap<Integer, DD>> columns = new TreeMap<>(Map.of(BOUND, new TreeMap<>()));
    for (int place = 0; place < program.length; place++) {
      int upper = Math.min(place, cone.mirror(place));
      for (Map.Entry<Integer, DD> entry :
          images.getOrDefault(upper, Map.of(upper, DD.ONE)).entrySet()) {
        columns
            .computeIfAbsent(entry.getKey(), unused -> new TreeMap<>())
            .put(place, entry.getValue());
      }
    }
    SparseProgram.Linear objective = linear(Objects.requireNonNull(columns.remove(BOUND)));
    // Short rows go first, as they fill the factor least.
    List<SparseProgram.Linear> rows =
        columns.values().stream()
            .sorted(Comparator.comparingInt(Map::size))
            .map(this::linear)
            .toList();
    dual = new SparseProgram(cone, program.length - cone.firstScalar(), rows, objective);
  }

  private SparseProgram.Linear linear(SortedMap<Integer, DD> column) {
    int[] places = column.keySet().stream().mapToInt(place -> place).toArray();
    DoubleDoubleArray values = DoubleDoubleArray.of(column.values());
    return new SparseProgram.Linear(
        places, values, program.cost.gather(places, values).negate(), true);
  }

  private void eliminate(int r, int[] counts, Map<Integer, Integer> solved) {
    SparseProgram.Linear row = program.rows.get(r);
    Map<Integer, DD> entries = new HashMap<>(Map.of(BOUND, row.bound()));
    for (int e = 0; e < row.places().length; e++) {
      int place = row.places()[e];
      entries.merge(Math.min(place, cone.mirror(place)), row.values().get(e), DD::add);
    }
    Map<Integer, DD> taken = new HashMap<>();
    int place = program.slacks[r];
    if (place >= 0) {
      entries.put(place, DD.ONE);
    } else {
      for (int k = earliest(entries, solved); k >= 0; k = earliest(entries, solved)) {
        Pivot earlier = pivots.get(k);
        DD factor = entries.getOrDefault(earlier.place, DD.ZERO).divide(earlier.value());
        add(entries, factor.negate(), earlier.entries);
        entries.remove(earlier.place);
        taken.put(k, factor);
      }
      place = pivot(entries, counts);
    }
    if (place >= 0) {
      solved.put(place, pivots.size());
      pivots.add(new Pivot(r, place, entries, taken));
    }
  }

  private static int earliest(Map<Integer, DD> entries, Map<Integer, Integer> solved) {
    return entries.keySet().stream()
        .map(solved::get)
        .filter(Objects::nonNull)
        .min(Integer::compare)
        .orElse(-1);
  }

  /** Returns the unknown that the fewest rows hold, among those with a large entry; or -1. */
  private static int pivot(Map<Integer, DD> entries, int[] counts) {
    ToDoubleFunction<Integer> size =
        place -> place == BOUND ? 0 : Math.abs(entries.getOrDefault(place, DD.ZERO).hi());
    double least = SAFE_PIVOT * entries.keySet().stream().mapToDouble(size).max().orElse(0);
    return entries.keySet().stream()
        .filter(
            place -> size.applyAsDouble(place) > least || (place != BOUND && counts[place] == 1))
        .min(
            Comparator.<Integer>comparingInt(place -> counts[place])
                .thenComparing(Comparator.reverseOrder()))
        .orElse(-1);
  }

  private static void add(Map<Integer, DD> target, DD factor, Map<Integer, DD> other) {
    other.forEach(
        (place, entry) -> {
          DD term = factor.multiply(entry);
          DD sum = target.getOrDefault(place, DD.ZERO).add(term);
          if (Math.abs(sum.hi()) > CANCELLED * Math.abs(term.hi())) {
            target.put(place, sum);
          } else {
            target.remove(place);
          }
        });
  }

  /** Returns the y for which {@code A'y = s + c tau} at the pivots. */
  DoubleDoubleArray multipliers(DoubleDoubleArray s, DD tau) {
    DoubleDoubleArray rest = s.copy();
    rest.add(tau, program.cost);
    for (int place = 0; place < cone.firstScalar(); place++) {
      rest.set(place, cone.mirror(place) > place ? rest.get(place).multiply(2) : rest.get(place));
    }
    DoubleDoubleArray weights = new DoubleDoubleArray(pivots.size());
    // Only its own row holds a slack, and only earlier equations hold an equation's pivot.
    for (boolean slacks : new boolean[] {true, false}) {
      for (int k = 0; k < pivots.size(); k++) {
        Pivot pivot = pivots.get(k);
        if (slacks == (program.slacks[pivot.row] >= 0)) {
          DD weight = rest.get(pivot.place).divide(pivot.value());
          weights.set(k, weight);
          pivot.entries.forEach(
              (place, entry) -> {
                if (place != BOUND) {
                  rest.add(place, weight.multiply(entry).negate());
                }
              });
        }
      }
    }
    DoubleDoubleArray y = new DoubleDoubleArray(program.rows.size());
    for (int k = pivots.size() - 1; k >= 0; k--) {
      DD weight = weights.get(k);
      y.set(pivots.get(k).row, weight);
      pivots
          .get(k)
          .taken
          .forEach((earlier, factor) -> weights.add(earlier, weight.multiply(factor).negate()));
    }
    return y;
  }
}
