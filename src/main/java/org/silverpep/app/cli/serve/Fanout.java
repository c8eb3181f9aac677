package org.silverpep.app.cli.serve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.silverpep.app.cli.terminal.ExitStatus;
import org.silverpep.app.cli.terminal.Failures;
import org.silverpep.internal.json.JsonObject;
import org.silverpep.internal.json.JsonWriter;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.WorkerPool;

/**
 * Runs a batch: one solve for each item, side by side, with the cores shared out among them. The
 * result is the array of their answers, in order. One that fails does not stop the others.
 */
final class Fanout implements Handler {
  private static final String THREADS = "threads";

  private final Handler handler;
  private int done;

  Fanout(Handler handler) {
    this.handler = handler;
  }

  @Override
  public Answer answer(Request request, Job job) {
    List<Value> items = Objects.requireNonNull(request.each());
    int cores = cores(request);
    int workers = Math.max(1, Math.min(cores, items.size()));
    job.count(0, items.size());
    List<Answer> answers;
    try (WorkerPool pool = new WorkerPool(workers, Deadline.none())) {
      answers =
          pool.map(
              items, item -> counted(run(request, item, cores / workers, job), job, items.size()));
    }
    List<JsonObject> result = new ArrayList<>();
    int exit = ExitStatus.OK;
    for (int i = 0; i < items.size(); i++) {
      Answer answer = answers.get(i);
      if (workers > 1 && ranOutOfMemory(answer)) {
        answer = run(request, items.get(i), cores, job); // Alone, it may fit.
      }
      result.add(answer.addTo(new JsonObject()));
      exit = Math.max(exit, answer.exit());
    }
    return new Answer(exit, JsonWriter.line(result), null, List.of(), null);
  }

  private static int cores(Request request) {
    int cores = Runtime.getRuntime().availableProcessors();
    Value asked = request.options().get(THREADS);
    if (asked == null) {
      return cores;
    }
    if (asked instanceof Value.Word word && word.text().matches("[1-9][0-9]{0,8}")) {
      return Math.min(cores, Integer.parseInt(word.text()));
    }
    throw new IllegalArgumentException("'threads' must be a whole number, and at least 1");
  }

  private Answer run(Request batch, Value item, int threads, Job job) {
    List<Value> arguments = new ArrayList<>(List.of(item));
    arguments.addAll(batch.arguments());
    Map<String, Value> options = new LinkedHashMap<>(batch.options());
    options.put(THREADS, new Value.Word(String.valueOf(threads)));
    return Answer.from(
        handler, new Request(batch.command(), arguments, options, null, batch.text()), job.part());
  }

  private synchronized Answer counted(Answer answer, Job job, int total) {
    done++;
    job.count(done, total);
    return answer;
  }

  private static boolean ranOutOfMemory(Answer answer) {
    Answer.Fault fault = answer.fault();
    return fault != null && fault.message().equals(Failures.describe(new OutOfMemoryError()));
  }
}
