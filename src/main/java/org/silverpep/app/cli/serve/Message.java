package org.silverpep.app.cli.serve;

import java.util.List;

/** What one line of input says. An id is held as JSON text. */
sealed interface Message {
  /** Work to do; {@code progress} asks for events while it runs. */
  record Work(String id, Request request, boolean progress) implements Message {}

  /** The wish to stop the request with this id. */
  record Cancel(String id) implements Message {}

  /** What the client's function returned for the call with this number. */
  record Reply(String call, List<Value> arguments) implements Message {}

  /** A line that is no request. */
  record Refusal(String id, String reason) implements Message {}
}
