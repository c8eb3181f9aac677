package org.silverpep.internal.modelfile;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Locale;

/** Pieces of JSON in ASCII, for files that are laid out one item to a line. */
public final class JsonText {
  private JsonText() {}

  /** Returns a string. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
      quoted.append(c < 127 ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c));
    }
    return quoted.append('"').toString();
  }

  /** Returns a number that reads back as the same double. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a coefficient of the model overflows a double");
    }
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }

  /** Returns a field. */
  public static String field(String name, Object value) {
    return quote(name) + ": " + value;
  }

  /** Returns an object on one line. */
  public static String object(List<String> fields) {
    return "{" + String.join(", ", fields) + "}";
  }

  /** Returns an array or an object with one item to a line, between these two brackets. */
  public static String block(String brackets, List<String> items) {
    String body = String.join(",\n", items).replace("\n", "\n  ");
    return items.isEmpty()
        ? brackets
        : brackets.charAt(0) + "\n  " + body + "\n" + brackets.charAt(1);
  }
}
