package org.silverpep.internal.study;

import java.time.Duration;
import org.silverpep.internal.engine.Controls;
import org.silverpep.internal.exact.form.Stop;

/**
 * The time that is left for the work after a solve. Once the limit has passed or the user has
 * interrupted, it still grants a moment, in which a small proof is finished.
 */
public final class Allowance {
  private static final double MOMENT = 0.7;

  private final Controls controls;
  private final double spent;
  private final long start;
  private double end = Double.POSITIVE_INFINITY;

  /** Starts the clock, with the seconds of the time limit that the solve has spent. */
  public Allowance(Controls controls, double spent) {
    this.controls = controls;
    this.spent = spent;
    start = controls.clock().getAsLong();
    Duration limit = controls.timeLimit();
    if (limit != null) {
      end = Math.max(0, limit.toSeconds() + limit.toNanosPart() / 1e9 - spent) + MOMENT;
    }
  }

  private double seconds() {
    return (controls.clock().getAsLong() - start) / 1e9;
  }

  /** Returns whether the time is up. */
  public synchronized boolean isOver() {
    if (controls.listener().cancelled()) {
      end = Math.min(end, seconds() + MOMENT);
    }
    return end < Double.POSITIVE_INFINITY && seconds() > end;
  }

  /** Returns what stops an exact computation. */
  public Stop stop() {
    return new Stop(this::isOver);
  }

  /** Returns the controls of a further solve, which may take a few times as long as the first. */
  public Controls controls(double tolerance) {
    return Controls.defaults()
        .withThreads(controls.threads())
        .withLibrary(controls.library())
        .withClock(controls.clock())
        .withTolerance(tolerance)
        .withTimeLimit(Duration.ofSeconds(5 + (long) (2 * spent)))
        .withListener(
            new Controls.Listener() {
              @Override
              public void message(String line) {
                controls.listener().message(line);
              }

              @Override
              public boolean cancelled() {
                return isOver();
              }
            });
  }
}
