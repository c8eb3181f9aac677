package org.silverpep.internal.rate;

import java.util.Arrays;
import org.silverpep.internal.run.SolveOptions;

/** Puts the steps of zero back among the derivatives of a rate. */
final class ZeroSteps {
  /** Short enough for four digits of a derivative, and long enough for an interior. */
  private static final double NUDGE = 1e-5;

  /** A rate that moves by more than this share under the nudge has a jump, and no derivative. */
  private static final double JUMP = 1e-2;

  private ZeroSteps() {}

  /**
   * Returns the derivative in every step, given those in the moves. A step of zero has no point of
   * its own in the solution, and the rate often has a kink there, so its derivative is the one from
   * above, from a second solve. It is NaN if that gives none.
   */
  static double[] derivatives(
      Question question, double rate, double[] ofMoves, SolveOptions options) {
    double[] steps = question.schedule().steps();
    if (ofMoves.length == steps.length) {
      return ofMoves;
    }
    double[] nudged = Arrays.stream(steps).map(step -> step == 0 ? NUDGE : step).toArray();
    SolvedRate near =
        RateSolver.solve(question.with(question.schedule().withSteps(nudged)), options);
    boolean continuous =
        Math.abs(near.upper() - rate) <= JUMP * rate && near.result().upper().partner() != null;
    double[] all = continuous ? near.sensitivity() : new double[steps.length];
    int move = 0;
    for (int t = 0; t < steps.length; t++) {
      all[t] = steps[t] != 0 ? ofMoves[move++] : continuous ? all[t] : Double.NaN;
    }
    return all;
  }
}
