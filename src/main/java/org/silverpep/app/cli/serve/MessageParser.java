package org.silverpep.app.cli.serve;

import static org.silverpep.internal.io.Messages.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.report.JsonOutput;

/** Reads one line of input. */
final class MessageParser {
  static final String NO_ID = "null";

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  private final byte[] line;
  private final Map<String, Value> options = new LinkedHashMap<>();
  private String id = NO_ID;
  private @Nullable String cancel;
  private @Nullable String command;
  private List<Value> arguments = List.of();
  private @Nullable List<Value> each;
  private boolean text;
  private boolean progress;

  /** The first fault. Reading goes on after it, as the id may come later. */
  private @Nullable String fault;

  private MessageParser(byte[] line) {
    this.line = line;
  }

  static Message parse(byte[] line) {
    return new MessageParser(line).message();
  }

  /** Returns the id in the first bytes of a request, if they hold it. */
  static String idOf(byte[] start) {
    MessageParser parser = new MessageParser(start);
    parser.read();
    return parser.id;
  }

  private Message message() {
    read();
    if (fault != null) {
      return new Message.Refusal(id, fault);
    }
    if (cancel != null && command == null) {
      return new Message.Cancel(cancel);
    }
    if (cancel != null || command == null) {
      return new Message.Refusal(id, "a request needs exactly one of 'command' and 'cancel'");
    }
    return new Message.Work(id, new Request(command, arguments, options, each, text), progress);
  }

  private void read() {
    try (JsonParser json = JSON.createParser(line)) {
      // Jackson would take UTF-16 too, for which it counts no bytes.
      if (json.nextToken() != JsonToken.START_OBJECT
          || json.currentTokenLocation().getByteOffset() < 0) {
        fail("a request must be a JSON object in UTF-8, on one line");
        return;
      }
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        json.nextToken();
        field(name, json);
        json.skipChildren();
      }
      if (json.nextToken() != null) {
        fail("the line goes on after its request; send one request a line");
      }
    } catch (JsonEOFException e) {
      fail("the line ends inside its request; send each request whole, on one line");
    } catch (JsonProcessingException e) {
      fail("the request is not valid JSON: " + e.getOriginalMessage());
    } catch (IOException e) {
      fail("the request is not valid JSON: " + e.getMessage());
    }
  }

  private void field(String name, JsonParser json) throws IOException {
    switch (name) {
      case "id" -> id = id(name, json);
      case "cancel" -> cancel = id(name, json);
      case "protocol" -> {
        if (!json.getText().equals(String.valueOf(Request.PROTOCOL))) {
          fail("this pep speaks protocol " + Request.PROTOCOL + ", not " + quote(json.getText()));
        }
      }
      case "command" -> {
        require(json.hasToken(JsonToken.VALUE_STRING), name, "a string");
        command = json.getText();
      }
      case "arguments" -> arguments = values(name, json);
      case "each" -> each = values(name, json);
      case "options" -> options(json);
      case "text" -> text = flag(name, json);
      case "progress" -> progress = flag(name, json);
      default ->
          fail(
              "a request has no field "
                  + quote(name)
                  + "; use id, protocol, command, arguments, options, each, text or progress");
    }
  }

  private String id(String name, JsonParser json) throws IOException {
    if (json.hasToken(JsonToken.VALUE_STRING)) {
      return JsonOutput.line(json.getText());
    }
    boolean plain = json.currentToken().isNumeric() || json.hasToken(JsonToken.VALUE_NULL);
    return require(plain, name, "a number or a string") ? json.getText() : NO_ID;
  }

  private boolean flag(String name, JsonParser json) {
    require(json.currentToken().isBoolean(), name, "true or false");
    return json.hasToken(JsonToken.VALUE_TRUE);
  }

  private void options(JsonParser json) throws IOException {
    if (require(json.hasToken(JsonToken.START_OBJECT), "options", "an object")) {
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String name = json.currentName();
        if (json.nextToken() != JsonToken.VALUE_NULL) {
          options.put(name, value(name, json));
        }
      }
    }
  }

  private List<Value> values(String name, JsonParser json) throws IOException {
    List<Value> values = new ArrayList<>();
    if (require(json.hasToken(JsonToken.START_ARRAY), name, "an array")) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        require(
            isWord(json) || json.currentToken().isStructStart(),
            name,
            "an array of strings, numbers, arrays and objects");
        values.add(value(name, json));
      }
    }
    return values;
  }

  private Value value(String name, JsonParser json) throws IOException {
    if (json.hasToken(JsonToken.START_OBJECT)) {
      int from = (int) json.currentTokenLocation().getByteOffset();
      json.skipChildren();
      return new Value.Document(line, from, (int) json.currentTokenLocation().getByteOffset() + 1);
    }
    if (json.hasToken(JsonToken.START_ARRAY)) {
      List<String> words = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        if (!isWord(json)) {
          fail("a list in " + quote(name) + " may hold only strings and numbers");
        }
        words.add(json.getText());
        json.skipChildren();
      }
      return new Value.Words(words);
    }
    return json.currentToken().isBoolean()
        ? new Value.Switch(json.getBooleanValue())
        : new Value.Word(json.getText());
  }

  private static boolean isWord(JsonParser json) {
    return json.hasToken(JsonToken.VALUE_STRING) || json.currentToken().isNumeric();
  }

  private boolean require(boolean holds, String name, String kind) {
    if (!holds) {
      fail(quote(name) + " must be " + kind);
    }
    return holds;
  }

  private void fail(String reason) {
    if (fault == null) {
      fault = reason;
    }
  }
}
