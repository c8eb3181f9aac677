package org.silverpep.internal.exact.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.json.JsonWriter.Tall;
import org.silverpep.internal.run.Deadline;

/**
 * A model's certificate as JSON. docs/reference/formats.md gives the format.
 *
 * @param proof the model, the bound and the proof
 * @param description its writer's words, which no check covers
 * @param question the rate that the model is said to be of, which the check covers
 */
public record ProofFile(FormProof proof, String description, @Nullable RateQuestion question) {
  /** The format of every certificate. */
  public static final String FORMAT = "silverpep-certificate";

  /** The version of the certificates that version 1 cannot state. */
  public static final int VERSION = 2;

  private static final int MOST_MULTIPLIERS = 2_000_000;
  private static final List<String> FIELDS =
      List.of(
          "format",
          "format_version",
          "kind",
          "description",
          "upper",
          "fractions",
          "equations",
          "multipliers",
          "null_directions",
          "model");

  /** Makes the certificate of a model that states no method. */
  public ProofFile(FormProof proof, String description) {
    this(proof, description, null);
  }

  /** Returns why the bound is not proved for the model and for any stated method, or nothing. */
  public Optional<String> flaw(Deadline stop) {
    return proof
        .flaw(stop)
        .or(() -> question == null ? Optional.empty() : MethodCheck.flaw(question, proof, stop));
  }

  /** Returns the text of the file. */
  public String text() {
    JsonObject fractions = new JsonObject();
    proof
        .fractions()
        .forEach((number, exact) -> fractions.put(number.toString(), exact.toString()));
    JsonObject weights = new JsonObject();
    proof.weights().forEach((row, weight) -> weights.put(row, number(weight)));
    JsonObject file =
        new JsonObject()
            .put("format", FORMAT)
            .put("format_version", VERSION)
            .put("kind", "model")
            .put("description", description);
    if (question != null) {
      file.put("question", new Tall(question.json()));
    }
    return JsonWriter.file(
        new Tall(
            file.put("upper", proof.upper())
                .put("fractions", new Tall(fractions))
                .put("equations", proof.equations())
                .put("multipliers", new Tall(weights))
                .put(
                    "null_directions",
                    new Tall(proof.nullDirections().stream().map(ProofFile::vector).toList()))
                .put("model", ModelFile.document(proof.form()))));
  }

  private static JsonObject vector(Sparse vector) {
    JsonObject entries = new JsonObject();
    new TreeMap<>(vector.entries())
        .forEach((index, entry) -> entries.put(index.toString(), number(entry)));
    return entries;
  }

  private static Object number(Rational exact) {
    double rounded = exact.rounded();
    return Double.isFinite(rounded) && Rational.of(rounded).minus(exact).isZero()
        ? JsonWriter.shortest(rounded)
        : exact.toString();
  }

  /** Reads the text of a file, without verifying it. */
  public static ProofFile parse(String text) {
    Reader reader = new Reader();
    Cursor.read(text, reader::read);
    Form form = ModelFile.parseField(text, "model");
    ExactForm.requireAffordable(form);
    return new ProofFile(
        new FormProof(
            form,
            reader.upper,
            reader.fractions,
            reader.equations,
            reader.weights,
            reader.directions),
        reader.description,
        reader.question);
  }

  private static final class Reader {
    final Map<Double, Rational> fractions = new LinkedHashMap<>();
    final Map<String, Rational> weights = new LinkedHashMap<>();
    List<String> equations = List.of();
    List<Sparse> directions = List.of();
    String description = "";
    @Nullable RateQuestion question;
    double upper;

    void read(Cursor at) {
      List<String> missing = new ArrayList<>(FIELDS);
      at.fields(
          field -> {
            missing.remove(field);
            switch (field) {
              case "format" -> at.require(at.text().equals(FORMAT), "format is not " + FORMAT);
              case "format_version" ->
                  at.require(
                      at.number() == VERSION,
                      "this pep reads version 2 of a model's certificate; use the pep that wrote it");
              case "kind" -> at.require(at.text().equals("model"), "kind is not model");
              case "description" -> description = at.text();
              case "question" -> question = QuestionJson.read(at);
              case "upper" -> upper = at.number();
              case "fractions" -> at.fields(number -> fraction(at, number));
              case "equations" -> equations = at.list(ExactForm.MOST_ORDER, at::text);
              case "multipliers" -> at.fields(row -> weight(at, row));
              case "null_directions" ->
                  directions = at.list(ExactForm.MOST_ORDER, () -> vector(at));
              case "model" -> at.skip();
              default -> throw at.unknown(field, "question, " + Messages.list(FIELDS));
            }
          });
      at.require(missing.isEmpty(), "it has no " + Messages.list(missing));
    }

    private void fraction(Cursor at, String number) {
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

    private static Sparse vector(Cursor at) {
      Sparse vector = new Sparse();
      at.fields(
          index -> {
            at.require(index.matches("0|[1-9][0-9]{0,3}"), "the name of this field is no index");
            vector.add(Integer.parseInt(index), exact(at));
          });
      return vector;
    }

    private static Rational exact(Cursor at) {
      return at.isText()
          ? Rational.parse(at.text()).orElseThrow(() -> at.error("this is no fraction like -7/3"))
          : Rational.of(at.number());
    }
  }
}
