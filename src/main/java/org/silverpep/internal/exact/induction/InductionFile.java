package org.silverpep.internal.exact.induction;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.silverpep.internal.exact.ExactRateFormat;
import org.silverpep.internal.exact.Surd;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.json.JsonWriter.Tall;

/** The proof for every k as JSON. A polynomial is a list of terms [i, j, "c"], for c ε^i η^j. */
public final class InductionFile {
  public static final String KIND = "silver-all";

  private static final String TERM = "[power of epsilon, power of eta, coefficient]";
  private static final int MOST_POWER = 6;
  private static final int MOST_BITS = 256;
  private static final int MOST_INEQUALITIES = 100;

  private final ExactRateFormat.SurdReader numbers = new ExactRateFormat.SurdReader(MOST_BITS);
  private final Map<String, Laurent> invariant = new LinkedHashMap<>();
  private final Map<String, Map<String, Laurent>> identities = new LinkedHashMap<>();

  private InductionFile() {}

  /** Returns the proof that comes with the program, without verifying it. */
  public static InductionProof stored() {
    try (InputStream in = InductionFile.class.getResourceAsStream(KIND + ".json")) {
      return parse(new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the text of a file, without verifying it. */
  public static InductionProof parse(String text) {
    InductionFile file = new InductionFile();
    ExactRateFormat.read(text, KIND, List.of("rate", "invariant", "identities"), file::field);
    return new InductionProof(file.invariant, file.identities);
  }

  private void field(Cursor at, String field) {
    switch (field) {
      case "rate" ->
          at.require(
              at.text().equals(InductionProof.FORMULA),
              "this kind of proof is of the rate " + InductionProof.FORMULA);
      case "invariant" ->
          ExactRateFormat.fields(
              at, InductionProof.COEFFICIENTS, name -> invariant.put(name, polynomial(at)));
      default ->
          ExactRateFormat.fields(
              at, InductionProof.IDENTITIES, name -> identities.put(name, weights(at)));
    }
  }

  private Map<String, Laurent> weights(Cursor at) {
    Map<String, Laurent> weights = new LinkedHashMap<>();
    at.fields(
        name -> {
          at.require(name.matches("[\\w(),*]{1,20}"), "this is no name like f(b1,G2)");
          at.require(
              weights.size() < MOST_INEQUALITIES,
              "an identity has at most " + MOST_INEQUALITIES + " inequalities");
          weights.put(name, polynomial(at));
        });
    return weights;
  }

  private Laurent polynomial(Cursor at) {
    Map<Laurent.Powers, Surd> terms = new LinkedHashMap<>();
    at.items(
        Integer.MAX_VALUE,
        () -> {
          at.open(TERM);
          int epsilon = power(at);
          at.advance(TERM);
          int eta = power(at);
          at.advance(TERM);
          Surd earlier = terms.put(new Laurent.Powers(epsilon, eta), numbers.read(at));
          at.require(earlier == null, "these powers have a term already");
          at.close(TERM);
        });
    return new Laurent(terms);
  }

  private static int power(Cursor at) {
    double power = at.number();
    at.require(
        power == Math.rint(power) && power >= -2 && power <= MOST_POWER,
        "a power is a whole number from -2 to " + MOST_POWER);
    return (int) power;
  }

  /** Returns the text of the file. */
  public static String text(InductionProof proof) {
    JsonObject identities = new JsonObject();
    proof.identities().forEach((name, weights) -> identities.put(name, polynomials(weights)));
    return JsonWriter.file(
        new Tall(
            ExactRateFormat.header(KIND)
                .put("rate", InductionProof.FORMULA)
                .put("invariant", polynomials(proof.invariant()))
                .put("identities", new Tall(identities))));
  }

  private static Tall polynomials(Map<String, Laurent> named) {
    JsonObject all = new JsonObject();
    named.forEach(
        (name, polynomial) -> {
          List<List<Object>> terms = new ArrayList<>();
          polynomial
              .terms()
              .forEach((p, c) -> terms.add(List.of(p.epsilon(), p.eta(), c.toString())));
          all.put(name, new Tall(terms));
        });
    return new Tall(all);
  }
}
