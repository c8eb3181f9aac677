package org.silverpep.internal.run;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/**
 * One computation as it goes: its options, its deadline, its progress, its threads and its cost.
 * Every long loop asks {@link #stop} or a {@link #deadline}. A computation of many solves gives
 * each the options of a {@link #part}, so that all end with it.
 */
public final class SolveContext implements Observer {
  /** From this share of the time limit on, a feasible point matters more than progress. */
  private static final double HURRY = 0.6;

  /** More operations in a second than any core manages. */
  private static final double FASTEST_CORE = 1e11;

  /** The seconds that the work after a solve may overrun, in which a small proof is finished. */
  private static final double GRACE = 0.7;

  /** The share of a long solve by which the audit of what it has found may overrun. */
  private static final double OVERTIME = 0.04;

  private final SolveOptions options;
  private final Work work = new Work();
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private final Thread owner = Thread.currentThread();
  private final long start;

  /** The seconds of the time limit that were spent before the start. */
  private final double spent;

  private final double grace;

  /** The seconds from the start at which to stop. */
  private volatile double end;

  private volatile boolean stopped;
  private DoubleSupplier lower = () -> Double.NEGATIVE_INFINITY;
  private DoubleSupplier upper = () -> Double.POSITIVE_INFINITY;

  /** Starts the clock. An interrupt of the calling thread stops the work on all threads. */
  public SolveContext(SolveOptions options) {
    this(options, 0, 0);
  }

  private SolveContext(SolveOptions options, double spent, double grace) {
    this.options = options;
    this.spent = spent;
    this.grace = grace;
    start = options.clock().getAsLong();
    Duration limit = options.timeLimit();
    end =
        limit == null
            ? Double.POSITIVE_INFINITY
            : Math.max(0, limit.toSeconds() + limit.toNanosPart() / 1e9 - spent) + grace;
  }

  /**
   * Starts the clock for the work after a solve that took these seconds, such as a proof. It has
   * what is left of the time limit, and a moment more once that has passed or the user cancels.
   */
  public static SolveContext after(SolveOptions options, double spent) {
    return new SolveContext(options, spent, GRACE);
  }

  /** Returns the options. */
  public SolveOptions options() {
    return options;
  }

  /** Adds a remark of one line. */
  public void note(String line) {
    notes.add(line);
  }

  /** Returns the remarks. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the name of the linear algebra that ran. */
  public String backend() {
    return work.backend;
  }

  /** Returns what the solver in doubles has cost. */
  public Work work() {
    return work;
  }

  /** Returns the iterations in either precision. */
  public int iterations() {
    return work.iterations() + work.preciseIterations;
  }

  /** Returns the time since the start. */
  public double seconds() {
    return (options.clock().getAsLong() - start) / 1e9;
  }

  /**
   * Returns a context for a solve on the side, which reports nothing and ends when this one does.
   */
  public SolveContext aside(double tolerance) {
    SolveOptions.Listener follower =
        new SolveOptions.Listener() {
          @Override
          public boolean cancelled() {
            return stop();
          }
        };
    return new SolveContext(
        options
            .withTolerance(Math.max(SolveOptions.FINEST, tolerance))
            .withTimeLimit(null)
            .withListener(follower));
  }

  /**
   * Returns the options of one of many solves on any thread. It has no time limit of its own but
   * ends when this context does, and passes on its warnings but not its progress.
   */
  public SolveOptions part(int threads) {
    return options.withThreads(threads).withTimeLimit(null).withListener(new Follower());
  }

  /**
   * Returns the options of a further solve {@link #after} the first, which may take a few times as
   * long.
   */
  public SolveOptions further(double tolerance) {
    return part(options.threads())
        .withAlgorithm(SolveOptions.Algorithm.IPM)
        .withTolerance(tolerance)
        .withTimeLimit(Duration.ofSeconds(5 + (long) (2 * spent)));
  }

  /** Returns a pool of so many threads, which the caller must close. */
  public WorkerPool workers(int threads) {
    return new WorkerPool(threads, deadline());
  }

  /** Returns a task's result for each item, in order, running at most so many at once. */
  public <T, R> List<R> map(List<T> items, int threads, Function<T, R> task) {
    try (WorkerPool pool = workers(threads)) {
      return pool.map(items, task);
    }
  }

  /** Returns a deadline, for use on this thread, that passes when the work should stop. */
  public Deadline deadline() {
    return new Deadline(this::stop);
  }

  /** Returns a deadline a moment later, for work that turns what has been found into a result. */
  public Deadline overtime() {
    return Deadline.ignoringInterrupts(
        () -> stop() && seconds() > end + Math.max(GRACE, OVERTIME * end));
  }

  /**
   * Returns whether this much work could end within the time limit. If not, the solve is stopped.
   */
  public boolean affords(double operations) {
    if (operations / (FASTEST_CORE * options.threads()) > end - seconds()) {
      stopped = true;
      note("the time limit leaves no room for a solve with more rows");
    }
    return !stopped;
  }

  /** Returns whether {@link #stop} has ever said so. */
  public boolean wasStopped() {
    return stopped;
  }

  /** Sets where the ends come from that the listener is shown after each iteration. */
  public void show(DoubleSupplier lowerEnd, DoubleSupplier upperEnd) {
    lower = lowerEnd;
    upper = upperEnd;
  }

  @Override
  public void iterated(int rows) {
    options
        .listener()
        .progress(work.rounds(), rows, iterations(), lower.getAsDouble(), upper.getAsDouble());
  }

  @Override
  public synchronized boolean stop() {
    if (owner.isInterrupted() || Thread.currentThread().isInterrupted()) {
      end = Math.min(end, seconds());
    } else if (options.listener().cancelled()) {
      end = Math.min(end, seconds() + grace);
    }
    if (end < Double.POSITIVE_INFINITY && seconds() >= end) {
      stopped = true;
    }
    return stopped;
  }

  @Override
  public boolean hurry() {
    return options.timeLimit() != null && seconds() >= HURRY * end;
  }

  private final class Follower implements SolveOptions.Listener {
    @Override
    public void message(String line) {
      synchronized (SolveContext.this) {
        options.listener().message(line);
      }
    }

    @Override
    public boolean cancelled() {
      return stop();
    }
  }
}
