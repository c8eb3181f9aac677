package org.silverpep.app.cli.serve;

import static org.silverpep.internal.io.Messages.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Heap;
import org.silverpep.internal.json.Cursor;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.json.MalformedJson;

/** Reads one line of input. */
final class MessageParser {
  static final String NO_ID = "null";

  private static final int BYTES_PER_ITEM = 80;

  private final byte[] line;
  private final Map<String, Value> options = new LinkedHashMap<>();
  private String id = NO_ID;
  private @Nullable String cancel;
  private @Nullable String reply;
  private @Nullable String command;
  private List<Value> arguments = List.of();
  private @Nullable List<Value> each;
  private long items;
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
    if (reply != null) {
      return cancel == null && command == null
          ? new Message.Reply(reply, arguments)
          : new Message.Refusal(id, "a reply has no 'command' and no 'cancel'");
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
    try {
      Cursor.read(line, this::request);
    } catch (MalformedJson e) {
      fail(
          switch (e.fault()) {
            case CUT_SHORT ->
                "the line ends inside its request; send each request whole, on one line";
            case GOES_ON -> "the line goes on after its request; send one request a line";
            case SYNTAX, PAST_A_LIMIT -> "the request is not valid JSON: " + e.getMessage();
          });
    }
  }

  private void request(Cursor at) {
    if (!at.isObject() || at.offset() < 0) {
      fail("a request must be a JSON object in UTF-8, on one line");
      return;
    }
    at.fields(
        name -> {
          field(name, at);
          at.skip();
        });
  }

  private void field(String name, Cursor at) {
    switch (name) {
      case "id" -> id = id(name, at);
      case "cancel" -> cancel = id(name, at);
      case "reply" -> reply = id(name, at);
      case "protocol" -> {
        if (!at.token().equals(String.valueOf(Request.PROTOCOL))) {
          fail("this pep speaks protocol " + Request.PROTOCOL + ", not " + quote(at.token()));
        }
      }
      case "command" -> {
        require(at.isText(), name, "a string");
        command = at.token();
      }
      case "arguments" -> arguments = values(name, at);
      case "each" -> each = values(name, at);
      case "options" -> options(at);
      case "text" -> text = flag(name, at);
      case "progress" -> progress = flag(name, at);
      default ->
          fail(
              "a request has no field "
                  + quote(name)
                  + "; use id, protocol, command, arguments, options, each, text or progress");
    }
  }

  private String id(String name, Cursor at) {
    if (at.isText()) {
      return JsonWriter.line(at.text());
    }
    return require(at.isNumber() || at.isNull(), name, "a number or a string") ? at.token() : NO_ID;
  }

  private boolean flag(String name, Cursor at) {
    return require(at.isFlag(), name, "true or false") && at.flag();
  }

  private void options(Cursor at) {
    if (require(at.isObject(), "options", "an object")) {
      at.fields(
          name -> {
            if (!at.isNull()) {
              options.put(name, value(name, at));
            }
          });
    }
  }

  private List<Value> values(String name, Cursor at) {
    if (!require(at.isArray(), name, "an array")) {
      return List.of();
    }
    return list(
        at,
        () -> {
          require(
              !at.isNull() && !at.isFlag(),
              name,
              "an array of strings, numbers, arrays and objects");
          return value(name, at);
        });
  }

  private Value value(String name, Cursor at) {
    if (at.isObject()) {
      int from = at.offset();
      at.skip();
      return new Value.Document(line, from, at.offset() + 1);
    }
    if (at.isArray()) {
      return new Value.Words(list(at, () -> word(name, at)));
    }
    return at.isFlag() ? new Value.Switch(at.flag()) : new Value.Word(at.token());
  }

  /** Reads an array. Once the items would fill half of the heap, the rest are only passed over. */
  private <T> List<T> list(Cursor at, Supplier<T> item) {
    List<T> list = new ArrayList<>();
    at.items(
        Integer.MAX_VALUE,
        () -> {
          if (++items <= Heap.size() / (2 * BYTES_PER_ITEM)) {
            list.add(item.get());
          } else {
            fail(
                "the request has more items than fit in memory; give a file's path, or "
                    + Heap.ADVICE);
            at.skip();
          }
        });
    return list;
  }

  private String word(String list, Cursor at) {
    if (!at.isText() && !at.isNumber()) {
      fail("a list in " + quote(list) + " may hold only strings and numbers");
    }
    String word = at.token();
    at.skip();
    return word;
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
