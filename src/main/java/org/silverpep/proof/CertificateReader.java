package org.silverpep.proof;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.TextInput;

/** Reads a certificate. An unknown or repeated field is refused, as it could mislead a reader. */
final class CertificateReader {
  private static final int MOST_MEGABYTES = 128;
  private static final String POINT = "(\\*|0|[1-9][0-9]{0,8})";
  private static final Pattern NAME = Pattern.compile("([fh])\\(" + POINT + "," + POINT + "\\)");
  private static final Pattern ZERO = Pattern.compile("-?[0.]+([eE].*)?");
  private static final String FIX = "; write one with pep rate --certificate FILE";

  private final JsonParser json;
  private final Map<String, String> words = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();
  private final List<Double> steps = new ArrayList<>();
  private final List<Multiplier> multipliers = new ArrayList<>();

  private CertificateReader(JsonParser json) {
    this.json = json;
  }

  static Proof read(Path file) {
    String text = TextInput.read(file, MOST_MEGABYTES);
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser json = factory.createParser(text)) {
      return isOfModel(factory, text)
          ? ModelCertificate.parse(text)
          : new CertificateReader(json).certificate();
    } catch (IOException e) {
      throw new IllegalArgumentException(
          file + ": not a certificate: it is cut short, is not JSON or repeats a name" + FIX, e);
    } catch (IllegalArgumentException e) {
      throw Messages.at(file.toString(), e);
    }
  }

  private static boolean isOfModel(JsonFactory factory, String text) throws IOException {
    try (JsonParser json = factory.createParser(text)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        if (name.equals("kind")) {
          return json.getText().equals("model");
        }
        json.skipChildren();
      }
      return false;
    }
  }

  private Proof certificate() throws IOException {
    expect(json.nextToken() == JsonToken.START_OBJECT, "it is not a JSON object");
    boolean hasMultipliers = false;
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      switch (name) {
        case "format", "kind", "method", "class", "metric", "initial" -> {
          expect(value == JsonToken.VALUE_STRING, name + " is not text");
          words.put(name, json.getText());
        }
        case "format_version" -> readVersion();
        case "L", "mu", "R", "delta", "upper", "bound" -> numbers.put(name, readNumber(name));
        case "steps" -> readSteps();
        case "multipliers" -> {
          readMultipliers();
          hasMultipliers = true;
        }
        default -> throw foreign("it has the unknown field " + Messages.quote(name));
      }
    }
    expect(json.nextToken() == null, "something follows its end");
    expect(
        CertificateWriter.FORMAT.equals(words.get("format")),
        "format is not " + CertificateWriter.FORMAT);
    expect(numbers.containsKey("format_version"), "it has no format_version");
    if (number("format_version") == ProofFile.VERSION) {
      expect(
          CertificateWriter.POLYNOMIAL.equals(words.get("kind")),
          "kind is not model or polynomial, as version 2 needs");
      expect("quadratic".equals(words.get("class")), "class is not quadratic");
      expect(!hasMultipliers, "a polynomial has no multipliers");
      return new QuadraticCertificate(claim());
    }
    expect(!words.containsKey("kind"), "version 1 has no field kind");
    expect("smooth".equals(words.get("class")), "class is not smooth");
    expect(hasMultipliers, "it has no multipliers");
    return new Certificate(claim(), multipliers);
  }

  private Claim claim() {
    return new Claim(
        choice("method", Claim.Method.values()),
        choice("metric", Claim.Metric.values()),
        choice("initial", Claim.Initial.values()),
        number("L"),
        number("mu"),
        number("R"),
        number("delta"),
        steps,
        number("upper"),
        number("bound"));
  }

  private void readVersion() throws IOException {
    double version = readNumber("format_version");
    if (version != CertificateWriter.VERSION && version != ProofFile.VERSION) {
      throw new IllegalArgumentException(
          "format_version is "
              + Messages.quote(json.getText())
              + ", but this pep reads versions 1 and 2; use the pep that wrote the file");
    }
    numbers.put("format_version", version);
  }

  private void readSteps() throws IOException {
    expect(json.currentToken() == JsonToken.START_ARRAY, "steps is not a list");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      steps.add(readNumber("a step"));
      Limits.requireCount("steps", steps.size(), Limits.MOST_STEPS);
    }
  }

  private void readMultipliers() throws IOException {
    expect(json.currentToken() == JsonToken.START_OBJECT, "multipliers is not an object");
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      Matcher name = NAME.matcher(json.currentName());
      if (!name.matches()) {
        throw foreign(Messages.quote(json.currentName()) + " is not a name like f(3,7) or h(*,2)");
      }
      json.nextToken();
      multipliers.add(
          new Multiplier(
              name.group(1).charAt(0),
              point(name.group(2)),
              point(name.group(3)),
              readNumber(name.group())));
      Limits.requireCount("multipliers", multipliers.size(), Limits.MOST_MULTIPLIERS);
    }
  }

  private static int point(String text) {
    return text.equals("*") ? Multiplier.MINIMISER : Integer.parseInt(text);
  }

  private double readNumber(String name) throws IOException {
    expect(json.hasCurrentToken() && json.currentToken().isNumeric(), name + " is not a number");
    String text = json.getText();
    double value = Double.parseDouble(text);
    expect(
        Double.isFinite(value) && (value != 0 || ZERO.matcher(text).matches()),
        name + " is outside the range of a double");
    return value;
  }

  private double number(String name) {
    Double value = numbers.get(name);
    if (value == null) {
      throw foreign("it has no " + name);
    }
    return value;
  }

  private <E extends Enum<E>> E choice(String name, E[] choices) {
    List<String> labels = Arrays.stream(choices).map(CertificateWriter::label).toList();
    int position = labels.indexOf(words.getOrDefault(name, ""));
    expect(position >= 0, name + " is not one of " + String.join(", ", labels));
    return choices[position];
  }

  private static void expect(boolean holds, String otherwise) {
    if (!holds) {
      throw foreign(otherwise);
    }
  }

  private static IllegalArgumentException foreign(String reason) {
    return new IllegalArgumentException("not a certificate: " + reason + FIX);
  }
}
