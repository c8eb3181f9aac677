package org.silverpep.app.cli.serve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.silverpep.internal.json.JsonObject;

/** The calls that a request makes to a function of its client's, and their replies. */
final class Calls {
  private final Map<String, CompletableFuture<List<Value>>> waiting = new HashMap<>();
  private Consumer<JsonObject> client = call -> {};
  private long count;
  private boolean ended;

  /** Sets where calls go. */
  synchronized void sendTo(Consumer<JsonObject> output) {
    client = output;
  }

  /**
   * Calls the function, from any thread, and waits for its reply.
   *
   * @throws CancellationException if none will come
   */
  List<Value> call(Map<String, Double> parameters) {
    CompletableFuture<List<Value>> reply = new CompletableFuture<>();
    JsonObject values = new JsonObject();
    parameters.forEach(values::put);
    JsonObject call = new JsonObject();
    Consumer<JsonObject> output;
    synchronized (this) {
      if (ended) {
        throw new CancellationException("the request was cancelled");
      }
      waiting.put(Long.toString(++count), reply);
      call.put("number", count).put("parameters", values);
      output = client;
    }
    // A write can block, and replies must get through meanwhile.
    output.accept(call);
    return reply.join();
  }

  /** Takes a reply. One that no call waits for, as after a cancellation, is passed over. */
  synchronized void take(Message.Reply reply) {
    CompletableFuture<List<Value>> call = waiting.remove(reply.call());
    if (call != null) {
      call.complete(reply.arguments());
    }
  }

  /** Ends the calls that wait, and refuses further ones. */
  synchronized void end() {
    ended = true;
    waiting.values().forEach(call -> call.cancel(false));
    waiting.clear();
  }
}
