package org.silverpep.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Names;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Scale;

/**
 * A form after its {@link Substitution}, in the unknowns that its rows still hold. The place of a
 * minimiser, the gradients there and the least value drop out of most models in this way.
 */
public final class Shifted {
  /** A program in doubles, and the names of its rows. */
  public record Compiled(Program program, List<Name> names) {}

  private final Form form;
  private final ZeroRule rule;
  final Substitution substitution;

  /** The new unknown that stands for each of the form's, or -1 for one that has dropped out. */
  final int[] vectorPlaces;

  final int[] scalarPlaces;
  private final List<Condition> stated = new ArrayList<>();
  private final List<FamilyRows> families = new ArrayList<>();
  private final List<Name> vectorSources = new ArrayList<>();
  private final List<Name> scalarSources = new ArrayList<>();
  private final BitSet free = new BitSet();

  /** The rows for which the sign of a scalar stands. */
  private final Map<Integer, Name> signs = new LinkedHashMap<>();

  private final LinearFunction objective;
  private final Usage usage = new Usage();

  /**
   * Shifts a form whose weights a user has computed, and so rounded. Rows that share a name get
   * distinct ones.
   *
   * @throws IllegalArgumentException if a coefficient overflows
   */
  public static Shifted of(Form form) {
    return of(form, Deadline.none());
  }

  /**
   * The same, within a deadline.
   *
   * @throws Deadline.Passed if it passes
   */
  public static Shifted of(Form form, Deadline deadline) {
    return of(Names.distinct(form), ZeroRule.ofRoundedInput(), deadline);
  }

  /**
   * The same for a form whose weights are exactly what is meant, as the steps of a schedule are.
   *
   * @throws Deadline.Passed if the deadline is
   */
  public static Shifted ofExact(Form form, Deadline deadline) {
    return of(form, ZeroRule.exact(), deadline);
  }

  private static Shifted of(Form form, ZeroRule rule, Deadline deadline) {
    int[] vectors = IntStream.range(0, form.vectors()).toArray();
    int[] scalars = IntStream.range(0, form.scalars()).toArray();
    int origin = origin(form);
    Shifted whole = new Shifted(form, rule, origin, vectors, scalars, deadline);
    if (origin >= 0 && whole.usage.vectors.get(origin)) {
      origin = -1; // The model does depend on where the origin is.
      whole = new Shifted(form, rule, origin, vectors, scalars, deadline);
    }
    if (!whole.usage.finite) {
      throw new IllegalArgumentException(
          "the problem's coefficients overflow a double, as they do when a method diverges fast; use fewer or shorter steps");
    }
    int[] usedVectors = places(whole.usage.vectors, vectors.length);
    int[] usedScalars = places(whole.usage.scalars, scalars.length);
    return Arrays.equals(vectors, usedVectors) && Arrays.equals(scalars, usedScalars)
        ? whole
        : new Shifted(form, rule, origin, usedVectors, usedScalars, deadline);
  }

  /** Returns the point to measure from: a minimiser, or else the first, if there is another. */
  private static int origin(Form form) {
    for (Family family : form.families()) {
      Vec x = family.anchor().x();
      if (family.anchor().number() == Name.STAR) {
        return x.isBasis() && form.points().get(x.newest()) ? x.newest() : -1;
      }
    }
    return form.points().nextSetBit(0);
  }

  private static int[] places(BitSet used, int count) {
    int[] places = new int[count];
    int next = 0;
    for (int k = 0; k < count; k++) {
      places[k] = used.get(k) ? next++ : -1;
    }
    return places;
  }

  private Shifted(
      Form form,
      ZeroRule rule,
      int origin,
      int[] vectorPlaces,
      int[] scalarPlaces,
      Deadline deadline) {
    this.form = form;
    this.rule = rule;
    this.vectorPlaces = vectorPlaces;
    this.scalarPlaces = scalarPlaces;
    substitution = new Substitution(form, rule, origin, vectorPlaces, scalarPlaces, deadline);
    for (int k = 0; k < vectorPlaces.length; k++) {
      if (vectorPlaces[k] >= 0) {
        vectorSources.add(substitution.vectorSource(k));
      }
    }
    for (int j = 0; j < scalarPlaces.length; j++) {
      if (scalarPlaces[j] >= 0) {
        scalarSources.add(substitution.scalarSource(j));
        free.set(scalarPlaces[j], !form.nonNegative().get(j));
      }
    }
    for (Row row : form.rows()) {
      deadline.count(rowCost());
      stated.add(new Condition(row.name(), substitution.of(row.excess()), row.equality()));
    }
    for (Family family : form.families()) {
      add(new FamilyRows(family, substitution, vectorSources.size()), deadline);
    }
    objective = least(form.metrics());
    usage.add(objective);
    for (Condition condition : stated) {
      deadline.count(rowCost());
      usage.add(condition.excess());
    }
  }

  /** Returns about how many operations it takes to go through a row. */
  private double rowCost() {
    return 1000 + 10.0 * vectorPlaces.length;
  }

  private void add(FamilyRows rows, Deadline deadline) {
    families.add(rows);
    for (ShiftedSample piece : rows.pieces) {
      if (piece.scalar() >= 0 && !rows.family.dropped().contains(rows.signOf(piece))) {
        free.clear(piece.scalar());
        signs.put(piece.scalar(), rows.signOf(piece));
      }
      if (rows.factors() > 0 && piece.number() != rows.family.anchor().number()) {
        vectorSources.add(new Name(rows.family.name(), piece.number(), Name.NONE));
      }
      deadline.count(rowCost());
      usage.add(piece.height());
      usage.add(piece.slope(), piece.at(), Coordinates.ZERO);
    }
    if (rows.isRigid() || rows.family.quadratic()) {
      rows.forEach(Selection.ALL, counted(deadline, condition -> usage.add(condition.excess())));
      return;
    }
    // A slope's square is in a pair's row if the place of any other sample holds that slope.
    ShiftedSample last = rows.pieces.get(rows.pieces.size() - 1);
    rows.pieces.forEach(piece -> usage.add(piece.slope(), last.at(), piece.at()));
  }

  /** The least of the metrics is the last one less a non-negative scalar. */
  private LinearFunction least(List<Expr> metrics) {
    int last = metrics.size() - 1;
    LinearFunction line = substitution.of(metrics.get(last));
    if (last == 0) {
      return line;
    }
    int slack = scalarSources.size();
    scalarSources.add(Name.of(""));
    signs.put(slack, new Name("metric", last, Name.NONE));
    LinearFunction least =
        substitution
            .lineSum()
            .add(DD.ONE, line)
            .add(DD.ONE.negate(), LinearFunction.scalar(slack))
            .line();
    for (int k = 0; k < last; k++) {
      LinearFunctionSum excess =
          substitution
              .lineSum()
              .add(DD.ONE, least)
              .add(DD.ONE.negate(), substitution.of(metrics.get(k)));
      stated.add(new Condition(new Name("metric", k, Name.NONE), excess.line(), false));
    }
    return least;
  }

  /** Returns the form. */
  public Form form() {
    return form;
  }

  /** Returns what decides which sums are zero, here and in the presolve. */
  public ZeroRule zeroRule() {
    return rule;
  }

  /** Returns the order of the Gram matrix. */
  public int order() {
    return vectorSources.size();
  }

  /** Returns the rows that are written out, which no family makes. */
  public List<Condition> stated() {
    return Collections.unmodifiableList(stated);
  }

  /** Returns the objective. */
  public LinearFunction objective() {
    return objective;
  }

  /** Returns the objective's constant, which no program holds. */
  public double constant() {
    return objective.constant().hi();
  }

  /**
   * Returns whether both sides of the program may have an interior as it stands: no scalar is free,
   * some row holds each vector's square, and some row has a constant to set the scale.
   */
  public boolean isRegular() {
    return order() > 0
        && free.isEmpty()
        && usage.squares.cardinality() == order()
        && stated.stream().anyMatch(condition -> !condition.excess().constant().isZero());
  }

  /** Returns whether some scalar may have either sign. */
  boolean hasFreeScalars() {
    return !free.isEmpty();
  }

  /** Returns a point with every slope and height set to zero. */
  public DoubleDoublePoint withoutSamples(DoubleDoublePoint point) {
    DoubleDoublePoint rest = point.like(order(), scalarSources.size());
    for (int k = 0; k < order(); k++) {
      if (vectorSources.get(k).family().isEmpty()) {
        rest.vectors[k] = point.vectors[k];
      }
    }
    return rest;
  }

  /** Returns the sum of the squares of the form's vectors that are no slopes, each in its unit. */
  public Expr startingSquares(Scale units) {
    Owners owners = substitution.owners;
    List<Expr.Product> squares = new ArrayList<>();
    for (int k = 0; k < vectorPlaces.length; k++) {
      if (vectorPlaces[k] >= 0 && !owners.vectors.containsKey(k)) {
        Vec vector =
            owners.isMoved(k) ? Vec.basis(k).plus(-1, Vec.basis(owners.origin)) : Vec.basis(k);
        squares.add(new Expr.Product(Math.pow(units.lengths[vectorPlaces[k]], -2), vector, vector));
      }
    }
    return new Expr(squares, List.of(), 0);
  }

  /** Returns for each basis vector the sample whose slope it is, or a name with no family. */
  public List<Name> vectorSources() {
    return Collections.unmodifiableList(vectorSources);
  }

  /** Returns for each scalar the sample whose height it is, or a name with no family. */
  public List<Name> scalarSources() {
    return Collections.unmodifiableList(scalarSources);
  }

  /**
   * Returns the pieces of a family, in the order of its samples; none if there is no such family.
   */
  public List<ShiftedSample> pieces(String family) {
    return families.stream()
        .filter(rows -> rows.family.name().equals(family) && !rows.isRigid())
        .findFirst()
        .map(rows -> rows.pieces)
        .orElse(List.of());
  }

  /** Passes on the rows that a selection keeps. It is not asked about rows without two samples. */
  public void forEach(Selection selection, Consumer<Condition> sink) {
    for (Condition condition : stated) {
      Name name = condition.name();
      if (name.j() == Name.NONE
          || condition.equality()
          || selection.keeps(name.family(), name.i(), name.j())) {
        sink.accept(condition);
      }
    }
    families.forEach(rows -> rows.forEach(selection, sink));
  }

  private Consumer<Condition> counted(Deadline deadline, Consumer<Condition> sink) {
    return condition -> {
      deadline.count(rowCost());
      sink.accept(condition);
    };
  }

  /** Returns the selected rows in double-double. */
  public ShiftedProgram lines(Selection selection) {
    return lines(selection, Deadline.none());
  }

  /** The same, within a deadline. */
  public ShiftedProgram lines(Selection selection, Deadline deadline) {
    List<Condition> conditions = new ArrayList<>();
    forEach(selection, counted(deadline, conditions::add));
    LinearFunction varying = new LinearFunction(objective.terms(), objective.scalars(), DD.ZERO);
    return new ShiftedProgram(order(), scalarSources.size(), free, conditions, varying);
  }

  /**
   * Returns the selected rows in doubles, in the order of {@link #lines}, with a constant for the
   * objective.
   */
  public Compiled compile(Selection selection, double offset) {
    ProgramWriter writer = new ProgramWriter();
    List<Name> names = new ArrayList<>();
    forEach(
        selection,
        condition -> {
          writer.add(condition);
          names.add(condition.name());
        });
    return new Compiled(
        writer.maximise(objective, offset, order(), scalarSources.size(), free), names);
  }

  /** Returns the program with every row, and with the objective's constant. */
  public Program whole() {
    ProgramWriter writer = new ProgramWriter();
    forEach(Selection.ALL, writer::add);
    return writer.maximise(objective, constant(), order(), scalarSources.size(), free);
  }

  /** Returns the multipliers of the rows that became signs, given those of the others. */
  public Map<Name, Double> signMultipliers(Map<Name, Double> others) {
    return signMultipliers(others, true);
  }

  /** The same, for a sum with the objective or without it. */
  public Map<Name, Double> signMultipliers(Map<Name, Double> others, boolean bounding) {
    double[] prices = new double[scalarSources.size()];
    objective.scalars().forEach((j, weight) -> prices[j] -= bounding ? weight.hi() : 0);
    forEach(
        (family, i, j) -> others.containsKey(new Name(family, i, j)),
        condition -> {
          double multiplier = others.getOrDefault(condition.name(), 0.0);
          condition
              .excess()
              .scalars()
              .forEach((j, weight) -> prices[j] += multiplier * weight.hi());
        });
    Map<Name, Double> multipliers = new LinkedHashMap<>();
    signs.forEach((j, name) -> multipliers.put(name, prices[j] > 0 ? prices[j] : 0));
    return multipliers;
  }

  /** Returns a vector of the form in the new basis. */
  public synchronized Coordinates coordinates(Vec vector) {
    return substitution.of(vector);
  }

  /** Returns an expression of the form in the new unknowns. */
  public synchronized LinearFunction line(Expr expression) {
    return substitution.of(expression);
  }
}
