package org.silverpep.analysis;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.sdp.Bracket;

/** How to solve, as opposed to what. */
record Options(
    double tolerance,
    @Nullable Duration timeLimit,
    int threads,
    Backend backend,
    Solver solver,
    Monitor monitor) {

  static Options defaults() {
    return new Options(
        Bracket.DEFAULT_TOLERANCE,
        null,
        Runtime.getRuntime().availableProcessors(),
        Backend.AUTO,
        Solver.IPM,
        new Monitor() {});
  }

  Options {
    Bracket.requireTolerance(tolerance);
    if (timeLimit != null && (timeLimit.isNegative() || timeLimit.isZero())) {
      throw new IllegalArgumentException("the time limit must be positive");
    }
    if (threads < 1 || threads > 1024) {
      throw new IllegalArgumentException(
          "threads is " + threads + ", but must lie between 1 and 1024");
    }
  }
}
