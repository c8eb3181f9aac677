package org.silverpep.internal.linalg;

import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.WorkerPool;

/** Shares numbered tasks between the calling thread and others, each with kernels of its own. */
public final class Team implements AutoCloseable {
  /** One of several independent pieces of work. */
  public interface Task {
    /** Does the piece with this number. */
    void run(int index, Kernels kernels);
  }

  /** The kernels of the calling thread. */
  public final Kernels kernels;

  public final int threads;
  public final Deadline deadline;

  private final List<Kernels> byWorker = new ArrayList<>();
  private final WorkerPool pool;

  /** Makes a team, whose other threads start when they are first needed. */
  public Team(Kernels kernels, int threads, Deadline deadline) {
    this.kernels = kernels;
    this.threads = threads;
    this.deadline = deadline;
    pool = new WorkerPool(threads, deadline);
    byWorker.add(kernels);
  }

  /** Runs the tasks from 0 to count - 1, and returns or throws only when none is running. */
  public void each(int count, Task task) {
    while (byWorker.size() < Math.min(threads, count)) {
      byWorker.add(kernels.copy(1, deadline));
    }
    pool.each(
        count,
        (index, worker) -> {
          if (index > 0) {
            deadline.check();
          }
          task.run(index, byWorker.get(worker));
        });
  }

  @Override
  public void close() {
    pool.close();
  }
}
