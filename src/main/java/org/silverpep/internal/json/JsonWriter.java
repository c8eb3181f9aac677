package org.silverpep.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value as JSON in ASCII, with every double at full precision. A value is a {@link
 * JsonObject}, a list, an array of doubles or of such arrays, a string, an enum, a number, a
 * boolean or null. A double that is not finite is written as null.
 */
public final class JsonWriter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** An object or a list that {@link #file} writes with one item to a line. */
  public record Tall(Object value) {}

  /** A value that is JSON already. */
  public record Verbatim(String json) {}

  private JsonWriter() {}

  /** Returns a value on one line, with no spaces and no line end. */
  public static String line(Object value) {
    return text(value, null);
  }

  /** Writes a document with one field to a line. */
  public static void indented(Object document, Writer out) throws IOException {
    write(document, new DefaultPrettyPrinter(), out);
    out.write('\n');
  }

  /** Returns a document with one field to a line. */
  public static String indented(Object document) {
    return text(document, new DefaultPrettyPrinter()) + "\n";
  }

  /** Returns a document in which only what is {@link Tall} takes several lines. */
  public static String file(Object document) {
    return text(document, new FileLayout()) + "\n";
  }

  /** Returns a finite number as a value that is written with no ".0" if it is whole. */
  public static Number shortest(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return (long) value;
    }
    return value;
  }

  static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static String text(Object value, @Nullable PrettyPrinter layout) {
    StringWriter out = new StringWriter();
    try {
      write(value, layout, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static void write(Object value, @Nullable PrettyPrinter layout, Writer out)
      throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(layout)) {
      write(value, json);
    }
  }

  private static void write(@Nullable Object marked, JsonGenerator json) throws IOException {
    Object value = marked instanceof Tall tall ? tall.value() : marked;
    if (value instanceof JsonObject object) {
      json.writeStartObject(marked);
      for (var field : object.values().entrySet()) {
        json.writeFieldName(field.getKey());
        write(field.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray(marked);
      for (Object item : items) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      json.writeStartArray(marked);
      for (double number : numbers) {
        write(number, json);
      }
      json.writeEndArray();
    } else if (value instanceof double[][] rows) {
      write(Arrays.asList(rows), json);
    } else if (value instanceof Double number) {
      write(number.doubleValue(), json);
    } else if (value instanceof Enum<?> choice) {
      json.writeString(label(choice));
    } else if (value instanceof Verbatim verbatim) {
      json.writeRawValue(verbatim.json());
    } else {
      json.writeObject(value);
    }
  }

  private static void write(double number, JsonGenerator json) throws IOException {
    if (Double.isFinite(number)) {
      json.writeNumber(number);
    } else {
      json.writeNull();
    }
  }
}
