package org.silverpep.internal.exact.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.RepeatedForm;
import org.silverpep.internal.form.file.ModelFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.json.JsonWriter.Tall;
import org.silverpep.internal.run.Deadline;

/**
 * The certificate of a repeated period as JSON. docs/reference/formats.md gives the format.
 *
 * @param proof the period, the claim and the proof
 * @param description its writer's words, which no check covers
 * @param question the method that the model is said to be a period of, which the check covers
 * @param memory the memory of that method's state
 */
public record PeriodProofFile(
    PeriodProof proof, String description, @Nullable RateQuestion question, int memory) {
  /** The kind of these certificates. */
  public static final String KIND = "contraction";

  private static final int VERSION = 4;
  private static final List<String> FIELDS =
      List.of(
          "format",
          "format_version",
          "kind",
          "description",
          "factor",
          "upper",
          "fractions",
          "lyapunov",
          "start",
          "decrease",
          "domination",
          "model");

  /** Returns why the claim is not proved for the model and for any stated method, or nothing. */
  public Optional<String> flaw(Deadline stop) {
    if (question != null) {
      Optional<String> other =
          question
              .uncovered()
              .or(
                  () ->
                      isPeriodOf(question)
                          ? Optional.empty()
                          : Optional.of("the model is not the period of the stated method"));
      if (other.isPresent()) {
        return other;
      }
    }
    return proof.flaw(stop);
  }

  private boolean isPeriodOf(RateQuestion stated) {
    return model(MethodPeriod.of(stated, memory)).text().equals(model(proof.repeated()).text());
  }

  private static ModelFile.Described model(RepeatedForm repeated) {
    return new ModelFile.Described(repeated.form(), "", repeated.period());
  }

  /** Returns the text of the file. */
  public String text() {
    JsonObject file =
        new JsonObject()
            .put("format", ProofFile.FORMAT)
            .put("format_version", VERSION)
            .put("kind", KIND)
            .put("description", description);
    if (question != null) {
      file.put("question", new Tall(question.json())).put("memory", memory);
    }
    List<List<Object>> terms = new ArrayList<>();
    proof
        .lyapunov()
        .forEach(
            (term, weight) ->
                terms.add(
                    term.j() == Name.NONE
                        ? List.of(ProofJson.number(weight), term.i())
                        : List.of(ProofJson.number(weight), term.i(), term.j())));
    Rational factor = proof.factor();
    file.put("factor", factor == null ? null : ProofJson.number(factor))
        .put("upper", proof.upper())
        .put("fractions", ProofJson.fractions(proof.fractions()))
        .put("lyapunov", new Tall(terms));
    for (int k = 0; k < PeriodProof.CONDITIONS.size(); k++) {
      file.put(
          PeriodProof.CONDITIONS.get(k),
          new Tall(ProofJson.put(proof.conditions().get(k), new JsonObject())));
    }
    return JsonWriter.file(new Tall(file.put("model", model(proof.repeated()).document())));
  }

  /** Reads the text of a file, without verifying it. */
  public static PeriodProofFile parse(String text) {
    Reader reader = new Reader();
    Cursor.read(text, reader::read);
    RepeatedForm repeated = ModelFile.parseField(text, "model").repeated();
    ExactForm.requireAffordable(repeated.form());
    if (!repeated.period().terms().keySet().containsAll(reader.lyapunov.keySet())) {
      throw new IllegalArgumentException("lyapunov has a term that the period's state lacks");
    }
    return new PeriodProofFile(
        new PeriodProof(
            repeated,
            reader.factor,
            reader.upper,
            reader.fractions,
            reader.lyapunov,
            PeriodProof.CONDITIONS.stream().map(reader.conditions::get).toList()),
        reader.description,
        reader.question,
        reader.memory);
  }

  private static final class Reader {
    private static final String TERM = "[weight, vector, vector] or [weight, value]";

    final Map<Name, Rational> lyapunov = new LinkedHashMap<>();
    final Map<String, Derivation> conditions = new HashMap<>();
    Map<Double, Rational> fractions = Map.of();
    String description = "";
    @Nullable RateQuestion question;
    @Nullable Rational factor;
    int memory;
    double upper;

    void read(Cursor at) {
      List<String> missing = new ArrayList<>(FIELDS);
      at.fields(
          field -> {
            missing.remove(field);
            switch (field) {
              case "format" ->
                  at.require(
                      at.text().equals(ProofFile.FORMAT), "format is not " + ProofFile.FORMAT);
              case "format_version" ->
                  at.require(
                      at.number() == VERSION,
                      "this pep reads version 4 of a period's certificate; use the pep that wrote it");
              case "kind" -> at.require(at.text().equals(KIND), "kind is not " + KIND);
              case "description" -> description = at.text();
              case "question" -> question = QuestionJson.read(at);
              case "memory" -> memory = at.whole("the memory", MethodPeriod.MOST_MEMORY);
              case "factor" -> factor = at.isNull() ? null : ProofJson.exact(at);
              case "upper" -> upper = at.number();
              case "fractions" -> fractions = ProofJson.fractions(at);
              case "lyapunov" ->
                  at.items(Period.MOST_CARRIED * Period.MOST_CARRIED, () -> term(at));
              case "start", "decrease", "domination" -> conditions.put(field, derivation(at));
              case "model" -> at.skip();
              default -> throw at.unknown(field, "question, memory, " + Messages.list(FIELDS));
            }
          });
      at.require(missing.isEmpty(), "it has no " + Messages.list(missing));
    }

    private void term(Cursor at) {
      List<Rational> weight = new ArrayList<>();
      List<Integer> places = new ArrayList<>();
      at.items(
          3,
          () -> {
            if (weight.isEmpty()) {
              weight.add(ProofJson.exact(at));
            } else {
              places.add(at.whole("the place in the state", Period.MOST_CARRIED));
            }
          });
      at.require(!places.isEmpty(), "a term is " + TERM);
      Name term = Period.term(places.get(0), places.size() == 2 ? places.get(1) : Name.NONE);
      lyapunov.merge(term, weight.get(0), Rational::plus);
    }

    private static Derivation derivation(Cursor at) {
      ProofJson parts = new ProofJson();
      List<String> missing = new ArrayList<>(ProofJson.FIELDS);
      at.fields(
          field -> {
            if (!missing.remove(field)) {
              throw at.unknown(field, Messages.list(ProofJson.FIELDS));
            }
            parts.read(at, field);
          });
      at.require(missing.isEmpty(), "it has no " + Messages.list(missing));
      return parts.derivation();
    }
  }
}
