package org.silverpep.analysis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.sdp.Observer;
import org.silverpep.internal.sdp.Work;

/** One solve as it goes: its bracket, its cost, and its link to the clock and the monitor. */
final class Watch implements Observer {

  final Options options;
  final Bracket bracket = new Bracket();
  final Work work = new Work();
  final List<String> notes = new ArrayList<>();
  String backend = "none";

  private final long start = System.nanoTime();
  private boolean stopped;

  Watch(Options options) {
    this.options = options;
  }

  /** Returns the status that a bracket has earned. */
  Status status(double lower, double upper) {
    if (lower > upper) {
      throw new IllegalStateException("rounding has crossed the bounds " + lower + " and " + upper);
    }
    double width = Bracket.width(lower, upper);
    if (width <= options.tolerance()) {
      return Status.OPTIMAL;
    }
    if (stopped) {
      return Status.TIME_LIMIT;
    }
    return width <= Bracket.NEAR_OPTIMAL ? Status.NEAR_OPTIMAL : Status.INACCURATE;
  }

  Effort effort(int n, Setting setting) {
    return new Effort(
        backend,
        work.rounds(),
        work.iterations(),
        work.mostRows(),
        (long) Formulation.rows(n, setting),
        seconds(),
        work.choleskySeconds());
  }

  boolean closed() {
    return bracket.width() <= options.tolerance();
  }

  private double seconds() {
    return (System.nanoTime() - start) / 1e9;
  }

  @Override
  public void iterated(int rows) {
    options
        .monitor()
        .progress(
            new Monitor.Progress(
                work.rounds(), rows, work.iterations(), bracket.lower(), bracket.upper()));
  }

  @Override
  public boolean stop() {
    stopped |=
        options.monitor().cancelled()
            || Thread.currentThread().isInterrupted()
            || shareOfTime() >= 1;
    return stopped;
  }

  @Override
  public boolean hurry() {
    return shareOfTime() >= 0.6;
  }

  private double shareOfTime() {
    Duration limit = options.timeLimit();
    return limit == null ? 0 : seconds() / ((double) limit.toSeconds() + limit.toNanosPart() / 1e9);
  }
}
