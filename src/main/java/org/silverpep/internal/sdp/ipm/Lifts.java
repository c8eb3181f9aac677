package org.silverpep.internal.sdp.ipm;

import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.newton.Layout;
import org.silverpep.internal.sdp.newton.PrimalDualPoint;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Tuning;

/** Decides when the points of one run are lifted, and whether that still gains anything. */
final class Lifts {
  private final Lifter lifter;
  private final Bracket bracket;
  private final Deadline deadline;

  /** A point is lifted only below this relative gap, as a like one would give a like bound. */
  private double due = Tuning.LIFTED_GAP;

  /** How many more lifts may fail to halve the bracket. */
  private int patience = 1;

  Lifts(Lifter lifter, Bracket bracket, Deadline deadline) {
    this.lifter = lifter;
    this.bracket = bracket;
    this.deadline = deadline;
  }

  /** Lifts a point with this relative gap and upper bound, unless it is too like the last. */
  void offer(Layout layout, PrimalDualPoint point, double gap, double upper) {
    if (gap < due && Double.isFinite(upper)) {
      due = gap / 2;
      double before = bracket.width();
      bracket.raise(
          lifter.lift(layout.primal(point, Double.NaN), upper - point.gap(), upper, deadline));
      patience = bracket.width() < before / 2 ? Tuning.FAILED_LIFTS : patience - 1;
    }
  }

  /** Returns whether an open bracket may still be the fault of its lower end, not of the rows. */
  boolean areHopeful() {
    return patience > 0;
  }
}
