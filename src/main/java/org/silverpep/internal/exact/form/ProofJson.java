package org.silverpep.internal.exact.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.json.JsonWriter.Tall;

/** Reads and writes what certificates share: exact numbers, fractions and a {@link Derivation}. */
final class ProofJson {
  /** The fields of a derivation. */
  static final List<String> FIELDS = List.of("equations", "multipliers", "null_directions");

  private static final int MOST_MULTIPLIERS = 2_000_000;

  private final Map<String, Rational> weights = new LinkedHashMap<>();
  private List<String> equations = List.of();
  private List<Sparse> directions = List.of();

  /** Adds the fields of a derivation to an object, and returns it. */
  static JsonObject put(Derivation derivation, JsonObject fields) {
    JsonObject weights = new JsonObject();
    derivation.weights().forEach((row, weight) -> weights.put(row, number(weight)));
    return fields
        .put("equations", derivation.equations())
        .put("multipliers", new Tall(weights))
        .put(
            "null_directions",
            new Tall(derivation.nullDirections().stream().map(ProofJson::vector).toList()));
  }

  static Tall fractions(Map<Double, Rational> readings) {
    JsonObject fractions = new JsonObject();
    readings.forEach((number, exact) -> fractions.put(number.toString(), exact.toString()));
    return new Tall(fractions);
  }

  static Map<Double, Rational> fractions(Cursor at) {
    Map<Double, Rational> fractions = new LinkedHashMap<>();
    at.fields(number -> fraction(at, number, fractions));
    return fractions;
  }

  private static JsonObject vector(Sparse vector) {
    JsonObject entries = new JsonObject();
    new TreeMap<>(vector.entries())
        .forEach((index, entry) -> entries.put(index.toString(), number(entry)));
    return entries;
  }

  static Object number(Rational exact) {
    double rounded = exact.rounded();
    return Double.isFinite(rounded) && Rational.of(rounded).minus(exact).isZero()
        ? JsonWriter.shortest(rounded)
        : exact.toString();
  }

  /** Reads one of the {@link #FIELDS}. */
  void read(Cursor at, String field) {
    switch (field) {
      case "equations" -> equations = at.list(ExactForm.MOST_ORDER, at::text);
      case "multipliers" -> at.fields(row -> weight(at, row));
      default -> directions = at.list(ExactForm.MOST_ORDER, () -> direction(at));
    }
  }

  /** Returns the derivation that has been read. */
  Derivation derivation() {
    return new Derivation(equations, weights, directions);
  }

  private static void fraction(Cursor at, String number, Map<Double, Rational> fractions) {
    at.require(
        number.matches("[0-9]{1,30}(\\.[0-9]{1,30})?([eE][-+]?[0-9]{1,3})?")
            && Double.isFinite(Double.parseDouble(number)),
        "the name of this field is not a positive number");
    at.require(
        fractions.put(Double.parseDouble(number), exact(at)) == null,
        "this number has a fraction already");
  }

  private void weight(Cursor at, String row) {
    at.require(weights.size() < MOST_MULTIPLIERS, "there are more than 2,000,000 multipliers");
    weights.put(row, exact(at));
  }

  private static Sparse direction(Cursor at) {
    Sparse vector = new Sparse();
    at.fields(
        index -> {
          at.require(index.matches("0|[1-9][0-9]{0,3}"), "the name of this field is no index");
          vector.add(Integer.parseInt(index), exact(at));
        });
    return vector;
  }

  static Rational exact(Cursor at) {
    return at.isText()
        ? Rational.parse(at.text()).orElseThrow(() -> at.error("this is no fraction like -7/3"))
        : Rational.of(at.number());
  }
}
