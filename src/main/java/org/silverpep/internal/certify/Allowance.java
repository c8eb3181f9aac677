package org.silverpep.internal.certify;

import java.time.Duration;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.run.SolveOptions;

/**
 * The time that is left for the work after a solve. Once the limit has passed or the user has
 * interrupted, it still grants a moment, in which a small proof is finished.
 */
public final class Allowance {
  private static final double MOMENT = 0.7;

  private final SolveOptions options;
  private final double spent;
  private final long start;
  private double end = Double.POSITIVE_INFINITY;

  /** Starts the clock, with the seconds of the time limit that the solve has spent. */
  public Allowance(SolveOptions options, double spent) {
    this.options = options;
    this.spent = spent;
    start = options.clock().getAsLong();
    Duration limit = options.timeLimit();
    if (limit != null) {
      end = Math.max(0, limit.toSeconds() + limit.toNanosPart() / 1e9 - spent) + MOMENT;
    }
  }

  private double seconds() {
    return (options.clock().getAsLong() - start) / 1e9;
  }

  /** Returns whether the time is up. */
  public synchronized boolean isOver() {
    if (options.listener().cancelled()) {
      end = Math.min(end, seconds() + MOMENT);
    }
    return end < Double.POSITIVE_INFINITY && seconds() > end;
  }

  /** Returns what stops an exact computation. */
  public Deadline stop() {
    return new Deadline(this::isOver);
  }

  /** Returns the options of a further solve, which may take a few times as long as the first. */
  public SolveOptions options(double tolerance) {
    return SolveOptions.defaults()
        .withThreads(options.threads())
        .withLibrary(options.library())
        .withClock(options.clock())
        .withTolerance(tolerance)
        .withTimeLimit(Duration.ofSeconds(5 + (long) (2 * spent)))
        .withListener(
            new SolveOptions.Listener() {
              @Override
              public void message(String line) {
                options.listener().message(line);
              }

              @Override
              public boolean cancelled() {
                return isOver();
              }
            });
  }
}
