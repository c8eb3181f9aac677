package org.silverpep.internal.sdp;

/** Notices when the iterations have stopped achieving anything. */
final class Progress {
  boolean everFeasible;

  private final double tolerance;
  private int shortSteps;
  private int idleSteps;
  private boolean failed;
  private double bestWidth = Double.POSITIVE_INFINITY;

  Progress(double tolerance) {
    this.tolerance = tolerance;
  }

  void stepped(double length) {
    failed = length == 0;
    shortSteps = length < 0.05 ? shortSteps + 1 : 0;
  }

  void rowsChanged() {
    idleSteps = 0;
  }

  /** Takes the method's own gap, the objective's size and the bracket's relative width. */
  boolean stalled(double gap, double value, double width) {
    // Once the gap is far below the bracket, only rounding or missing rows hold that open.
    boolean converged = gap < Math.max(1e-8, tolerance) * value && gap < 0.1 * width * value;
    idleSteps = converged && !(width < 0.9 * bestWidth) ? idleSteps + 1 : 0;
    bestWidth = Math.min(bestWidth, width);
    return failed || shortSteps >= (everFeasible ? 8 : 5) || idleSteps >= 6;
  }
}
