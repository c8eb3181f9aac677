package org.silverpep.internal.run;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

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
public record SolveOptions(
    double tolerance,
    @Nullable Duration timeLimit,
    int threads,
    Library library,
    Algorithm algorithm,
    Listener listener,
    LongSupplier clock) {
  /** The relative width at which a bracket counts as closed, unless the user gives another. */
  public static final double DEFAULT_TOLERANCE = 1e-7;

  /** The least tolerance that can be asked for. */
  public static final double FINEST = 1e-12;

  /** The greatest tolerance that can be asked for. */
  public static final double COARSEST = 0.1;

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
  public SolveOptions {
    requireTolerance(tolerance);
    if (timeLimit != null && (timeLimit.isNegative() || timeLimit.isZero())) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "threads is " + threads + ", but must lie between 1 and " + MOST_THREADS);
    }
  }

  /** Refuses a tolerance that no bracket can meet, or that says nothing. */
  public static void requireTolerance(double tolerance) {
    if (!(tolerance >= FINEST && tolerance <= COARSEST)) {
      throw new IllegalArgumentException(
          "the tolerance is " + tolerance + ", but must lie between 1e-12 and 0.1");
    }
  }

  /** Returns the defaults. */
  public static SolveOptions defaults() {
    return new SolveOptions(
        DEFAULT_TOLERANCE,
        null,
        Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()),
        Library.AUTO,
        Algorithm.IPM,
        new Listener() {},
        System::nanoTime);
  }

  /** Returns these options with another tolerance. */
  public SolveOptions withTolerance(double value) {
    return new SolveOptions(value, timeLimit, threads, library, algorithm, listener, clock);
  }

  /** Returns these options with another time limit, or none. */
  public SolveOptions withTimeLimit(@Nullable Duration value) {
    return new SolveOptions(tolerance, value, threads, library, algorithm, listener, clock);
  }

  /** Returns these options with another number of threads. */
  public SolveOptions withThreads(int value) {
    return new SolveOptions(tolerance, timeLimit, value, library, algorithm, listener, clock);
  }

  /** Returns these options with another library. */
  public SolveOptions withLibrary(Library value) {
    return new SolveOptions(tolerance, timeLimit, threads, value, algorithm, listener, clock);
  }

  /** Returns these options with another algorithm. */
  public SolveOptions withAlgorithm(Algorithm value) {
    return new SolveOptions(tolerance, timeLimit, threads, library, value, listener, clock);
  }

  /** Returns these options with another listener. */
  public SolveOptions withListener(Listener value) {
    return new SolveOptions(tolerance, timeLimit, threads, library, algorithm, value, clock);
  }

  /** Returns these options with another clock. */
  public SolveOptions withClock(LongSupplier value) {
    return new SolveOptions(tolerance, timeLimit, threads, library, algorithm, listener, value);
  }
}
