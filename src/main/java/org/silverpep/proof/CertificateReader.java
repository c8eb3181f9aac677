package org.silverpep.proof;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.form.PeriodProofFile;
import org.silverpep.internal.exact.form.ProofFile;
import org.silverpep.internal.exact.induction.InductionFile;
import org.silverpep.internal.exact.line.LineFile;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.io.TextInput;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.MalformedJson;

/** Reads a certificate. An unknown or repeated field is refused, as it could mislead a reader. */
final class CertificateReader {
  private static final int MOST_MEGABYTES = 128;
  private static final String POINT = "(\\*|0|[1-9][0-9]{0,8})";
  private static final Pattern NAME = Pattern.compile("([fh])\\(" + POINT + "," + POINT + "\\)");
  private static final String FIELDS =
      "format, format_version, kind, method, class, metric, initial, L, mu, R, delta, steps, upper, bound and multipliers";

  private final Map<String, String> words = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();
  private Claim.@Nullable Method method;
  private Claim.@Nullable Metric metric;
  private Claim.@Nullable Initial initial;
  private List<Double> steps = List.of();
  private @Nullable List<Multiplier> multipliers;

  private CertificateReader() {}

  static Proof read(Path file) {
    String text = TextInput.read(file, MOST_MEGABYTES);
    try {
      return parse(text);
    } catch (MalformedJson e) {
      throw Messages.at(file.toString(), foreign(e.getMessage()));
    } catch (IllegalArgumentException e) {
      throw Messages.at(file.toString(), e);
    }
  }

  private static Proof parse(String text) {
    expect(
        Cursor.peek(text, "format").equals(Optional.of(CertificateWriter.FORMAT)),
        "format is not " + CertificateWriter.FORMAT);
    if (Cursor.peek(text, "kind").equals(Optional.of("model"))) {
      return ModelCertificate.parse(text);
    }
    if (Cursor.peek(text, "kind").equals(Optional.of(PeriodProofFile.KIND))) {
      return ContractionCertificate.parse(text);
    }
    // Only these have a rate, so one with a damaged kind is still told what is wrong with it.
    if (List.of(LineFile.KIND, InductionFile.KIND).contains(Cursor.peek(text, "kind").orElse(""))
        || (Cursor.peek(text, "format_version").equals(Optional.of("3"))
            && Cursor.peek(text, "rate").isPresent())) {
      return TightCertificate.parse(text);
    }
    CertificateReader reader = new CertificateReader();
    try {
      Cursor.read(text, at -> at.fields(name -> reader.field(at, name)));
    } catch (IllegalArgumentException e) {
      throw Messages.at("not a certificate that this pep reads", e);
    }
    return reader.certificate();
  }

  private void field(Cursor at, String name) {
    switch (name) {
      case "format", "kind", "class" -> words.put(name, at.text());
      case "method" -> method = at.choice(List.of(Claim.Method.values()));
      case "metric" -> metric = at.choice(List.of(Claim.Metric.values()));
      case "initial" -> initial = at.choice(List.of(Claim.Initial.values()));
      case "format_version" -> {
        at.require(
            at.number() == CertificateWriter.VERSION || at.number() == ProofFile.VERSION,
            "format_version is "
                + Messages.quote(at.token())
                + ", but this pep reads versions 1 and 2; use the pep that wrote the file");
        numbers.put(name, at.number());
      }
      case "L", "mu", "R", "delta", "upper", "bound" -> numbers.put(name, at.number());
      case "steps" -> steps = at.list(Limits.MOST_STEPS, at::number);
      case "multipliers" -> multipliers = multipliers(at);
      default -> throw at.unknown(name, FIELDS);
    }
  }

  private Proof certificate() {
    if (number("format_version") == ProofFile.VERSION) {
      expect(
          CertificateWriter.POLYNOMIAL.equals(words.get("kind")),
          "kind is not model or polynomial, as version 2 needs");
      expect("quadratic".equals(words.get("class")), "class is not quadratic");
      expect(multipliers == null, "a polynomial has no multipliers");
      return new QuadraticCertificate(claim());
    }
    expect(!words.containsKey("kind"), "version 1 has no field kind");
    expect("smooth".equals(words.get("class")), "class is not smooth");
    return new Certificate(claim(), required("multipliers", multipliers));
  }

  private Claim claim() {
    return new Claim(
        required("method", method),
        required("metric", metric),
        required("initial", initial),
        number("L"),
        number("mu"),
        number("R"),
        number("delta"),
        steps,
        number("upper"),
        number("bound"));
  }

  private static List<Multiplier> multipliers(Cursor at) {
    List<Multiplier> rows = new ArrayList<>();
    at.fields(
        field -> {
          Matcher name = NAME.matcher(field);
          if (!name.matches()) {
            throw at.error(Messages.quote(field) + " is not a name like f(3,7) or h(*,2)");
          }
          rows.add(
              new Multiplier(
                  name.group(1).charAt(0),
                  point(name.group(2)),
                  point(name.group(3)),
                  at.number()));
          Limits.requireCount("multipliers", rows.size(), Limits.MOST_MULTIPLIERS);
        });
    return rows;
  }

  private static int point(String text) {
    return text.equals("*") ? Multiplier.MINIMISER : Integer.parseInt(text);
  }

  private double number(String name) {
    return required(name, numbers.get(name));
  }

  private static <T> T required(String name, @Nullable T value) {
    if (value == null) {
      throw foreign("it has no " + name);
    }
    return value;
  }

  private static void expect(boolean holds, String otherwise) {
    if (!holds) {
      throw foreign(otherwise);
    }
  }

  private static IllegalArgumentException foreign(@Nullable String reason) {
    return new IllegalArgumentException(
        "not a certificate: " + reason + "; write one with pep rate --certificate FILE");
  }
}
