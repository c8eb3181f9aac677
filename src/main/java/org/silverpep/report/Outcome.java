package org.silverpep.report;

import org.silverpep.analysis.WorstCase;

/** What came of asking for one schedule's rate at one length. */
public sealed interface Outcome {
  /** Returns the schedule's name. */
  String name();

  /** Returns the number of steps. */
  int n();

  /** A worst case, of any status. */
  record Solved(WorstCase worst) implements Outcome {
    @Override
    public String name() {
      return worst.schedule().name();
    }

    @Override
    public int n() {
      return worst.schedule().n();
    }
  }

  /** The schedule does not exist at this length, or the problem is past a limit. */
  record Unavailable(String name, int n, String reason) implements Outcome {}
}
