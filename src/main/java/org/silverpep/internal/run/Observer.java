package org.silverpep.internal.run;

/** Follows a solver, and tells it when to stop. */
public interface Observer {
  /** Called after each iteration, with the number of rows that the solver holds. */
  void iterated(int rows);

  /** Returns true when the solver should return with the bracket as it stands. */
  boolean stop();

  /** Returns true when time is running out, so that a feasible point matters more than progress. */
  default boolean hurry() {
    return false;
  }
}
