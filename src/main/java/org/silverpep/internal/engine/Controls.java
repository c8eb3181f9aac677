package org.silverpep.internal.engine;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.sdp.Bracket;

/**
 * How to solve, as opposed to what.
 *
 * @param tolerance the relative width at which a bracket counts as closed
 * @param timeLimit when to return with the bracket as it stands
 * @param threads how many cores to use
 * @param library the dense linear algebra
 * @param algorithm the solver
 * @param listener who follows the solve
 * @param clock the time in nanoseconds
 */
public record Controls(
    double tolerance,
    @Nullable Duration timeLimit,
    int threads,
    Library library,
    Algorithm algorithm,
    Listener listener,
    LongSupplier clock) {
  private static final int MOST_THREADS = 1024;

  /** The dense linear algebra. */
  public enum Library {
    AUTO,
    OPENBLAS,
    OJALGO
  }

  /** The interior-point method on a growing set of rows or on all at once, or cutting planes. */
  public enum Algorithm {
    IPM,
    FULL,
    OJALGO
  }

  /** Follows a solve. */
  public interface Listener {
    /** Takes the state after an iteration. */
    default void progress(int round, int rows, int iterations, double lower, double upper) {}

    /** Takes a one-line warning. */
    default void message(String line) {
      System.err.println(line);
    }

    /** Returns true to end the solve. */
    default boolean cancelled() {
      return false;
    }
  }

  /** Checks the numbers. */
  public Controls {
    Bracket.requireTolerance(tolerance);
    if (timeLimit != null && (timeLimit.isNegative() || timeLimit.isZero())) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "threads is " + threads + ", but must lie between 1 and " + MOST_THREADS);
    }
  }

  /** Returns the defaults. */
  public static Controls defaults() {
    return new Controls(
        Bracket.DEFAULT_TOLERANCE,
        null,
        Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
        Library.AUTO,
        Algorithm.IPM,
        new Listener() {},
        System::nanoTime);
  }

  /** Returns these controls with another tolerance. */
  public Controls withTolerance(double value) {
    return new Controls(value, timeLimit, threads, library, algorithm, listener, clock);
  }

  /** Returns these controls with another time limit, or none. */
  public Controls withTimeLimit(@Nullable Duration value) {
    return new Controls(tolerance, value, threads, library, algorithm, listener, clock);
  }

  /** Returns these controls with another number of threads. */
  public Controls withThreads(int value) {
    return new Controls(tolerance, timeLimit, value, library, algorithm, listener, clock);
  }

  /** Returns these controls with another library. */
  public Controls withLibrary(Library value) {
    return new Controls(tolerance, timeLimit, threads, value, algorithm, listener, clock);
  }

  /** Returns these controls with another algorithm. */
  public Controls withAlgorithm(Algorithm value) {
    return new Controls(tolerance, timeLimit, threads, library, value, listener, clock);
  }

  /** Returns these controls with another listener. */
  public Controls withListener(Listener value) {
    return new Controls(tolerance, timeLimit, threads, library, algorithm, value, clock);
  }

  /** Returns these controls with another clock. */
  public Controls withClock(LongSupplier value) {
    return new Controls(tolerance, timeLimit, threads, library, algorithm, listener, value);
  }
}
