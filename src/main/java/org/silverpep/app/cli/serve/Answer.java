package org.silverpep.app.cli.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Failures;
import org.silverpep.app.report.Fields;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;

/**
 * The outcome of a request.
 *
 * @param exit the exit status that the command would have
 * @param result JSON on one line
 * @param text what the command would print
 * @param messages what it would say on standard error, but for the error
 */
record Answer(
    int exit,
    @Nullable String result,
    @Nullable String text,
    List<String> messages,
    @Nullable Fault fault) {

  /** Whose fault an error is. */
  enum Kind {
    BAD_REQUEST,
    BAD_INPUT,
    CANCELLED,
    INTERNAL
  }

  record Fault(Kind kind, String message) {}

  static Answer of(Fields result) {
    return new Answer(ExitStatus.OK, JsonWriter.line(result), null, List.of(), null);
  }

  static Answer error(Kind kind, String message) {
    int exit =
        switch (kind) {
          case BAD_REQUEST, BAD_INPUT -> ExitStatus.BAD_INPUT;
          case CANCELLED -> ExitStatus.UNFINISHED;
          case INTERNAL -> ExitStatus.INTERNAL_ERROR;
        };
    return new Answer(exit, null, null, List.of(), new Fault(kind, message));
  }

  /** Returns the handler's answer, or the error for whatever it throws. */
  static Answer from(Handler handler, Request request, Job job) {
    if (job.requested()) {
      return error(Kind.CANCELLED, "the request was cancelled before it began");
    }
    try {
      return handler.answer(request, job);
    } catch (IllegalArgumentException | IOException | UncheckedIOException | OutOfMemoryError e) {
      return error(Kind.BAD_INPUT, Failures.describe(e));
    } catch (RuntimeException | Error e) {
      return error(Kind.INTERNAL, "internal error: " + e + "; please report it");
    }
  }

  /** Adds the answer's fields to a JSON object, and returns it. */
  JsonObject addTo(JsonObject json) {
    json.put("exit", exit);
    if (fault != null) {
      json.put("error", new JsonObject().put("kind", fault.kind()).put("message", fault.message()));
    }
    if (fault == null || result != null) {
      json.put("result", result == null ? null : new JsonWriter.Verbatim(result));
    }
    if (text != null) {
      json.put("text", text);
    }
    if (!messages.isEmpty()) {
      json.put("messages", messages);
    }
    return json;
  }
}
