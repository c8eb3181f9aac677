package org.silverpep.internal.input.method;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Input;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.MalformedJson;

/** The content of a method file, read strictly. */
public final class MethodJson {
  /** The value of the field {@code format}. */
  public static final String FORMAT = "silverpep-method";

  /** The newest version. */
  public static final int VERSION = 1;

  private static final String FIELDS =
      "format, format_version, schedule, n, matrix, momentum_form and notes";

  private @Nullable List<double[][]> tables;
  private @Nullable Integer n;
  private final Map<String, double[]> momentumForm = new HashMap<>();

  private MethodJson() {}

  /** Reads a file, if it says that it is a method file. */
  public static Optional<MethodJson> read(Input input) {
    // The zeros are those of UTF-16.
    if (!new String(input.bytes(), StandardCharsets.ISO_8859_1)
        .replace("\0", "")
        .contains(FORMAT)) {
      return Optional.empty();
    }
    String text;
    try {
      text = input.text();
    } catch (IllegalArgumentException binary) {
      return Optional.empty();
    }
    if (!text.contains('"' + FORMAT + '"')) {
      return Optional.empty();
    }
    MethodJson file = new MethodJson();
    try {
      Cursor.read(text, file::read);
    } catch (MalformedJson e) {
      throw new IllegalArgumentException("not a method file: " + e.getMessage(), e);
    }
    return Optional.of(file);
  }

  private void read(Cursor at) {
    Map<String, String> stated = new HashMap<>();
    at.fields(
        name -> {
          switch (name) {
            case "format", "schedule" -> stated.put(name, at.text());
            case "format_version" -> {
              stated.put(name, at.token());
              at.require(
                  at.number() == VERSION,
                  "this pep reads method files of version " + VERSION + "; update it");
            }
            case "n" -> n = at.whole("n", MatrixJson.MOST);
            case "matrix" -> tables = MatrixJson.read(at);
            case "momentum_form" -> at.fields(weight -> readMomentum(at, weight));
            case "notes" -> at.skip();
            default -> throw at.unknown(name, FIELDS);
          }
        });
    at.require(FORMAT.equals(stated.get("format")), "its format is not " + Messages.quote(FORMAT));
    at.required("format_version", stated.get("format_version"));
    int rows = at.required("matrix", tables).get(0).length;
    at.require(n == null || n == rows, "n is " + n + ", but the matrix has " + rows + " rows");
  }

  private void readMomentum(Cursor at, String name) {
    switch (name) {
      case "a", "b", "c", "d" -> momentumForm.put(name, MatrixJson.row(at));
      case "recurrence", "error" -> at.skip();
      default -> throw at.unknown(name, "recurrence, a, b, c, d and error");
    }
  }

  /** Returns the tables, as {@link MatrixJson#read} does. */
  public List<double[][]> tables() {
    return Objects.requireNonNull(tables);
  }

  /** Returns the weights of the momentum form that the file shows, by their names. */
  public Map<String, double[]> momentumForm() {
    return momentumForm;
  }
}
