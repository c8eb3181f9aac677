package org.silverpep.internal.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Brake;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.sdp.Observer;
import org.silverpep.internal.sdp.Work;

/** One solve as it goes: its cost, its remarks, and its link to the clock and the listener. */
public final class Watch implements Observer {
  /** From this share of the time limit on, a feasible point matters more than progress. */
  private static final double HURRY = 0.6;

  /** More operations in a second than any core manages. */
  private static final double FASTEST_CORE = 1e11;

  final Controls controls;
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
  public Watch(Controls controls) {
    this.controls = controls;
    backends = new Backends(controls);
    start = controls.clock().getAsLong();
  }

  /** Returns the controls. */
  public Controls controls() {
    return controls;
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
    return (controls.clock().getAsLong() - start) / 1e9;
  }

  /** Returns a watch for a solve on the side, which reports nothing and ends when this one does. */
  public Watch aside(double tolerance) {
    Controls.Listener follower =
        new Controls.Listener() {
          @Override
          public boolean cancelled() {
            return stop();
          }
        };
    return new Watch(
        controls
            .withTolerance(Math.max(Tolerances.FINEST, tolerance))
            .withTimeLimit(null)
            .withListener(follower));
  }

  /** Returns a brake that is applied when the solve should stop. */
  public Brake brake() {
    return new Brake(this::stop);
  }

  /**
   * Returns whether this much work could end within the time limit. If not, the solve is stopped.
   */
  boolean affords(double operations) {
    double share = shareOfTime();
    double needed = operations / (FASTEST_CORE * controls.threads());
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
    controls
        .listener()
        .progress(work.rounds(), rows, iterations(), bracket.lower(), bracket.upper());
  }

  @Override
  public boolean stop() {
    if (controls.listener().cancelled()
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
    Duration limit = controls.timeLimit();
    return limit == null ? 0 : seconds() / ((double) limit.toSeconds() + limit.toNanosPart() / 1e9);
  }
}
