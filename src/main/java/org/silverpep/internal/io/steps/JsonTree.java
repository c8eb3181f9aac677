package org.silverpep.internal.io.steps;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.Messages;

/**
 * A JSON value that knows its line.
 *
 * @param key its name in the object that holds it, or empty
 * @param text a scalar's text
 * @param items the items of an array, or the members of an object
 */
record JsonTree(String key, int line, Shape shape, String text, List<JsonTree> items) {
  enum Shape {
    OBJECT,
    ARRAY,
    SCALAR
  }

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Arithmetic.MAX_DEPTH).build())
          .build();

  /** Parses a text; several values in a row, as in JSON Lines, become one array. */
  static JsonTree parse(String text) {
    if (text.chars().filter(c -> c == ',' || c == '{').count() > TableSteps.MAX_CELLS) {
      throw new IllegalArgumentException(
          "the JSON is larger than the limit of " + TableSteps.MAX_CELLS + " values");
    }
    try (JsonParser json = FACTORY.createParser(text)) {
      List<JsonTree> values = new ArrayList<>();
      while (json.nextToken() != null) {
        values.add(value(json, ""));
      }
      return values.size() == 1 ? values.get(0) : new JsonTree("", 1, Shape.ARRAY, "", values);
    } catch (StreamConstraintsException e) {
      throw new IllegalArgumentException(
          "the JSON nests deeper than the limit of "
              + Arithmetic.MAX_DEPTH
              + " or has a huge value",
          e);
    } catch (IOException e) {
      int line =
          e instanceof JsonProcessingException syntax && syntax.getLocation() != null
              ? syntax.getLocation().getLineNr()
              : 1;
      if (text.lines().skip(line - 1L).limit(1).anyMatch(l -> l.contains("..."))) {
        throw Messages.at(line, Cells.cutShort("by '...'"));
      }
      throw new Invalid(
          "line " + line + ": this is not valid JSON; write it as {\"steps\": [1.5, 2]}", e);
    }
  }

  private static JsonTree value(JsonParser json, String key) throws IOException {
    int line = json.currentTokenLocation().getLineNr();
    JsonToken start = json.currentToken();
    if (!start.isStructStart()) {
      return new JsonTree(key, line, Shape.SCALAR, json.getText().strip(), List.of());
    }
    List<JsonTree> items = new ArrayList<>();
    while (!json.nextToken().isStructEnd()) {
      String name = "";
      if (start == JsonToken.START_OBJECT) {
        name = json.currentName().strip();
        json.nextToken();
      }
      items.add(value(json, name));
    }
    return new JsonTree(
        key, line, start == JsonToken.START_OBJECT ? Shape.OBJECT : Shape.ARRAY, "", items);
  }

  /** Returns the member with this name in any letter case. */
  Optional<JsonTree> member(String name) {
    return items.stream().filter(item -> item.key().equalsIgnoreCase(name)).findFirst();
  }

  /** Tells whether this has items, and all are of one type. */
  boolean holdsOnly(Shape wanted) {
    return !items.isEmpty() && items.stream().allMatch(item -> item.shape() == wanted);
  }

  /** The text is not JSON, though it may be a dictionary of some language. */
  static final class Invalid extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    Invalid(String message, Throwable cause) {
      super(message, cause);
    }
  }
}
