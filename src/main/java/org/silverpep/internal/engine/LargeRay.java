package org.silverpep.internal.engine;

import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.Lines;
import org.silverpep.internal.presolve.PointCheck;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.WidePoint;

/**
 * Looks in doubles for a ray of a problem that is too large for double-double, or too much reduced
 * for its ray to be carried back. A ray meets the rows without their constants and raises the
 * objective. Only one that does so strictly is found.
 */
final class LargeRay {
  private LargeRay() {}

  /** Returns whether there is a ray that the original rows confirm. */
  static boolean exists(Shifted problem, Reduced whole, WorkingSet likely, Watch watch) {
    Lines cone = whole.directions();
    Reduced reduced =
        Reduced.of(cone, problem.vectorSources(), problem.scalarSources(), watch::stop);
    if (reduced == null) {
      return false;
    }
    // Only the value's sign matters.
    Watch quiet = watch.aside(Tolerances.COARSEST);
    Findings findings = new Findings(0, quiet);
    new ReducedRun(reduced, likely, findings, quiet).runInside();
    return findings.reached().point() instanceof WidePoint ray
        && new PointCheck(ray).share(cone.objective()) > Tolerances.DOUBLE_RAY_GAIN;
  }
}
