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
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Messages;

/** Reads the steps from a JSON object, or from an array that holds one object. */
final class JsonSteps {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Arithmetic.MAX_DEPTH).build())
          .build();

  private JsonSteps() {}

  /** Returns the entries of the array under {@code key}, in any letter case. */
  static List<Entry> entries(String text, String key) {
    int line = 1;
    try (JsonParser json = FACTORY.createParser(text)) {
      List<Entry> steps = null;
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        line = line(json);
        if (token != JsonToken.FIELD_NAME) {
          continue;
        }
        boolean wanted = json.currentName().strip().equalsIgnoreCase(key);
        json.nextToken();
        if (wanted) {
          steps = onlyArray(json, key, steps);
        } else {
          json.skipChildren();
        }
      }
      if (steps == null) {
        throw new IllegalArgumentException(
            "the JSON has no " + Messages.quote(key) + "; name the array of steps with --column");
      }
      return steps;
    } catch (StreamConstraintsException e) {
      throw new IllegalArgumentException(
          "the JSON nests deeper than the limit of "
              + Arithmetic.MAX_DEPTH
              + " or has a huge value",
          e);
    } catch (IOException e) {
      if (e instanceof JsonProcessingException syntax && syntax.getLocation() != null) {
        line = syntax.getLocation().getLineNr();
      }
      throw new IllegalArgumentException(
          "line " + line + ": this is not valid JSON; write it as {\"steps\": [1.5, 2]}", e);
    }
  }

  private static List<Entry> onlyArray(JsonParser json, String key, @Nullable List<Entry> earlier)
      throws IOException {
    if (earlier != null) {
      throw error(json, "a second " + Messages.quote(key) + "; keep one schedule in the file");
    }
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw error(json, Messages.quote(key) + " is not an array; name the array with --column");
    }
    List<Entry> steps = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!json.currentToken().isNumeric() && json.currentToken() != JsonToken.VALUE_STRING) {
        throw error(json, "step " + (steps.size() + 1) + " is not a number; give a flat array");
      }
      steps.add(new Entry(json.getText().strip(), line(json)));
      Steps.requireLength(steps.size());
    }
    return steps;
  }

  private static int line(JsonParser json) {
    return json.currentTokenLocation().getLineNr();
  }

  private static IllegalArgumentException error(JsonParser json, String message) {
    return new IllegalArgumentException("line " + line(json) + ": " + message);
  }
}
