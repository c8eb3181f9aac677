package org.silverpep.internal.sdp.ipm;

import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.program.Primal;

/** Looks for a lower bound on a whole program, near a point of a relaxation of it. */
public interface Lifter {
  /**
   * Returns a lower bound, or minus infinity.
   *
   * @param point the point, which is nearly feasible for the relaxation
   * @param lower about the point's objective
   * @param upper a bound on the relaxation
   */
  double lift(Primal point, double lower, double upper, Deadline deadline);
}
