package org.silverpep.internal.modelfile;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;

/** Stands at one value of a JSON text. Each refusal names the line and the path of that value. */
public final class Cursor {
  /** The deepest nesting of arrays and objects. A model inside a certificate has 9 levels. */
  public static final int MOST_DEPTH = 16;

  /** The most characters in a name or a number. */
  static final int MOST_CHARACTERS = 200;

  /** Room for an exact fraction of a certificate. */
  private static final int LONGEST_STRING = 100_000;

  private static final Pattern ZERO = Pattern.compile("-?[0.]+([eE].*)?");

  private final JsonParser json;

  private Cursor(JsonParser json) {
    this.json = json;
  }

  /** Passes a text's only value to a reader, which must read or skip all of it. */
  public static void read(String text, Consumer<Cursor> reader) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(MOST_DEPTH)
                    .maxNumberLength(MOST_CHARACTERS)
                    .maxStringLength(LONGEST_STRING)
                    .build())
            .build();
    try (JsonParser json = factory.createParser(text)) {
      Cursor cursor = new Cursor(json);
      if (cursor.next() == null) {
        throw new IllegalArgumentException("it is empty");
      }
      reader.accept(cursor);
      cursor.require(cursor.next() == null, "something follows the end of the JSON");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads an object. The reader gets each field's name, with this at the field's value. */
  public void fields(Consumer<String> reader) {
    expect(JsonToken.START_OBJECT, "an object");
    while (next() == JsonToken.FIELD_NAME) {
      String name = token();
      next();
      reader.accept(name);
    }
  }

  /** Reads an array of at most so many items, one by one. */
  public <T> List<T> list(int most, Supplier<T> item) {
    expect(JsonToken.START_ARRAY, "an array");
    List<T> items = new ArrayList<>();
    while (next() != JsonToken.END_ARRAY) {
      if (items.size() == most) {
        throw error("this array may have at most " + most + " items");
      }
      items.add(item.get());
    }
    return items;
  }

  /** Enters an array of a fixed shape, such as "[weight, vector]", and moves to its first item. */
  public void open(String shape) {
    expect(JsonToken.START_ARRAY, shape);
    advance(shape);
  }

  /** Moves to the next item of an array of a fixed shape. */
  public void advance(String shape) {
    if (next() == JsonToken.END_ARRAY) {
      throw error("this has too few items for " + shape);
    }
  }

  /** Leaves an array of a fixed shape. */
  public void close(String shape) {
    if (next() != JsonToken.END_ARRAY) {
      throw error("this is one item too many for " + shape);
    }
  }

  /** Passes over the value. */
  public void skip() {
    int depth = json.currentToken().isStructStart() ? 1 : 0;
    while (depth > 0) {
      JsonToken token = Objects.requireNonNull(next());
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  /** Returns whether the value is null. */
  public boolean isNull() {
    return json.hasToken(JsonToken.VALUE_NULL);
  }

  /** Returns whether the value is a string. */
  public boolean isText() {
    return json.hasToken(JsonToken.VALUE_STRING);
  }

  /** Returns a string. */
  public String text() {
    expect(JsonToken.VALUE_STRING, "a string");
    return token();
  }

  /** Returns true or false. */
  public boolean flag() {
    if (!json.currentToken().isBoolean()) {
      throw unexpected("true or false");
    }
    return json.hasToken(JsonToken.VALUE_TRUE);
  }

  /** Returns the double nearest to a number. */
  public double number() {
    if (!json.currentToken().isNumeric()) {
      throw unexpected("a number");
    }
    double value;
    try {
      value = json.getDoubleValue();
    } catch (IOException e) {
      throw malformed(e);
    }
    boolean underflows =
        value == 0
            && json.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
            && !ZERO.matcher(token()).matches();
    if (!Double.isFinite(value) || underflows) {
      throw error(Messages.quote(token()) + " is outside the range of a double");
    }
    return value;
  }

  /** Returns a whole number from 0 to the most; {@code what} says what it counts or names. */
  public int whole(String what, int most) {
    double value = number();
    if (value != Math.rint(value) || value < 0 || value > most) {
      throw error(
          what
              + " is "
              + token()
              + (most < 0
                  ? ", but there are none here"
                  : ", but must be a whole number from 0 to " + most));
    }
    return (int) value;
  }

  /** Refuses the value unless something holds. */
  public void require(boolean holds, String otherwise) {
    if (!holds) {
      throw error(otherwise);
    }
  }

  /** Returns a field's value, or refuses the object that has just been read if it had none. */
  public <T> T required(String field, @Nullable T value) {
    if (value == null) {
      throw error("the field '" + field + "' is missing");
    }
    return value;
  }

  /** Returns the refusal of a field. */
  public IllegalArgumentException unknown(String field, String known) {
    return error("unknown field " + Messages.quote(field) + "; the fields here are " + known);
  }

  /** Returns a refusal with its place. */
  public IllegalArgumentException error(String reason) {
    return error(json.currentTokenLocation(), reason);
  }

  private IllegalArgumentException error(JsonLocation place, String reason) {
    String path = json.getParsingContext().pathAsPointer().toString();
    return new IllegalArgumentException(
        "line "
            + place.getLineNr()
            + ", column "
            + place.getColumnNr()
            + (path.isEmpty() ? "" : ", at " + Messages.quote(path))
            + ": "
            + reason);
  }

  private void expect(JsonToken token, String what) {
    if (!json.hasToken(token)) {
      throw unexpected(what);
    }
  }

  private IllegalArgumentException unexpected(String what) {
    return error("expected " + what + ", and found " + Messages.quote(token()));
  }

  private @Nullable JsonToken next() {
    try {
      return json.nextToken();
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  private String token() {
    try {
      return json.getText();
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  private IllegalArgumentException malformed(IOException e) {
    String said = e instanceof JsonProcessingException known ? known.getOriginalMessage() : "";
    String reason;
    if (e instanceof StreamConstraintsException) {
      reason =
          said.contains("nesting")
              ? "it is nested more than " + MOST_DEPTH + " deep"
              : "a number, name or string is too long";
    } else if (e instanceof JsonEOFException || said.contains("end-of-input")) {
      reason = "it is cut short";
    } else if (said.startsWith("Duplicate")) {
      reason = "a field is repeated";
    } else {
      reason =
          "it is not JSON: "
              + Messages.oneLine(said.replaceFirst("(?s)( \\(code|: ).*", "").replace("(", ""));
    }
    return error(json.currentLocation(), reason);
  }
}
