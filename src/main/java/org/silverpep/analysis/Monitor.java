package org.silverpep.analysis;

/** Follows a solve, and can stop it. Its methods are called on the solving thread. */
public interface Monitor {
  /**
   * The state of a solve.
   *
   * @param round how many sets of inequalities have been tried, from 1
   * @param rows the inequalities now in the solver
   * @param iterations the solver's iterations so far
   * @param lower the best lower bound on the rate so far
   * @param upper the best upper bound so far, infinite while there is none
   */
  record Progress(int round, int rows, int iterations, double lower, double upper) {}

  /** Called after each iteration. */
  default void progress(Progress progress) {}

  /** Called with a one-line warning, which by default goes to standard error. */
  default void message(String line) {
    System.err.println(line);
  }

  /** Returns true to end the solve with the best bracket so far. */
  default boolean cancelled() {
    return false;
  }
}
