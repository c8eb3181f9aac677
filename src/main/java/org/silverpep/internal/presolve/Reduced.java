package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.sdp.precise.SparseProgram;

/**
 * A problem after the presolve: smaller, scaled, without free scalars, and with an interior on both
 * sides where simple steps can give it one. It carries solutions back to the original rows.
 */
public final class Reduced {
  private final Rescaling rescaling;
  private final ShiftedProgram original;
  private final ExpandedProgram program;
  private final Units originalUnits;
  private final double[] originalSizes;
  private final Units units;
  private final int[] vectors;
  private final int[] scalars;
  private final int[] rows;
  private final double[] rowSizes;
  private final List<ExpandedFunction> scaled = new ArrayList<>();
  private final ExpandedFunction objective;
  private final double objectiveSize;
  private final GramBlocks blocks;
  private final SparseProgram sparse;

  /** Returns whether a problem is small enough to be multiplied out. */
  public static boolean affords(Shifted shifted) {
    return shifted.form().size() * shifted.order() / 4 <= Tolerances.MOST_ENTRIES;
  }

  /** Reduces a problem. Returns null if it is too large to multiply out, or if told to stop. */
  public static @Nullable Reduced of(
      Shifted shifted, Rescaling program, ZeroRule rule, BooleanSupplier stop) {
    List<Name> alike =
        Collections.nCopies(
            Math.max(program.lines().order(), program.lines().scalars()), Name.of("rescaled"));
    return program.isRescaled()
        ? of(program, alike, alike.subList(0, program.lines().scalars()), rule, false, stop)
        : of(program, shifted.vectorSources(), shifted.scalarSources(), rule, false, stop);
  }

  /** The same for a program whose unknowns each have a unit of their own. */
  public static @Nullable Reduced of(ShiftedProgram lines, ZeroRule rule, BooleanSupplier stop) {
    return of(Rescaling.none(lines), List.of(), List.of(), rule, false, stop);
  }

  private static @Nullable Reduced of(
      Rescaling rescaling,
      List<Name> vectorSources,
      List<Name> scalarSources,
      ZeroRule rule,
      boolean keepsFaces,
      BooleanSupplier stop) {
    ShiftedProgram lines = rescaling.lines();
    if (lines.conditions().stream().mapToDouble(row -> ExpandedFunction.work(row.excess())).sum()
        > Tolerances.MOST_ENTRIES) {
      return null;
    }
    ExpandedProgram program = new ExpandedProgram(lines, vectorSources, scalarSources, rule);
    program.keepsFaces = keepsFaces;
    Units units = program.units();
    double[] sizes = program.rows.values().stream().mapToDouble(units::of).toArray();
    simplify(program, stop);
    boolean changed = true;
    while (changed && program.contradiction == null) {

      // A change of basis that leads to no step could be followed by another for ever.
      changed = Recessions.alignBasis(program, stop) && simplify(program, stop);
    }
    return stop.getAsBoolean() ? null : new Reduced(rescaling, program, units, sizes, stop);
  }

  /**
   * Reduces the problem again without substituting equations between vectors, whose multipliers in
   * a proof of infeasibility cannot always be recovered. Returns null if there were none.
   */
  public @Nullable Reduced withFaces(BooleanSupplier stop) {
    return program.faces.isEmpty()
        ? null
        : of(rescaling, program.vectorSources, program.scalarSources, program.rule, true, stop);
  }

  /** Takes steps until none applies. Returns whether any did. */
  private static boolean simplify(ExpandedProgram program, BooleanSupplier stop) {
    boolean any = false;
    while (program.contradiction == null && !stop.getAsBoolean() && step(program)) {
      any = true;
    }
    return any;
  }

  private static boolean step(ExpandedProgram program) {
    return FacialReduction.remove(program)
        || Recessions.dropMetRows(program)
        || Eliminations.eliminateFreeScalars(program)
        || (!program.keepsFaces && RowPairs.remove(program))
        || Recessions.freeProducts(program)
        || (program.order <= Tolerances.MOST_SEARCHED_ORDER
            && Recessions.dropUnusedDirections(program));
  }

  private Reduced(
      Rescaling rescaling,
      ExpandedProgram program,
      Units originalUnits,
      double[] originalSizes,
      BooleanSupplier stop) {
    this.originalSizes = originalSizes;
    this.rescaling = rescaling;
    original = rescaling.lines();
    this.program = program;
    this.originalUnits = originalUnits;
    ExpandedFunction varying = program.objective.times(DD.ONE);
    varying.map.remove(ExpandedFunction.CONSTANT);
    units = program.units();
    if (program.contradiction == null) {
      Eliminations.dropImpliedEquations(program, units, stop);
    }
    vectors = program.vectors.stream().toArray();
    scalars = program.scalars.stream().toArray();
    rows = program.rows.keySet().stream().mapToInt(r -> r).toArray();
    rowSizes = program.rows.values().stream().mapToDouble(units::of).toArray();
    for (ExpandedFunction row : program.rows.values()) {
      scaled.add(compact(row, rowSizes[scaled.size()]));
    }
    objectiveSize = units.of(varying);
    objective = compact(varying, objectiveSize);
    blocks =
        new GramBlocks(
            vectors.length, Stream.concat(scaled.stream(), Stream.of(objective)).toList());
    sparse =
        blocks.program(scaled, k -> program.equalities.get(rows[k]), scalars.length, objective);
  }

  private ExpandedFunction compact(ExpandedFunction function, double size) {
    ExpandedFunction compact = function.zero();
    function.map.forEach(
        (key, value) -> compact.add(compact(key), value.times(DD.of(units.of(key) / size))));
    return compact;
  }

  private int compact(int key) {
    if (key >= 0) {
      return ExpandedFunction.product(
          Arrays.binarySearch(vectors, ExpandedFunction.low(key)),
          Arrays.binarySearch(vectors, ExpandedFunction.high(key)));
    }
    return key == ExpandedFunction.CONSTANT
        ? key
        : ExpandedFunction.scalar(Arrays.binarySearch(scalars, ExpandedFunction.scalarOf(key)));
  }

  /** Returns the problem before the reduction. */
  public ShiftedProgram original() {
    return original;
  }

  /** Returns a bounded program whose points are the original's rays. */
  public Rescaling directions() {
    return rescaling.with(original.directions(originalUnits));
  }

  /** Returns the original with a charge on each unknown: so much of the objective for its unit. */
  public Rescaling charged(double charge) {
    return rescaling.with(original.charged(originalUnits, charge));
  }

  /** Returns the order of the reduced Gram matrix. */
  public int order() {
    return vectors.length;
  }

  /** Returns about how many operations an iteration in double-double takes. */
  public double operations() {
    return sparse.operations();
  }

  /** Returns about how many operations an iteration takes in doubles, which know only one block. */
  public double operationsAsOneBlock() {
    return SparseProgram.operations(rows.length, vectors.length);
  }

  /** Returns whether no row has a constant, so that the value is 0 or infinite. */
  public boolean isCone() {
    return scaled.stream().noneMatch(row -> row.map.containsKey(ExpandedFunction.CONSTANT));
  }

  /** Returns the units of the original's unknowns. */
  public Units originalUnits() {
    return originalUnits;
  }

  /** Returns multipliers with which the rows add up to a false statement, if the steps met any. */
  public @Nullable DualProposal contradiction() {
    DoubleDoubleArray weights = program.contradiction;
    return weights == null ? null : proposal(weights, DD.ZERO);
  }

  /** Returns the size of the objective's largest term, with each unknown at its unit. */
  public double scale() {
    return objectiveSize;
  }

  /** Returns the original objective's value for one of the reduced objective. */
  public DD value(DD reduced) {
    return reduced.multiply(objectiveSize).add(program.objective.get(ExpandedFunction.CONSTANT));
  }

  /** Returns the reduced program for the solver in double-double. */
  public SparseProgram sparse() {
    return sparse;
  }

  /** Returns the reduced program as sums of few products, with the original names. */
  public ShiftedProgram lines() {
    LowRankFactoriser factoriser = new LowRankFactoriser();
    List<Condition> conditions = new ArrayList<>();
    for (int k = 0; k < rows.length; k++) {
      Condition source = original.conditions().get(rows[k]);
      conditions.add(
          new Condition(source.name(), factoriser.line(scaled.get(k)), source.equality()));
    }
    return new ShiftedProgram(
        order(), scalars.length, new BitSet(), conditions, factoriser.line(objective));
  }

  /** Restores a point that is laid out as in {@link #sparse}. */
  public DoubleDoublePoint point(DoubleDoubleArray flat) {
    return point(blocks.point(flat, scalars.length, 0));
  }

  /**
   * Restores such a point plus a multiple of a ray, which gets dimensions of its own. A pivot of
   * the ray's matrix counts only if it is above a share of its diagonal entry.
   */
  public DoubleDoublePoint point(
      DoubleDoubleArray flat, DoubleDoubleArray ray, double multiple, double share) {
    return point(
        blocks
            .point(flat, scalars.length, 0)
            .plus(multiple, blocks.point(ray, scalars.length, share)));
  }

  /** Restores a point of {@link #lines}, as far as the program that was reduced. */
  public DoubleDoublePoint point(DoubleDoublePoint reduced) {
    int dimension = order() == 0 ? 1 : reduced.vectors[0].length();
    DoubleDoublePoint point =
        new DoubleDoublePoint(
            original.order(),
            program.scalarCount,
            dimension,
            (int) Math.min(2L * original.order(), 2L * program.undos.size()));
    for (int k = 0; k < vectors.length; k++) {
      point.vectors[vectors[k]].add(DD.of(units.lengths[vectors[k]]), reduced.vectors[k]);
    }
    for (int j = 0; j < scalars.length; j++) {
      point.scalars.set(scalars[j], reduced.scalars.get(j).multiply(units.scalars[scalars[j]]));
    }
    program.undos.forEach(undo -> undo.point(point));
    return point;
  }

  /** Carries such a point on, to the unknowns of the shifted problem. */
  public DoubleDoublePoint unscaled(DoubleDoublePoint point) {
    return rescaling.restore(point);
  }

  /** Returns a point of the shifted problem whose unknowns are as large as their units. */
  public DoubleDoublePoint typical() {
    return unscaled(DoubleDoublePoint.typical(originalUnits.scale(1, false)));
  }

  /** Returns whether the original has no small number, as {@link Evenness} has it. */
  public boolean isEven() {
    return Evenness.holds(original, originalUnits);
  }

  /** Returns whether every step was exact, as far as double-double can tell. */
  public boolean isExact() {
    return !program.rule.changedModel();
  }

  /** Returns the zero point of the reduced problem, restored. On a cone it is feasible. */
  public DoubleDoublePoint zero() {
    return point(new DoubleDoublePoint(order(), scalars.length, 1, 0));
  }

  /** Restores the multipliers of a bound. */
  public DualProposal bound(DoubleDoubleArray reduced) {
    return proposal(spread(reduced), DD.ONE);
  }

  /** Restores multipliers that are meant to add the rows up to a false statement. */
  public DualProposal refutation(DoubleDoubleArray reduced) {
    return proposal(spread(reduced), DD.ZERO);
  }

  private DoubleDoubleArray spread(DoubleDoubleArray reduced) {
    DoubleDoubleArray weights = new DoubleDoubleArray(program.rowCount);
    for (int k = 0; k < rows.length; k++) {
      weights.set(rows[k], reduced.get(k).multiply(objectiveSize / rowSizes[k]));
    }
    return weights;
  }

  private DualProposal proposal(DoubleDoubleArray weights, DD objectiveWeight) {
    Set<Name> equations = new LinkedHashSet<>();
    program.faces.stream().forEach(r -> equations.add(original.conditions().get(r).name()));
    return new DualProposal(
        objectiveWeight.isOne(),
        equations,
        isExact(),
        isCone(),
        (stiffness, negligible) -> restored(weights, objectiveWeight, stiffness, negligible));
  }

  private Map<Name, DD> restored(
      DoubleDoubleArray weights, DD objectiveWeight, double stiffness, double negligible) {
    double largest = objectiveWeight.hi() * objectiveSize;
    for (int r = 0; r < program.rowCount; r++) {
      largest = Math.max(largest, Math.abs(weights.rounded(r)) * originalSizes[r]);
    }
    DoubleDoubleArray restored = weights.copy();
    double stiff = stiffness * largest;
    program.undos.forEach(
        undo -> undo.multipliers(restored, objectiveWeight, r -> stiff / originalSizes[r]));
    Map<Name, DD> named = new LinkedHashMap<>();
    for (int r = 0; r < program.rowCount; r++) {
      Condition row = original.conditions().get(r);
      double weight = row.equality() ? Math.abs(restored.rounded(r)) : restored.rounded(r);
      if (weight > 0 && (negligible == 0 || weight * originalSizes[r] > negligible * largest)) {
        named.put(row.name(), restored.get(r));
      }
    }
    return named;
  }
}
