package org.silverpep.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Threads that share independent tasks, and start when they are first needed. A task's failure
 * reaches the caller as it was thrown. A caller that waits keeps asking the deadline, so that the
 * tasks learn of its interrupt.
 */
public final class WorkerPool implements AutoCloseable {
  private static final int POLL_MILLIS = 50;

  /** One of several independent pieces of work. */
  public interface Task {
    /** Does one piece. No two run at once on the same worker, and worker 0 is the caller. */
    void run(int index, int worker);
  }

  private final int threads;
  private final Deadline deadline;
  private final ExecutorService executor;

  /** Makes a pool that runs at most this many tasks at once. */
  public WorkerPool(int threads, Deadline deadline) {
    this.threads = threads;
    this.deadline = deadline;
    executor = Executors.newFixedThreadPool(threads, WorkerPool::daemon);
  }

  private static Thread daemon(Runnable body) {
    Thread thread = new Thread(body, "silverpep-worker");
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Runs the tasks from 0 to count - 1, and begins no more once one has failed. It returns or
   * throws only when none is running, since they may write native memory that the caller frees.
   */
  public void each(int count, Task task) {
    if (count <= 1 || threads == 1) {
      for (int k = 0; k < count; k++) {
        task.run(k, 0);
      }
      return;
    }
    Job job = new Job(count, task);
    for (int t = 1; t < Math.min(threads, count); t++) {
      int worker = t;
      executor.execute(() -> job.work(worker));
    }
    job.work(0);
    join(job.done);
    if (job.failure != null) {
      throw unchecked(job.failure);
    }
  }

  /** Returns a task's result for each item, in order. Every item is run, whatever the deadline. */
  public <T, R> List<R> map(List<T> items, Function<T, R> task) {
    List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
    each(items.size(), (index, worker) -> results.set(index, task.apply(items.get(index))));
    return results;
  }

  /** Starts a task on a thread other than the caller's, once one is free. */
  public <R> CompletableFuture<R> submit(Supplier<R> task) {
    return CompletableFuture.supplyAsync(task, executor);
  }

  /** Waits for a task's result, even if the caller is interrupted. */
  public <R> R join(CompletableFuture<R> task) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          deadline.hasPassed();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          deadline.hasPassed();
          interrupted |= Thread.interrupted();
        }
      }
    } catch (ExecutionException e) {
      throw unchecked(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static RuntimeException unchecked(@Nullable Throwable cause) {
    if (cause instanceof Error error) {
      throw error;
    }
    return cause instanceof RuntimeException failure ? failure : new IllegalStateException(cause);
  }

  @Override
  public void close() {
    executor.shutdown();
  }

  private static final class Job {
    private final int count;
    private final Task task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private volatile @Nullable Throwable failure;

    Job(int count, Task task) {
      this.count = count;
      this.task = task;
    }

    void work(int worker) {
      for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
        try {
          if (failure == null) {
            task.run(k, worker);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
        }
        if (finished.incrementAndGet() == count) {
          done.complete(true);
        }
      }
    }
  }
}
