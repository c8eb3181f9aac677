package org.silverpep.app.cli.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.io.Heap;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;

/**
 * Answers requests one at a time, in their order, as a solve may take all cores and all memory. One
 * thread reads, so that a cancellation is seen at once; one works; and the caller's sends progress.
 */
final class Server {
  private static final long PROGRESS_MILLIS = 200;

  /** How long abandoned work gets to stop, and to remove its temporary files. */
  private static final long GRACE_MILLIS = 500;

  /** Takes whole lines, from any thread. */
  interface Output {
    void print(String line) throws IOException;
  }

  private record Open(Message.Work work, Job job) {}

  private final Map<String, Handler> handlers;
  private final Commands commands;
  private final Output output;
  private final int limit;
  private final Queue<Open> open = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<@Nullable Void> ended = new CompletableFuture<>();
  private final ExecutorService worker = Executors.newSingleThreadExecutor(Server::daemon);

  /** The bytes that waiting requests may still take. Without room, reading pauses. */
  private final Semaphore room;

  private volatile @Nullable Open running;

  /** The limit is on the bytes of one request. Other names than the handlers' are commands. */
  Server(Dispatcher dispatcher, Map<String, Handler> handlers, Output output, int limit) {
    commands = new Commands(dispatcher);
    this.handlers = handlers;
    this.output = output;
    this.limit = limit;
    room = new Semaphore((int) Math.min(Integer.MAX_VALUE, Math.min(2L * limit, Heap.size() / 4)));
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "serve");
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Serves until the input closes or the output fails.
   *
   * @param drain whether to answer the requests that are open when the input closes
   */
  void serve(InputStream in, boolean drain) throws IOException {
    daemon(() -> read(in, drain)).start();
    try {
      try {
        awaitEnd();
      } finally {
        open.forEach(request -> request.job().cancel());
        worker.shutdown();
        worker.awaitTermination(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      if (e.getCause() instanceof OutOfMemoryError failure) {
        throw failure;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  private void awaitEnd() throws InterruptedException, ExecutionException {
    Open seen = null;
    while (true) {
      try {
        ended.get(PROGRESS_MILLIS, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException stillServing) {
        seen = sendProgress(seen);
      }
    }
  }

  /** Reports on the running request, if it was running the last time too, and returns it. */
  private synchronized @Nullable Open sendProgress(@Nullable Open seen) {
    Open now = running;
    if (now != null && seen != null && now.job().equals(seen.job()) && now.work().progress()) {
      send(replyTo(now.work().id()).put("progress", now.job().progress()));
    }
    return now;
  }

  private void read(InputStream in, boolean drain) {
    try {
      Lines lines = new Lines(in, limit);
      for (Message message = lines.next(); message != null; message = lines.next()) {
        accept(message, lines.size());
      }
      open.forEach(request -> request.job().calls.end());
      if (drain) {
        worker.execute(() -> ended.complete(null));
      } else {
        ended.complete(null);
      }
    } catch (IOException | RuntimeException | Error e) {
      ended.completeExceptionally(e);
    }
  }

  private void accept(Message message, int size) {
    if (message instanceof Message.Cancel cancel) {
      for (Open request : open) {
        if (request.work().id().equals(cancel.id())) {
          request.job().cancel();
        }
      }
    } else if (message instanceof Message.Reply reply) {
      open.forEach(request -> request.job().calls.take(reply));
    } else if (message instanceof Message.Refusal refusal) {
      Answer answer = Answer.error(Answer.Kind.BAD_REQUEST, refusal.reason());
      submit(size, () -> send(answer.addTo(replyTo(refusal.id()))));
    } else if (message instanceof Message.Work work) {
      Open request = new Open(work, new Job());
      request.job().calls.sendTo(call -> send(replyTo(work.id()).put("call", call)));
      open.add(request);
      submit(size, () -> run(request));
    }
  }

  private void submit(int size, Runnable task) {
    room.acquireUninterruptibly(size);
    worker.execute(
        () -> {
          try {
            task.run();
          } catch (RuntimeException | Error e) {
            // With no answer to send, only the end keeps the client from waiting for ever.
            ended.completeExceptionally(e);
          } finally {
            room.release(size);
          }
        });
  }

  private void run(Open next) {
    Request request = next.work().request();
    Handler handler = handlers.getOrDefault(request.command(), commands);
    running = next;
    Answer answer =
        Answer.from(request.each() == null ? handler : new Fanout(handler), request, next.job());
    open.remove();
    running = null;
    send(answer.addTo(replyTo(next.work().id())));
  }

  private static JsonObject replyTo(String id) {
    return new JsonObject()
        .put("id", new JsonWriter.Verbatim(id))
        .put("protocol", Request.PROTOCOL);
  }

  private synchronized void send(JsonObject reply) {
    try {
      output.print(JsonWriter.line(reply) + "\n");
    } catch (IOException e) {
      ended.completeExceptionally(e);
    }
  }
}
