package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.run.Deadline;

/**
 * A problem restricted to functions that are affine wherever the method samples them, as a Huber
 * function is. All the slopes of a family are then one vector, and its heights follow from the
 * first, so every row between two samples holds with equality. What is left is tiny, and many worst
 * cases lie in it.
 */
public final class AffineRestriction {
  private static final int MOST_ORDER = 8;
  private static final int MOST_ROWS = 300;
  private static final DD MINUS = DD.ONE.negate();

  private final Shifted problem;
  private final Deadline deadline;
  private final ShiftedProgram stated;
  private final int[] places;
  private final LinearFunction[] scalars;
  private final BitSet free = new BitSet();
  private final IdentityHashMap<Coordinates, Coordinates> images = new IdentityHashMap<>();

  /** The heights whose signs are rows so far. Few of them bind. */
  private final BitSet signed = new BitSet();

  private final BitSet heights = new BitSet();
  private int order;
  private int scalarCount;

  /** Returns the restriction, or null if the problem has none or it is not small. */
  public static @Nullable AffineRestriction of(Shifted problem, Deadline deadline) {
    Map<String, List<ShiftedSample>> families = new LinkedHashMap<>();
    for (Family family : problem.form().families()) {
      List<ShiftedSample> pieces =
          problem.pieces(family.name()).stream()
              .filter(piece -> piece.number() != family.anchor().number())
              .toList();
      if (family.quadratic()
          || !pieces.stream().allMatch(piece -> ownsUnknowns(problem, family, piece))) {
        return null;
      }
      if (pieces.stream().anyMatch(ShiftedSample::bounding)) {
        families.put(family.name(), pieces);
      }
    }
    if (families.isEmpty()
        || problem.form().rows().size() + problem.form().metrics().size() > MOST_ROWS) {
      return null;
    }
    AffineRestriction restriction = new AffineRestriction(problem, families, deadline);
    return restriction.order <= MOST_ORDER ? restriction : null;
  }

  private static boolean ownsUnknowns(Shifted problem, Family family, ShiftedSample piece) {
    Coordinates slope = piece.slope();
    return piece.scalar() >= 0
        && (!piece.bounding()
            || (slope.end() == slope.from() + 1
                && problem
                    .vectorSources()
                    .get(slope.from())
                    .equals(new Name(family.name(), piece.number(), Name.NONE))));
  }

  private AffineRestriction(
      Shifted problem, Map<String, List<ShiftedSample>> families, Deadline deadline) {
    this.problem = problem;
    this.deadline = deadline;
    // The rows that put the anchor above each minorant all become one.
    stated =
        problem.lines(
            new Selection() {
              @Override
              public boolean keeps(String family, int i, int j) {
                return partners(family, i).test(j);
              }

              @Override
              public IntPredicate partners(String family, int i) {
                deadline.count(10.0 * problem.order());
                List<ShiftedSample> pieces = families.get(family);
                if (pieces == null) {
                  return j -> true;
                }
                int last = last(pieces).number();
                boolean anchor = pieces.stream().noneMatch(piece -> piece.number() == i);
                return j -> anchor && j == last;
              }
            },
            deadline);
    places = new int[problem.order()];
    Map<String, Integer> shared = new HashMap<>();
    for (int k = 0; k < places.length; k++) {
      String family = problem.vectorSources().get(k).family();
      places[k] =
          families.containsKey(family)
              ? shared.computeIfAbsent(family, unused -> order++)
              : order++;
    }
    scalars = new LinearFunction[stated.scalars()];
    families.values().forEach(this::tie);
    for (int j = 0; j < scalars.length; j++) {
      if (!heights.get(j)) {
        free.set(scalarCount, stated.free().get(j));
        scalars[j] = LinearFunction.scalar(scalarCount++);
      }
    }
  }

  private static ShiftedSample last(List<ShiftedSample> pieces) {
    int k = pieces.size() - 1;
    while (!pieces.get(k).bounding()) {
      k--;
    }
    return pieces.get(k);
  }

  /** Writes a family's heights in terms of its last. */
  private void tie(List<ShiftedSample> pieces) {
    ShiftedSample last = last(pieces);
    LinearFunction base = LinearFunction.scalar(scalarCount++);
    for (ShiftedSample piece : pieces) {
      scalars[piece.scalar()] =
          sum()
              .add(DD.ONE, base)
              .add(DD.ONE, image(last.slope()), image(piece.at()), image(last.at()))
              .line();
      heights.set(piece.scalar());
    }
  }

  private static LinearFunctionSum sum() {
    return new LinearFunctionSum(new BitSet(), ZeroRule.exact());
  }

  private Coordinates image(Coordinates vector) {
    return images.computeIfAbsent(
        vector,
        unused -> {
          deadline.count(50.0 * (vector.end() - vector.from()));
          DoubleDoubleArray sum = new DoubleDoubleArray(order);
          for (int k = vector.from(); k < vector.end(); k++) {
            sum.add(places[k], vector.get(k));
          }
          return Coordinates.of(0, sum);
        });
  }

  private LinearFunction image(LinearFunction line) {
    LinearFunctionSum sum = sum().add(line.constant());
    line.terms()
        .forEach(
            term ->
                sum.add(
                    term.weight(), image(term.left()), image(term.plus()), image(term.minus())));
    line.scalars().forEach((j, weight) -> sum.add(weight, scalars[j]));
    return sum.line();
  }

  /** Returns the restricted program, with the signs that are known to matter. */
  public ShiftedProgram lines() {
    List<Condition> rows = new ArrayList<>();
    stated
        .conditions()
        .forEach(row -> rows.add(new Condition(row.name(), image(row.excess()), row.equality())));
    signed.stream()
        .forEach(
            j ->
                rows.add(
                    new Condition(
                        problem.scalarSources().get(j),
                        sum().add(MINUS, scalars[j]).line(),
                        false)));
    return new ShiftedProgram(order, scalarCount, free, rows, image(stated.objective()));
  }

  /** Adds the sign of the most negative height at a point. Returns false if there is none. */
  public boolean tighten(DoubleDoublePoint point) {
    PointCheck check = new PointCheck(point);
    OptionalInt worst =
        heights.stream()
            .boxed()
            .min(Comparator.comparingDouble(j -> check.value(scalars[j]).hi()))
            .stream()
            .mapToInt(j -> j)
            .filter(j -> check.value(scalars[j]).hi() < 0)
            .findFirst();
    worst.ifPresent(signed::set);
    return worst.isPresent();
  }

  /** Returns the point of the whole problem that one of the restriction stands for. */
  public DoubleDoublePoint lift(DoubleDoublePoint point) {
    DoubleDoublePoint whole =
        new DoubleDoublePoint(places.length, scalars.length, point.vectors[0].length(), 0);
    Arrays.setAll(whole.vectors, k -> point.vectors[places[k]]);
    PointCheck check = new PointCheck(point);
    for (int j = 0; j < scalars.length; j++) {
      whole.scalars.set(j, check.value(scalars[j]));
    }
    return whole;
  }
}
