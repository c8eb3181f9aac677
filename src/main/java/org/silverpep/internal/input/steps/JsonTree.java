package org.silverpep.internal.input.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.silverpep.internal.io.Cells;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.MalformedJson;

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

  /** Parses a text; several values in a row, as in JSON Lines, become one array. */
  static JsonTree parse(String text) {
    if (text.chars().filter(c -> c == ',' || c == '{').count() > TableSteps.MAX_CELLS) {
      throw new IllegalArgumentException(
          "the JSON is larger than the limit of " + TableSteps.MAX_CELLS + " values");
    }
    try {
      List<JsonTree> values = Cursor.readLeniently(text, Arithmetic.MAX_DEPTH, at -> value(at, ""));
      return values.size() == 1 ? values.get(0) : new JsonTree("", 1, Shape.ARRAY, "", values);
    } catch (MalformedJson e) {
      if (e.fault() == MalformedJson.Fault.PAST_A_LIMIT) {
        throw new IllegalArgumentException(
            "the JSON nests deeper than the limit of "
                + Arithmetic.MAX_DEPTH
                + " or has a huge value",
            e);
      }
      if (text.lines().skip(e.line() - 1L).limit(1).anyMatch(l -> l.contains("..."))) {
        throw Messages.at(e.line(), Cells.cutShort("by '...'"));
      }
      throw new Invalid(
          "line " + e.line() + ": this is not valid JSON; write it as {\"steps\": [1.5, 2]}", e);
    }
  }

  private static JsonTree value(Cursor at, String key) {
    int line = at.line();
    if (at.isArray()) {
      return new JsonTree(
          key, line, Shape.ARRAY, "", at.list(Integer.MAX_VALUE, () -> value(at, "")));
    }
    if (at.isObject()) {
      List<JsonTree> members = new ArrayList<>();
      at.fields(name -> members.add(value(at, name.strip())));
      return new JsonTree(key, line, Shape.OBJECT, "", members);
    }
    return new JsonTree(key, line, Shape.SCALAR, at.token().strip(), List.of());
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
