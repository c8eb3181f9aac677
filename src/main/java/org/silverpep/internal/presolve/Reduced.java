package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Wide;
import org.silverpep.internal.linalg.WideCholesky;
import org.silverpep.internal.sdp.precise.SparseProgram;

/**
 * A problem after the presolve: smaller, scaled, without free scalars, and with an interior on both
 * sides where simple steps can give it one. It carries solutions back to the original rows.
 */
public final class Reduced {
  /** The weights, beside the rows' sizes, that are tried for equations between vectors. */
  private static final double[] STIFFNESSES = {1, 1e2, 1e4, 1e6, 1e8, 1e10, 1e12};

  private final Lines original;
  private final Expansion program;
  private final Units originalUnits;
  private final Units units;
  private final int[] vectors;
  private final int[] scalars;
  private final int[] rows;
  private final double[] rowSizes;
  private final List<Entries> scaled = new ArrayList<>();
  private final Entries objective;
  private final double objectiveSize;

  /** Reduces a problem. Returns null if it is too large to multiply out, or if told to stop. */
  public static @Nullable Reduced of(Shifted shifted, BooleanSupplier stop) {
    if (shifted.form().size() * shifted.order() / 4 > Tolerances.MOST_ENTRIES) {
      return null;
    }
    return of(shifted.lines(Selection.ALL), shifted.vectorSources(), shifted.scalarSources(), stop);
  }

  /** The same for any program. Unknowns whose sources are of one family share a unit. */
  public static @Nullable Reduced of(
      Lines lines, List<Name> vectorSources, List<Name> scalarSources, BooleanSupplier stop) {
    return of(lines, vectorSources, scalarSources, false, stop);
  }

  private static @Nullable Reduced of(
      Lines lines,
      List<Name> vectorSources,
      List<Name> scalarSources,
      boolean keepsFaces,
      BooleanSupplier stop) {
    if (lines.conditions().stream().mapToDouble(row -> Entries.work(row.excess())).sum()
        > Tolerances.MOST_ENTRIES) {
      return null;
    }
    Expansion program = new Expansion(lines, vectorSources, scalarSources);
    program.keepsFaces = keepsFaces;
    Units units = program.units();
    simplify(program, stop);
    boolean changed = true;
    while (changed && program.contradiction == null) {

      // A change of basis that leads to no step could be followed by another for ever.
      changed = Recessions.alignBasis(program, stop) && simplify(program, stop);
    }
    return stop.getAsBoolean() ? null : new Reduced(lines, program, units, stop);
  }

  /**
   * Reduces the problem again without substituting equations between vectors, whose multipliers in
   * a proof of infeasibility cannot always be recovered. Returns null if there were none.
   */
  public @Nullable Reduced withFaces(BooleanSupplier stop) {
    return program.faces.isEmpty()
        ? null
        : of(original, program.vectorSources, program.scalarSources, true, stop);
  }

  /** Takes steps until none applies. Returns whether any did. */
  private static boolean simplify(Expansion program, BooleanSupplier stop) {
    boolean any = false;
    program.noteFragility();
    while (program.contradiction == null && !stop.getAsBoolean() && step(program)) {
      any = true;
    }
    program.noteFragility();
    return any;
  }

  private static boolean step(Expansion program) {
    return Faces.remove(program)
        || Recessions.dropMetRows(program)
        || Eliminations.eliminateFreeScalar(program)
        || (!program.keepsFaces && RowPairs.remove(program))
        || Recessions.freeProducts(program)
        || (program.order <= Tolerances.MOST_SEARCHED_ORDER
            && Recessions.dropUnusedDirections(program));
  }

  private Reduced(Lines original, Expansion program, Units originalUnits, BooleanSupplier stop) {
    this.original = original;
    this.program = program;
    this.originalUnits = originalUnits;
    Entries varying = program.objective.times(DD.ONE);
    varying.map.remove(Entries.CONSTANT);
    units = program.units();
    if (program.contradiction == null) {
      Eliminations.dropImpliedEquations(program, units, stop);
    }
    vectors = program.vectors.stream().toArray();
    scalars = program.scalars.stream().toArray();
    rows = program.rows.keySet().stream().mapToInt(r -> r).toArray();
    rowSizes = program.rows.values().stream().mapToDouble(units::of).toArray();
    for (Entries row : program.rows.values()) {
      scaled.add(compact(row, rowSizes[scaled.size()]));
    }
    objectiveSize = units.of(varying);
    objective = compact(varying, objectiveSize);
  }

  private Entries compact(Entries function, double size) {
    Entries compact = new Entries();
    function.map.forEach(
        (key, value) -> compact.add(compact(key), value.times(DD.of(units.of(key) / size))));
    return compact;
  }

  private int compact(int key) {
    if (key >= 0) {
      return Entries.product(
          Arrays.binarySearch(vectors, Entries.low(key)),
          Arrays.binarySearch(vectors, Entries.high(key)));
    }
    return key == Entries.CONSTANT
        ? key
        : Entries.scalar(Arrays.binarySearch(scalars, Entries.scalarOf(key)));
  }

  /** Returns the problem before the reduction. */
  public Lines original() {
    return original;
  }

  /** Returns a bounded program whose points are the original's rays. */
  public Lines directions() {
    return original.directions(originalUnits);
  }

  /** Returns the order of the reduced Gram matrix. */
  public int order() {
    return vectors.length;
  }

  /** Returns about how many operations an iteration in double-double takes. */
  public double operations() {
    return SparseProgram.operations(rows.length, vectors.length);
  }

  /** Returns whether no row has a constant, so that the value is 0 or infinite. */
  public boolean isCone() {
    return scaled.stream().noneMatch(row -> row.map.containsKey(Entries.CONSTANT));
  }

  /**
   * Returns whether the reduced problem is a relaxation unless it has a definite feasible point.
   */
  public boolean needsInterior() {
    return program.needsInterior;
  }

  /** Returns whether some coefficient is so nearly a cancellation that it may be only rounding. */
  public boolean isFragile() {
    return program.fragile;
  }

  /** Returns whether the reduction met a contradiction that the original rows confirm. */
  public boolean isContradictory() {
    Wide weights = program.contradiction;
    return weights != null && balanced(weights, DD.ZERO) != null;
  }

  /** Returns the size of the objective's largest term, with each unknown at its unit. */
  public double scale() {
    return objectiveSize;
  }

  /** Returns the original objective's value for one of the reduced objective. */
  public DD value(DD reduced) {
    return reduced.multiply(objectiveSize).add(program.objective.get(Entries.CONSTANT));
  }

  /** Returns the reduced program for the solver in double-double. */
  public SparseProgram sparse() {
    List<SparseProgram.Linear> linears = new ArrayList<>();
    for (int k = 0; k < rows.length; k++) {
      linears.add(linear(scaled.get(k), program.equalities.get(rows[k])));
    }
    return new SparseProgram(order(), scalars.length, linears, linear(objective, false));
  }

  private SparseProgram.Linear linear(Entries function, boolean equality) {
    SortedMap<Integer, DD> entries = new TreeMap<>();
    function.map.forEach(
        (key, value) -> {
          if (key >= 0) {
            DD half = value.value().multiply(0.5);
            entries.merge(Entries.low(key) * order() + Entries.high(key), half, DD::add);
            entries.merge(Entries.high(key) * order() + Entries.low(key), half, DD::add);
          } else if (key != Entries.CONSTANT) {
            entries.put(order() * order() + Entries.scalarOf(key), value.value());
          }
        });
    return new SparseProgram.Linear(
        entries.keySet().stream().mapToInt(k -> k).toArray(),
        Wide.of(entries.values()),
        function.get(Entries.CONSTANT).negate(),
        equality);
  }

  /** Returns the reduced program as sums of few products, with the original names. */
  public Lines lines() {
    LowRank factoriser = new LowRank();
    List<Condition> conditions = new ArrayList<>();
    for (int k = 0; k < rows.length; k++) {
      Condition source = original.conditions().get(rows[k]);
      conditions.add(
          new Condition(source.name(), factoriser.line(scaled.get(k)), source.equality()));
    }
    return new Lines(order(), scalars.length, new BitSet(), conditions, factoriser.line(objective));
  }

  /** Restores a point that is laid out as in {@link #sparse}. */
  public WidePoint point(Wide flat) {
    WidePoint point = new WidePoint(order(), scalars.length, order(), 0);
    WideCholesky factor = new WideCholesky(order(), flat, 0);
    Arrays.setAll(point.vectors, factor::column);
    point.scalars.add(0, DD.ONE, flat, order() * order(), scalars.length);
    return point(point);
  }

  /** Restores a point of {@link #lines}. */
  public WidePoint point(WidePoint reduced) {
    int dimension = order() == 0 ? 0 : reduced.vectors[0].length();
    WidePoint point =
        new WidePoint(original.order(), program.scalarCount, dimension, 2 * original.order());
    for (int k = 0; k < vectors.length; k++) {
      point.vectors[vectors[k]].add(DD.of(units.lengths[vectors[k]]), reduced.vectors[k]);
    }
    for (int j = 0; j < scalars.length; j++) {
      point.scalars.set(scalars[j], reduced.scalars.get(j).multiply(units.scalars[scalars[j]]));
    }
    program.undos.forEach(undo -> undo.point(point));
    return point;
  }

  /** Returns the zero point of the original or of the reduced problem, if it is feasible. */
  public @Nullable WidePoint zero() {
    WidePoint zero = new WidePoint(original.order(), original.scalars(), 1, 0);
    if (new PointCheck(zero).violation(original) <= 0) {
      return zero;
    }
    if (!isCone()) {
      return null;
    }
    zero = point(new WidePoint(order(), scalars.length, 1, 0));
    return new PointCheck(zero).violation(original) <= Tolerances.WIDE_ROUNDING ? zero : null;
  }

  /** Returns how far a restored point is outside the original rows, beside their sizes. */
  public double violation(WidePoint point) {
    return new PointCheck(point, originalUnits).violation(original);
  }

  /**
   * Restores the multipliers of a bound. An equation between vectors gets an infinite one if no
   * finite one will do, as where the bound is a limit of proofs.
   */
  public Map<Name, Double> multipliers(Wide reduced) {
    Wide weights = spread(reduced);
    Wide restored = balanced(weights, DD.ONE);
    boolean limit = restored == null;
    if (restored == null) {
      restored = undo(weights, DD.ONE, r -> 0);
    }

    Map<Name, Double> named = new LinkedHashMap<>();
    for (int r = 0; r < program.rowCount; r++) {
      double weight =
          limit && program.faces.get(r) ? Double.POSITIVE_INFINITY : restored.rounded(r);
      if (program.equalities.get(r) ? weight != 0 : weight > 0) {
        named.merge(original.conditions().get(r).name(), weight, Double::sum);
      }
    }
    return named;
  }

  /** Returns whether multipliers, once restored, add the original rows up to a false statement. */
  public boolean refutes(Wide reduced) {
    return balanced(spread(reduced), DD.ZERO) != null;
  }

  private Wide spread(Wide reduced) {
    Wide weights = new Wide(program.rowCount);
    for (int k = 0; k < rows.length; k++) {
      weights.set(rows[k], reduced.get(k).multiply(objectiveSize / rowSizes[k]));
    }
    return weights;
  }

  /** Restores multipliers with the least stiffness at which the original rows confirm them. */
  private @Nullable Wide balanced(Wide weights, DD objectiveWeight) {
    IntToDoubleFunction size =
        r -> originalUnits.of(Entries.of(original.conditions().get(r).excess()));
    double largest = objectiveWeight.hi() * objectiveSize;
    for (int r = 0; r < program.rowCount; r++) {
      largest =
          weights.rounded(r) == 0
              ? largest
              : Math.max(largest, Math.abs(weights.rounded(r)) * size.applyAsDouble(r));
    }
    for (double stiffness : STIFFNESSES) {
      double weight = stiffness * largest;
      Wide restored = undo(weights, objectiveWeight, r -> weight / size.applyAsDouble(r));
      SumCheck sum = new SumCheck(original, restored, objectiveWeight);
      if (sum.holds(-Tolerances.INPUT_ROUNDING) && (objectiveWeight.isOne() || sum.isFalse())) {
        return restored;
      }
      if (program.faces.isEmpty()) {
        break;
      }
    }
    return null;
  }

  private Wide undo(Wide weights, DD objectiveWeight, IntToDoubleFunction stiffness) {
    Wide restored = weights.copy();
    program.undos.forEach(undo -> undo.multipliers(restored, objectiveWeight, stiffness));
    return restored;
  }
}
