package org.silverpep.internal.exact.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    JsonObject file =
        new JsonObject()
            .put("format", FORMAT)
            .put("format_version", VERSION)
            .put("kind", "model")
            .put("description", description);
    if (question != null) {
      file.put("question", new Tall(question.json()));
    }
    file.put("upper", proof.upper()).put("fractions", ProofJson.fractions(proof.fractions()));
    ProofJson.put(proof.derivation(), file);
    return JsonWriter.file(new Tall(file.put("model", ModelFile.document(proof.form()))));
  }

  /** Reads the text of a file, without verifying it. */
  public static ProofFile parse(String text) {
    Reader reader = new Reader();
    Cursor.read(text, reader::read);
    Form form = ModelFile.parseField(text, "model").form();
    Derivation derivation = reader.parts.derivation();
    ExactForm.requireAffordable(form);
    return new ProofFile(
        new FormProof(
            form,
            reader.upper,
            reader.fractions,
            derivation.equations(),
            derivation.weights(),
            derivation.nullDirections()),
        reader.description,
        reader.question);
  }

  private static final class Reader {
    final ProofJson parts = new ProofJson();
    Map<Double, Rational> fractions = Map.of();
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
              case "fractions" -> fractions = ProofJson.fractions(at);
              case "equations", "multipliers", "null_directions" -> parts.read(at, field);
              case "model" -> at.skip();
              default -> throw at.unknown(field, "question, " + Messages.list(FIELDS));
            }
          });
      at.require(missing.isEmpty(), "it has no " + Messages.list(missing));
    }
  }
}
