package org.silverpep.internal.search.optimizer;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.silverpep.analysis.Analysis;
import org.silverpep.analysis.Backend;
import org.silverpep.analysis.Monitor;
import org.silverpep.analysis.Status;
import org.silverpep.analysis.WorstCase;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/** What every search shares: its clock, its cancellation, and the options of its solves. */
final class Umpire implements Monitor {
  private final SearchOptions plan;
  private final long start = System.nanoTime();
  private final Thread caller = Thread.currentThread();
  private volatile boolean stopped;

  Umpire(SearchOptions plan) {
    this.plan = plan;
  }

  /** Returns the question that the search asks of schedules of about n steps, each on one core. */
  Analysis question(int n) {
    Analysis question =
        Analysis.of(Schedules.constant(1, 1))
            .setting(plan.setting)
            .iterate(plan.iterate)
            .threads(1)
            .backend(backend(n))
            .monitor(this);
    if (question.tolerance(0.1).solve().status() == Status.UNBOUNDED) {
      throw new IllegalArgumentException(
          "every schedule's rate is unbounded in this setting; give mu > 0");
    }
    return question;
  }

  /** Thousands of solves repay loading OpenBLAS at sizes where one does not. */
  private static Backend backend(int n) {
    if (n < 6) {
      return Backend.AUTO;
    }
    try {
      Kernels.openBlas(1);
      return Backend.OPENBLAS;
    } catch (LinkageError e) {
      return Backend.AUTO;
    }
  }

  /** The last solve runs to its end, whatever the time, so that the rate is a sharp one. */
  WorstCase finish(Schedule winner) {
    return Analysis.of(winner)
        .setting(plan.setting)
        .iterate(plan.iterate)
        .threads(plan.threads)
        .monitor(new Monitor() {})
        .solve();
  }

  /** Runs a task on each item, and returns the results in order. */
  static <T, R> List<R> each(List<T> items, Function<T, R> task, ForkJoinPool pool) {
    List<CompletableFuture<R>> running =
        items.stream()
            .map(item -> CompletableFuture.supplyAsync(() -> task.apply(item), pool))
            .toList();
    try {
      return running.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      // The caller should see the task's own failure, with its own message.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** Returns whether the search was ever told to stop. */
  boolean stopped() {
    return stopped;
  }

  @Override
  public void message(String line) {
    plan.monitor.message(line);
  }

  @Override
  public boolean cancelled() {
    Duration limit = plan.timeLimit;
    if (plan.monitor.cancelled()
        || caller.isInterrupted()
        || (limit != null && Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0)) {
      stopped = true;
    }
    return stopped;
  }
}
