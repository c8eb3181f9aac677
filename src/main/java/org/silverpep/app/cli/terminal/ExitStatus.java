package org.silverpep.app.cli.terminal;

import org.silverpep.analysis.Status;
import org.silverpep.internal.engine.SolveStatus;

/** The exit statuses. */
public final class ExitStatus {
  public static final int OK = 0;
  public static final int NOT_VERIFIED = 1;
  public static final int BAD_INPUT = 2;
  public static final int UNFINISHED = 3;
  public static final int INTERNAL_ERROR = 70;

  /** What a shell shows for SIGPIPE, as when the output goes to {@code head}. */
  static final int READER_GONE = 141;

  private ExitStatus() {}

  public static int of(SolveStatus status) {
    return switch (status) {
      case OPTIMAL, NEAR_OPTIMAL, UNBOUNDED, INFEASIBLE -> OK;
      case INACCURATE, TIME_LIMIT -> UNFINISHED;
    };
  }

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, NEAR_OPTIMAL, UNBOUNDED -> OK;
      case INACCURATE, TIME_LIMIT -> UNFINISHED;
    };
  }
}
