package org.silverpep.internal.sdp.newton;

import org.silverpep.internal.sdp.program.Tuning;

/** Notices when the iterations have stopped achieving anything. */
public final class Progress {
  public boolean everFeasible;

  private final double tolerance;
  private int shortSteps;
  private int idleSteps;
  private int waitingSteps;
  private boolean failed;
  private double bestWidth = Double.POSITIVE_INFINITY;

  /** Watches a run towards this tolerance. */
  public Progress(double tolerance) {
    this.tolerance = tolerance;
  }

  /** Takes the length of a step, which is 0 for a failure. */
  public void stepped(double length) {
    failed = length == 0;
    shortSteps = length < Tuning.SHORT_STEP ? shortSteps + 1 : 0;
  }

  /** Notes that rows have joined. */
  public void rowsChanged() {
    idleSteps = 0;
    waitingSteps = 0;
  }

  /** Takes the method's own gap, the objective's size and the bracket's relative width. */
  public boolean stalled(double gap, double value, double width) {
    // Once the gap is far below the bracket, only rounding or missing rows hold that open.
    boolean converged =
        gap < Math.max(Tuning.CONVERGED, tolerance) * value && gap < 0.1 * width * value;
    boolean narrowed = width < 0.9 * bestWidth;
    idleSteps = converged && !narrowed ? idleSteps + 1 : 0;
    waitingSteps = gap < tolerance * value && !narrowed ? waitingSteps + 1 : 0;
    bestWidth = Math.min(bestWidth, width);
    return failed
        || shortSteps >= (everFeasible ? Tuning.SHORT_STEPS : Tuning.SHORT_FIRST_STEPS)
        || idleSteps >= Tuning.IDLE_STEPS
        || waitingSteps >= Tuning.WAITING_STEPS;
  }
}
