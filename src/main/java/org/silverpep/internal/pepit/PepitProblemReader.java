package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.pepit.PepitProblem.Constraint;
import org.silverpep.internal.pepit.PepitProblem.Heuristic;
import org.silverpep.internal.pepit.PepitProblem.Sample;
import org.silverpep.internal.pepit.PepitProblem.Sampled;

/** Reads the argument of the request {@code pepit}. docs/reference/formats.md gives the format. */
final class PepitProblemReader {
  /** The answer holds two dense matrices of this order. */
  private static final int MOST_VECTORS = 4_000;

  private static final int MOST_ITEMS = 10_000_000;
  private static final String FIELDS =
      "vectors, scalars, objective, constraints, matrices, functions, names, period and heuristic";

  private final Cursor at;
  private int vectors = -1;
  private int scalars = -1;
  private @Nullable ExpandedSum objective;
  private List<Constraint> constraints = List.of();
  private List<List<List<ExpandedSum>>> matrices = List.of();
  private List<Sampled> functions = List.of();
  private @Nullable Heuristic heuristic;
  private PepitProblem.@Nullable Carried period;
  private UserNames names = UserNames.NONE;
  private final RemovedRounding rounding = new RemovedRounding();

  private PepitProblemReader(Cursor at) {
    this.at = at;
  }

  static PepitProblem read(String text) {
    List<PepitProblem> read = new ArrayList<>();
    Cursor.read(text, at -> read.add(new PepitProblemReader(at).problem()));
    return read.get(0);
  }

  private PepitProblem problem() {
    at.fields(this::field);
    return new PepitProblem(
        vectors,
        scalars,
        at.required("objective", objective),
        constraints,
        matrices,
        functions,
        heuristic,
        names,
        period,
        !rounding.isEmpty());
  }

  private void field(String name) {
    switch (name) {
      case "vectors" -> vectors = at.whole("the number of vectors", MOST_VECTORS);
      case "scalars" -> scalars = at.whole("the number of scalars", MOST_ITEMS);
      case "objective" -> objective = expression();
      case "constraints" -> constraints = at.list(MOST_ITEMS, this::constraint);
      case "matrices" -> matrices = at.list(MOST_ITEMS, this::matrix);
      case "functions" -> functions = at.list(MOST_ITEMS, this::function);
      case "names" -> names = names();
      case "period" -> period = period();
      case "heuristic" -> heuristic = heuristic();
      default -> throw at.unknown(name, FIELDS);
    }
  }

  private Constraint constraint() {
    String shape = "[expression, \"<=\" or \"==\"]";
    at.open(shape);
    ExpandedSum excess = expression();
    at.advance(shape);
    String sense = at.text();
    at.require(sense.equals("<=") || sense.equals("=="), "the sense must be <= or ==");
    at.close(shape);
    return new Constraint(excess, sense.equals("=="));
  }

  private List<List<ExpandedSum>> matrix() {
    List<List<ExpandedSum>> rows =
        at.list(MOST_VECTORS, () -> at.list(MOST_VECTORS, this::expression));
    at.require(isSquare(rows, rows.size()), "a matrix must be square");
    return rows;
  }

  private static boolean isSquare(List<? extends List<?>> rows, int order) {
    return rows.size() == order && rows.stream().allMatch(row -> row.size() == order);
  }

  private Sampled function() {
    String shape = "[samples, mu, L, tables]";
    at.open(shape);
    List<Sample> samples = at.list(MOST_ITEMS, this::sample);
    at.advance(shape);
    double mu = at.isNull() ? 0 : at.number();
    at.advance(shape);
    double smoothness = at.isNull() ? Double.POSITIVE_INFINITY : at.number();
    at.advance(shape);
    List<List<List<Integer>>> tables = at.list(MOST_ITEMS, () -> table(samples.size()));
    at.close(shape);
    return new Sampled(samples, mu, smoothness, tables);
  }

  private List<List<Integer>> table(int order) {
    List<List<Integer>> rows = at.list(order, () -> at.list(order, this::cell));
    at.require(isSquare(rows, order), "a table needs a row and a column for each sample");
    return rows;
  }

  private int cell() {
    return at.isNull() ? -1 : at.whole("the constraint", constraints.size() - 1);
  }

  private Sample sample() {
    String shape = "[point, gradient, value]";
    at.open(shape);
    ExpandedSum x = vector();
    at.advance(shape);
    ExpandedSum gradient = vector();
    at.advance(shape);
    ExpandedSum value = expression();
    at.close(shape);
    return new Sample(x, gradient, value);
  }

  private UserNames names() {
    String shape = "[vectors, constraints, matrices, functions]";
    at.open(shape);
    List<String> ofVectors = words();
    at.advance(shape);
    List<String> ofConstraints = words();
    at.advance(shape);
    List<String> ofMatrices = words();
    at.advance(shape);
    List<UserNames.Of> ofFunctions = at.list(MOST_ITEMS, this::functionNames);
    at.close(shape);
    return new UserNames(ofVectors, ofConstraints, ofMatrices, ofFunctions);
  }

  private UserNames.Of functionNames() {
    String shape = "[name, samples, tables]";
    at.open(shape);
    String name = at.text();
    at.advance(shape);
    List<String> samples = words();
    at.advance(shape);
    List<String> tables = words();
    at.close(shape);
    return new UserNames.Of(name, samples, tables);
  }

  private List<String> words() {
    return at.list(MOST_ITEMS, at::text);
  }

  private PepitProblem.Carried period() {
    String shape = "[before, after, names, initial]";
    at.open(shape);
    PepitProblem.State before = state();
    at.advance(shape);
    PepitProblem.State after = state();
    at.advance(shape);
    List<String> carried = words();
    at.advance(shape);
    List<Constraint> initial = at.list(MOST_ITEMS, this::constraint);
    at.close(shape);
    return new PepitProblem.Carried(before, after, carried, initial);
  }

  private PepitProblem.State state() {
    String shape = "[vectors, values]";
    at.open(shape);
    List<ExpandedSum> points = at.list(Period.MOST_CARRIED, this::vector);
    at.advance(shape);
    List<ExpandedSum> values = at.list(Period.MOST_CARRIED, this::expression);
    at.close(shape);
    return new PepitProblem.State(points, values);
  }

  private Heuristic heuristic() {
    String shape = "[cost, floor]";
    at.open(shape);
    ExpandedSum cost = expression();
    at.advance(shape);
    double floor = at.number();
    at.close(shape);
    return new Heuristic(cost, floor);
  }

  private ExpandedSum vector() {
    return sum(true);
  }

  private ExpandedSum expression() {
    return sum(false);
  }

  private ExpandedSum sum(boolean isVector) {
    at.require(vectors >= 0 && scalars >= 0, "'vectors' and 'scalars' must come first");
    ExpandedSum.Builder sum = new ExpandedSum.Builder();
    at.list(
        MOST_ITEMS,
        () -> {
          List<Double> term = at.list(isVector ? 2 : 3, at::number);
          at.require(term.size() >= (isVector ? 2 : 1), "this term has too few numbers");
          return sum.add(key(term, isVector), term.get(0));
        });
    ExpandedSum built = sum.build(rounding);
    at.require(
        built.keys().allMatch(key -> Double.isFinite(built.get(key))),
        "this sum overflows a double");
    return built;
  }

  private long key(List<Double> term, boolean isVector) {
    return switch (term.size()) {
      case 1 -> ExpandedSum.CONSTANT;
      case 2 -> index(term.get(1), isVector);
      default -> ExpandedSum.product(index(term.get(1), true), index(term.get(2), true));
    };
  }

  private int index(double number, boolean ofVector) {
    int count = ofVector ? vectors : scalars;
    if (number != Math.rint(number) || number < 0 || number >= count) {
      throw at.error("this term names none of the " + count + (ofVector ? " vectors" : " scalars"));
    }
    return (int) number;
  }
}
