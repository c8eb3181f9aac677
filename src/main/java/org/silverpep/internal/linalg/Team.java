package org.silverpep.internal.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.run.Deadline;

/** Shares numbered tasks between the calling thread and others, each with kernels of its own. */
public final class Team implements AutoCloseable {
  /** How often a waiting caller asks its deadline. */
  private static final int POLL_MILLIS = 50;

  /** One of several independent pieces of work. */
  public interface Task {
    /** Does the piece with this number. */
    void run(int index, Kernels kernels);
  }

  /** The kernels of the calling thread. */
  public final Kernels kernels;

  public final int threads;
  public final Deadline deadline;

  private final List<Kernels> spare = new ArrayList<>();
  private final List<ExecutorService> others = new ArrayList<>();

  /** Makes a team, whose other threads start when they are first needed. */
  public Team(Kernels kernels, int threads, Deadline deadline) {
    this.kernels = kernels;
    this.threads = threads;
    this.deadline = deadline;
  }

  /** Runs the tasks from 0 to count - 1, and returns or throws only when none is running. */
  public void each(int count, Task task) {
    if (count == 1 || threads == 1) {
      for (int k = 0; k < count; k++) {
        if (k > 0) {
          deadline.check();
        }
        task.run(k, kernels);
      }
      return;
    }
    Job job = new Job(count, task);
    for (int t = 0; t < Math.min(threads, count) - 1; t++) {
      if (t == others.size()) {
        others.add(Executors.newSingleThreadExecutor(Team::daemon));
        spare.add(kernels.copy(1, deadline));
      }
      Kernels own = spare.get(t);
      others.get(t).execute(() -> job.work(own));
    }
    job.work(kernels);
    job.await();
  }

  private static Thread daemon(Runnable body) {
    Thread thread = new Thread(body, "silverpep-solver");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    others.forEach(ExecutorService::shutdown);
  }

  private final class Job {
    private final int count;
    private final Task task;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private volatile @Nullable Throwable failure;

    Job(int count, Task task) {
      this.count = count;
      this.task = task;
      unfinished = new CountDownLatch(count);
    }

    void work(Kernels own) {
      for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
        try {
          if (failure == null) {
            deadline.check();
            task.run(k, own);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
        } finally {
          unfinished.countDown();
        }
      }
    }

    /** Tasks write native memory, so they must end before anything can free it. */
    void await() {
      boolean interrupted = false;
      while (unfinished.getCount() > 0) {
        try {
          if (!unfinished.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            deadline.hasPassed();
          }
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      Throwable thrown = failure;
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
    }
  }
}
