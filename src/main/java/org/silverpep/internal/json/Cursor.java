package org.silverpep.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;

/** Stands at one value of a JSON text. Each refusal names the line and the path of that value. */
public final class Cursor {
  /** The deepest nesting of arrays and objects. A model inside a certificate has 9 levels. */
  public static final int MOST_DEPTH = 16;

  /** Room for every digit of a double. */
  private static final int LONGEST_NUMBER = 1000;

  /** Room for an exact fraction of a certificate. */
  private static final int LONGEST_STRING = 100_000;

  private static final Pattern ZERO = Pattern.compile("-?[0.]+([eE].*)?");

  private final JsonParser json;

  private Cursor(JsonParser json) {
    this.json = json;
  }

  /** Passes a text's only value to a reader, which must read or skip all of it. */
  public static void read(String text, Consumer<Cursor> reader) {
    try (JsonParser json = strict(MOST_DEPTH, LONGEST_STRING).createParser(text)) {
      new Cursor(json).only(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads a request in UTF-8, whose strings may have any length. Only here does {@link #offset}
   * count.
   */
  public static void read(byte[] request, Consumer<Cursor> reader) {
    JsonFactory factory = strict(StreamReadConstraints.DEFAULT_MAX_DEPTH, Integer.MAX_VALUE);
    try (JsonParser json = factory.createParser(request)) {
      new Cursor(json).only(reader);
    } catch (CharConversionException e) {
      throw new MalformedJson(MalformedJson.Fault.SYNTAX, 1, "it is not in UTF-8");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Reads what people write as JSON: with single quotes, bare names, comments, trailing commas, NaN
   * and repeated names. There may be several values in a row, as in JSON Lines.
   */
  public static <T> List<T> readLeniently(String text, int depth, Function<Cursor, T> reader) {
    JsonFactory factory =
        factory(depth, StreamReadConstraints.DEFAULT_MAX_STRING_LEN)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();
    try (JsonParser json = factory.createParser(text)) {
      Cursor at = new Cursor(json);
      List<T> values = new ArrayList<>();
      while (at.next() != null) {
        values.add(reader.apply(at));
      }
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns one field of a text's object as it is written, such as its "format", and reads no
   * further. It is empty if there is no such field, or no object.
   */
  public static Optional<String> peek(String text, String field) {
    try (JsonParser json = strict(MOST_DEPTH, LONGEST_STRING).createParser(text)) {
      Cursor at = new Cursor(json);
      if (at.next() == JsonToken.START_OBJECT) {
        while (at.next() == JsonToken.FIELD_NAME) {
          String name = at.token();
          at.next();
          if (name.equals(field)) {
            return Optional.of(at.token());
          }
          at.skip();
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonFactory strict(int depth, int longestString) {
    return factory(depth, longestString)
        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
        .build();
  }

  private static JsonFactoryBuilder factory(int depth, int longestString) {
    return new JsonFactoryBuilder()
        .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
        .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(depth)
                .maxNumberLength(LONGEST_NUMBER)
                .maxStringLength(longestString)
                .build());
  }

  private void only(Consumer<Cursor> reader) {
    if (next() == null) {
      throw new MalformedJson(MalformedJson.Fault.CUT_SHORT, 1, "it is empty");
    }
    reader.accept(this);
    if (next() != null) {
      throw new MalformedJson(
          MalformedJson.Fault.GOES_ON,
          line(),
          placed(json.currentTokenLocation(), "something follows the end of the JSON"));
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

  /** Reads an array of at most so many items. The reader runs with this at each item. */
  public void items(int most, Runnable reader) {
    expect(JsonToken.START_ARRAY, "an array");
    for (int count = 0; next() != JsonToken.END_ARRAY; count++) {
      if (count == most) {
        throw error("this array may have at most " + most + " items");
      }
      reader.run();
    }
  }

  /** Returns an array of at most so many items, read one by one. */
  public <T> List<T> list(int most, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    items(most, () -> items.add(item.get()));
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

  /** Returns whether the value is a number. */
  public boolean isNumber() {
    return json.currentToken().isNumeric();
  }

  /** Returns whether the value is true or false. */
  public boolean isFlag() {
    return json.currentToken().isBoolean();
  }

  /** Returns whether the value is an array. */
  public boolean isArray() {
    return json.hasToken(JsonToken.START_ARRAY);
  }

  /** Returns whether the value is an object. */
  public boolean isObject() {
    return json.hasToken(JsonToken.START_OBJECT);
  }

  /** Returns the line of the value, from 1. */
  public int line() {
    return json.currentTokenLocation().getLineNr();
  }

  /**
   * Returns where the value starts in a request, or its last bracket once it has been read. It is
   * negative unless the bytes are UTF-8.
   */
  public int offset() {
    return (int) json.currentTokenLocation().getByteOffset();
  }

  /** Returns the choice that a string names, as {@link JsonWriter} writes it. */
  public <E extends Enum<E>> E choice(List<E> choices) {
    List<String> labels = choices.stream().map(JsonWriter::label).toList();
    int position = labels.indexOf(text());
    if (position < 0) {
      throw error(Messages.quote(text()) + " is not one of " + String.join(", ", labels));
    }
    return choices.get(position);
  }

  /** Returns a string. */
  public String text() {
    expect(JsonToken.VALUE_STRING, "a string");
    return token();
  }

  /** Returns true or false. */
  public boolean flag() {
    if (!isFlag()) {
      throw unexpected("true or false");
    }
    return json.hasToken(JsonToken.VALUE_TRUE);
  }

  /** Returns the double nearest to a number. */
  public double number() {
    if (!isNumber()) {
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
    return new IllegalArgumentException(placed(json.currentTokenLocation(), reason));
  }

  private String placed(JsonLocation place, String reason) {
    String path = json.getParsingContext().pathAsPointer().toString();
    return "line "
        + place.getLineNr()
        + ", column "
        + place.getColumnNr()
        + (path.isEmpty() ? "" : ", at " + Messages.quote(path))
        + ": "
        + reason;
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

  /** Returns the text of a string, or else the value's first token as it is written. */
  public String token() {
    try {
      return json.getText();
    } catch (IOException e) {
      throw malformed(e);
    }
  }

  private MalformedJson malformed(IOException e) {
    String said = e instanceof JsonProcessingException known ? known.getOriginalMessage() : "";
    MalformedJson.Fault fault = MalformedJson.Fault.SYNTAX;
    String reason;
    if (e instanceof StreamConstraintsException) {
      fault = MalformedJson.Fault.PAST_A_LIMIT;
      reason =
          said.contains("nesting")
              ? "it is nested more than "
                  + json.streamReadConstraints().getMaxNestingDepth()
                  + " deep"
              : "a number, name or string is too long";
    } else if (e instanceof JsonEOFException || said.contains("end-of-input")) {
      fault = MalformedJson.Fault.CUT_SHORT;
      reason = "it is cut short";
    } else if (said.startsWith("Duplicate")) {
      reason = "a field is repeated";
    } else {
      reason =
          "it is not JSON: "
              + Messages.oneLine(said.replaceFirst("(?s)( \\(code|: ).*", "").replace("(", ""));
    }
    JsonLocation place = json.currentLocation();
    return new MalformedJson(fault, place.getLineNr(), placed(place, reason));
  }
}
