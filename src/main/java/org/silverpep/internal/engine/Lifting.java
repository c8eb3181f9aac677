package org.silverpep.internal.engine;

import org.silverpep.internal.engine.lift.Lift;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Brake;
import org.silverpep.internal.sdp.Lifter;
import org.silverpep.internal.sdp.Primal;

/** Gives the findings the lower ends that the points of a relaxation can be lifted to. */
final class Lifting implements Lifter {
  private final Lift lift;
  private final Hints.Trial trial;
  private final Findings findings;

  Lifting(Lift lift, Hints.Trial trial, Findings findings) {
    this.lift = lift;
    this.trial = trial;
    this.findings = findings;
  }

  @Override
  public double lift(Primal point, double lower, double upper, Brake brake) {
    Lift.Found found = lift.from(point, lower - Tolerances.LIFT_LOSS * (upper - lower), brake);
    if (found.value() <= upper) {
      findings.offer(new Lower(found.value(), Footing.CHECKED, found.point()));
    }
    // The margin over rounding costs too much in a long run, which can be tried as real functions.
    if (upper - findings.firmLower() > 2 * (upper - found.reached()) && !findings.closesAt(upper)) {
      findings.offer(new Lower(trial.run(found.run(), upper), Footing.CHECKED, null));
    }
    return findings.firmLower();
  }
}
