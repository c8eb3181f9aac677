package org.silverpep.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Observer;
import org.silverpep.internal.sdp.program.Work;

/** One solve as it goes: its cost, its remarks, and its link to the clock and the listener. */
public final class SolveContext implements Observer {
  /** From this share of the time limit on, a feasible point matters more than progress. */
  private static final double HURRY = 0.6;

  /** More operations in a second than any core manages. */
  private static final double FASTEST_CORE = 1e11;

  final SolveOptions options;
  final Backends backends;
  final Work work = new Work();

  /** The bracket of the rounds on the problem as it is stated, which the listener sees. */
  final Bracket bracket = new Bracket();

  String backend = "none";
  int preciseIterations;

  private final List<String> notes = new ArrayList<>();
  private final long start;
  private volatile boolean stopped;

  /** Starts the clock. */
  public SolveContext(SolveOptions options) {
    this.options = options;
    backends = new Backends(options);
    start = options.clock().getAsLong();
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
    return backend;
  }

  /** Returns what the solver in doubles has cost. */
  public Work work() {
    return work;
  }

  /** Returns the iterations in either precision. */
  public int iterations() {
    return work.iterations() + preciseIterations;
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

  /** Returns a deadline that is applied when the solve should stop. */
  public Deadline deadline() {
    return new Deadline(this::stop);
  }

  /**
   * Returns whether this much work could end within the time limit. If not, the solve is stopped.
   */
  boolean affords(double operations) {
    double share = shareOfTime();
    double needed = operations / (FASTEST_CORE * options.threads());
    if (share > 0 && needed > seconds() / share - seconds()) {
      stopped = true;
      note("the time limit leaves no room for a solve with more rows");
    }
    return !stopped;
  }

  boolean wasStopped() {
    return stopped;
  }

  @Override
  public void iterated(int rows) {
    options
        .listener()
        .progress(work.rounds(), rows, iterations(), bracket.lower(), bracket.upper());
  }

  @Override
  public boolean stop() {
    if (options.listener().cancelled()
        || Thread.currentThread().isInterrupted()
        || shareOfTime() >= 1) {
      stopped = true;
    }
    return stopped;
  }

  @Override
  public boolean hurry() {
    return shareOfTime() >= HURRY;
  }

  private double shareOfTime() {
    Duration limit = options.timeLimit();
    return limit == null ? 0 : seconds() / ((double) limit.toSeconds() + limit.toNanosPart() / 1e9);
  }
}
