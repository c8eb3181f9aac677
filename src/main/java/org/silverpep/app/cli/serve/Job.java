package org.silverpep.app.cli.serve;

import org.jspecify.annotations.Nullable;
import org.silverpep.app.cli.terminal.Cancellation;
import org.silverpep.internal.json.JsonObject;

/** A request while it waits or runs: how far it is, and whether it should stop. */
final class Job implements Cancellation {
  final Calls calls = new Calls();
  private final @Nullable Job whole;
  private volatile boolean cancelled;
  private String text = "";
  private int done;
  private int total;

  Job() {
    this(null);
  }

  private Job(@Nullable Job whole) {
    this.whole = whole;
  }

  /** Returns a job that stops when this one does, and keeps its progress to itself. */
  Job part() {
    return new Job(this);
  }

  void cancel() {
    cancelled = true;
    calls.end();
  }

  @Override
  public boolean requested() {
    return cancelled || (whole != null && whole.requested());
  }

  /** Notes what the work is doing, in words. */
  synchronized void describe(String line) {
    text = line;
  }

  /** Notes how many parts are done. */
  synchronized void count(int parts, int of) {
    done = parts;
    total = of;
  }

  /** Returns the progress as a JSON object. */
  synchronized JsonObject progress() {
    JsonObject json = new JsonObject().put("text", text);
    return total > 0 ? json.put("done", done).put("total", total) : json;
  }
}
