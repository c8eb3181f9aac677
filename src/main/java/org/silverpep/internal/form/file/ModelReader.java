package org.silverpep.internal.form.file;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Family.Probe;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.FormBuilder;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Names;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.json.Cursor;

/**
 * Reads a model. The fields may come in any order, so it passes over the text once for each group
 * of fields that the next one refers to.
 */
final class ModelReader {
  private static final String FIELDS =
      "format, format_version, description, vectors, points, scalars, non_negative, sums, rows, families, matrices, metrics, relaxations and period";
  private static final int LONGEST_NAME = 200;
  private static final String PART = "[weight, vector]";
  private static final String PRODUCT = "[weight, vector, vector]";
  private static final String SCALAR = "[weight, scalar]";

  /** Calls a reader with a cursor at the model. */
  private final Consumer<Consumer<Cursor>> source;

  private final FormBuilder form = new FormBuilder();
  private final List<Vec> vectors = new ArrayList<>();
  private final List<Family> families = new ArrayList<>();
  private final Set<String> rowNames = new HashSet<>();
  private final Set<String> familyNames = new HashSet<>();
  private final BitSet points = new BitSet();
  private final BitSet nonNegative = new BitSet();
  private Predicate<String> reserved = name -> false;
  private List<Expr> metrics = List.of();
  private String description = "";
  private double version;
  private int order;
  private int scalars;

  ModelReader(Consumer<Consumer<Cursor>> source) {
    this.source = source;
  }

  ModelFile.Described read() {
    source.accept(this::kind);
    source.accept(this::counts);
    source.accept(this::unknowns);
    for (int k = 0; k < order; k++) {
      Vec unused = points.get(k) ? form.point() : form.vector();
    }
    for (int j = 0; j < scalars; j++) {
      Expr unused = nonNegative.get(j) ? form.nonNegative() : form.scalar();
    }
    source.accept(this::familiesAndMetrics);
    reserved = Names.reserved(families, metrics.size());
    source.accept(at -> items(at, "rows", ModelFile.MOST_ITEMS, () -> row(at)).forEach(form::add));
    source.accept(at -> items(at, "matrices", ModelFile.MOST_VECTORS, () -> matrix(at)));
    Form whole = form.maximise(metrics);
    PeriodReader period =
        new PeriodReader(whole, this::vector, this::expression, ModelReader::name);
    source.accept(
        at ->
            at.fields(
                field -> {
                  if (field.equals("period")) {
                    at.require(version > 1, "a model with a period needs format_version 2");
                    period.read(at);
                  } else {
                    at.skip();
                  }
                }));
    return new ModelFile.Described(whole, description, period.period);
  }

  private void kind(Cursor at) {
    Set<String> seen = new HashSet<>();
    at.fields(
        field -> {
          seen.add(field);
          switch (field) {
            case "format" ->
                at.require(
                    at.text().equals(ModelFile.FORMAT),
                    "it is not a model, as its format is "
                        + Messages.quote(at.text())
                        + " and not "
                        + ModelFile.FORMAT);
            case "format_version" -> {
              version = at.number();
              at.require(
                  version == 1 || version == ModelFile.VERSION,
                  "this pep reads versions 1 and 2 of the model file; use the pep that wrote it");
            }
            default -> at.skip();
          }
        });
    at.require(
        seen.contains("format"),
        "it is not a model, as it lacks \"format\": \"" + ModelFile.FORMAT + "\"");
    for (String field : List.of("format_version", "vectors", "metrics")) {
      at.require(seen.contains(field), "the field '" + field + "' is missing");
    }
  }

  private void counts(Cursor at) {
    at.fields(
        field -> {
          switch (field) {
            case "description" -> description = at.text();
            case "vectors" -> order = at.whole("the number of vectors", ModelFile.MOST_VECTORS);
            case "scalars" -> scalars = at.whole("the number of scalars", ModelFile.MOST_ITEMS);
            case "format",
                "format_version",
                "points",
                "non_negative",
                "sums",
                "rows",
                "families",
                "matrices",
                "metrics",
                "period",
                "relaxations" ->
                at.skip();
            default -> throw at.unknown(field, FIELDS);
          }
        });
    for (int k = 0; k < order; k++) {
      vectors.add(Vec.basis(k));
    }
  }

  private void unknowns(Cursor at) {
    at.fields(
        field -> {
          switch (field) {
            case "points" ->
                at.list(order, () -> at.whole("a point", order - 1)).forEach(points::set);
            case "non_negative" -> at.list(scalars, () -> scalar(at)).forEach(nonNegative::set);
            case "relaxations" ->
                at.list(ModelFile.MOST_SAMPLES, () -> name(at)).forEach(form::relax);
            case "sums" -> at.list(ModelFile.MOST_ITEMS, () -> vectors.add(sum(at)));
            default -> at.skip();
          }
        });
  }

  private void familiesAndMetrics(Cursor at) {
    at.fields(
        field -> {
          switch (field) {
            case "families" -> families.addAll(at.list(ModelFile.MOST_SAMPLES, () -> family(at)));
            case "metrics" -> {
              metrics = at.list(ModelFile.MOST_ITEMS, () -> expression(at));
              at.require(!metrics.isEmpty(), "give at least one metric");
            }
            default -> at.skip();
          }
        });
    families.forEach(form::add);
  }

  private static <T> List<T> items(Cursor at, String wanted, int most, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    at.fields(
        field -> {
          if (field.equals(wanted)) {
            items.addAll(at.list(most, item));
          } else {
            at.skip();
          }
        });
    return items;
  }

  private Vec sum(Cursor at) {
    List<Vec> parts = new ArrayList<>();
    List<Double> weights =
        at.list(
            ModelFile.MOST_ITEMS,
            () -> {
              at.open(PART);
              double weight = at.number();
              at.advance(PART);
              parts.add(vector(at));
              at.close(PART);
              return weight;
            });
    return Vec.sum(weights.stream().mapToDouble(Double::doubleValue).toArray(), parts);
  }

  private Vec vector(Cursor at) {
    return vectors.get(at.whole("the vector", vectors.size() - 1));
  }

  private int scalar(Cursor at) {
    return at.whole("the scalar", scalars - 1);
  }

  /** The fields of an expression, as far as they have been read. */
  private final class Terms {
    List<Expr.Product> products = List.of();
    List<Expr.Scalar> numbers = List.of();
    double constant;

    void read(Cursor at, String field, String others) {
      switch (field) {
        case "products" -> products = at.list(ModelFile.MOST_ITEMS, () -> product(at));
        case "scalars" -> numbers = at.list(ModelFile.MOST_ITEMS, () -> multiple(at));
        case "constant" -> constant = at.number();
        default -> throw at.unknown(field, others + "products, scalars and constant");
      }
    }

    Expr sum() {
      return new Expr(
          products.stream().filter(p -> !p.left().isZero() && !p.right().isZero()).toList(),
          numbers,
          constant);
    }
  }

  private Expr expression(Cursor at) {
    Terms terms = new Terms();
    at.fields(field -> terms.read(at, field, ""));
    return terms.sum();
  }

  private Expr.Product product(Cursor at) {
    at.open(PRODUCT);
    double weight = at.number();
    at.advance(PRODUCT);
    Vec left = vector(at);
    at.advance(PRODUCT);
    Vec right = vector(at);
    at.close(PRODUCT);
    return new Expr.Product(weight, left, right);
  }

  private Expr.Scalar multiple(Cursor at) {
    at.open(SCALAR);
    double weight = at.number();
    at.advance(SCALAR);
    int index = scalar(at);
    at.close(SCALAR);
    return new Expr.Scalar(weight, index);
  }

  private Row row(Cursor at) {
    Terms terms = new Terms();
    var read =
        new Object() {
          @Nullable String name;
          List<Integer> samples = List.of();
          boolean equality;
        };
    at.fields(
        field -> {
          switch (field) {
            case "name" -> read.name = name(at);
            case "samples" -> read.samples = at.list(2, () -> number(at));
            case "equality" -> read.equality = at.flag();
            default -> terms.read(at, field, "name, samples, equality, ");
          }
        });
    Name name =
        new Name(
            at.required("name", read.name),
            read.samples.isEmpty() ? Name.NONE : read.samples.get(0),
            read.samples.size() < 2 ? Name.NONE : read.samples.get(1));
    claim(at, name);
    return new Row(name, terms.sum(), read.equality);
  }

  private void claim(Cursor at, Name name) {
    if (reserved.test(name.toString()) || !rowNames.add(name.toString())) {
      throw at.error(
          "the name " + Messages.quote(name.toString()) + " belongs to another row or to a family");
    }
  }

  private String matrix(Cursor at) {
    var read =
        new Object() {
          @Nullable String name;
          @Nullable List<List<Expr>> entries;
        };
    int most = ModelFile.MOST_VECTORS;
    at.fields(
        field -> {
          switch (field) {
            case "name" -> read.name = name(at);
            case "entries" ->
                read.entries = at.list(most, () -> at.list(most, () -> expression(at)));
            default -> throw at.unknown(field, "name and entries");
          }
        });
    String name = at.required("name", read.name);
    List<List<Expr>> entries = at.required("entries", read.entries);
    int size = entries.size();
    at.require(entries.stream().allMatch(row -> row.size() == size), "the matrix is not square");
    order += size;
    at.require(order <= most, "with the matrices' rows there are more than " + most + " vectors");
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        claim(at, new Name(name, i, j));
      }
    }
    form.semidefinite(name, IntStream.range(0, size).toArray(), (i, j) -> entries.get(i).get(j));
    return name;
  }

  private Family family(Cursor at) {
    var read =
        new Object() {
          @Nullable String name;
          @Nullable List<Probe> samples;
          double mu;
          double smoothness = Double.POSITIVE_INFINITY;
          double unit = 1;
          boolean quadratic;
          boolean distant;
          List<List<Integer>> dropped = List.of();
        };
    Set<Integer> numbers = new HashSet<>();
    at.fields(
        field -> {
          switch (field) {
            case "name" -> read.name = name(at);
            case "mu" -> read.mu = at.number();
            case "L" -> read.smoothness = at.isNull() ? Double.POSITIVE_INFINITY : at.number();
            case "unit" -> read.unit = at.number();
            case "quadratic" -> read.quadratic = at.flag();
            case "distant" -> read.distant = at.flag();
            case "dropped" ->
                read.dropped = at.list(ModelFile.MOST_ITEMS, () -> at.list(2, () -> number(at)));
            case "samples" ->
                read.samples = at.list(ModelFile.MOST_SAMPLES, () -> sample(at, numbers));
            default ->
                throw at.unknown(
                    field, "name, mu, L, unit, quadratic, distant, dropped and samples");
          }
        });
    Family family =
        new Family(
            at.required("name", read.name),
            new Family.Curvature(read.mu, read.smoothness, read.unit),
            read.quadratic,
            read.distant,
            List.copyOf(at.required("samples", read.samples)));
    requireMeaning(at, family);
    at.require(
        read.dropped.stream()
            .allMatch(pair -> family.hasPairs() && pair.size() == 2 && numbers.containsAll(pair)),
        "dropped must list pairs of samples, in a family that is not quadratic and has mu below L");
    return family.without(
        read.dropped.stream()
            .map(pair -> new Name(family.name(), pair.get(0), pair.get(1)))
            .toList());
  }

  private void requireMeaning(Cursor at, Family family) {
    Family.Curvature curvature = family.curvature();
    for (String suffix : List.of("", ".hessian")) {
      at.require(familyNames.add(family.name() + suffix), "another family has this name");
    }
    at.require(!family.samples().isEmpty(), "a family needs a sample");
    at.require(curvature.unit() > 0, "unit must be positive");
    at.require(curvature.mu() <= curvature.smoothness(), "mu must be at most L");
    at.require(curvature.smooth() || !family.quadratic(), "a quadratic family needs a finite L");
    at.require(
        family.anchor().gradient() != null
            && (!curvature.smooth()
                || family.samples().stream().allMatch(sample -> sample.gradient() != null)),
        "only a family with no L may have samples with no gradient, and not its minimiser or first");
    at.require(
        !family.distant()
            || (curvature.mu() == 0
                && family.anchor().number() == Name.STAR
                && Objects.requireNonNull(family.anchor().gradient()).isZero()),
        "a distant family needs mu = 0 and a sample numbered \"*\" whose gradient is zero");
  }

  private Probe sample(Cursor at, Set<Integer> numbers) {
    var read =
        new Object() {
          @Nullable Integer number;
          @Nullable Vec x;
          @Nullable Vec gradient;
          boolean hasGradient;
          @Nullable Expr value;
        };
    at.fields(
        field -> {
          switch (field) {
            case "number" -> {
              read.number = number(at);
              at.require(numbers.add(read.number), "another sample has this number");
            }
            case "x" -> read.x = vector(at);
            case "gradient" -> {
              read.hasGradient = true;
              read.gradient = at.isNull() ? null : vector(at);
            }
            case "value" -> read.value = expression(at);
            default -> throw at.unknown(field, "number, x, gradient and value");
          }
        });
    at.require(read.hasGradient, "the field 'gradient' is missing");
    return new Probe(
        at.required("number", read.number),
        at.required("x", read.x),
        read.gradient,
        at.required("value", read.value));
  }

  private static int number(Cursor at) {
    return at.isText() && at.text().equals("*")
        ? Name.STAR
        : at.whole("the sample's number", ModelFile.MOST_ITEMS);
  }

  private static String name(Cursor at) {
    String name = at.text();
    at.require(name.length() <= LONGEST_NAME, "a name has at most " + LONGEST_NAME + " characters");
    return name;
  }
}
