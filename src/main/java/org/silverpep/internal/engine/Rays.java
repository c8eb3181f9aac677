package org.silverpep.internal.engine;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.Wide;
import org.silverpep.internal.presolve.Line;
import org.silverpep.internal.presolve.PointCheck;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.sdp.precise.PrecisePoint;
import org.silverpep.internal.sdp.precise.SparseProgram;

/** Finds out whether a problem is unbounded or infeasible, and checks that on the original rows. */
final class Rays {
  /** A ray's unknowns below one of these shares of its largest may be on their way to zero. */
  private static final double[] NEGLIGIBLE = {0, 1e-22, 1e-19, 1e-16, 1e-13, 1e-10, 1e-7, 1e-4};

  /** How far the objective is raised along a ray, in units of the model's own scale. */
  private static final double FAR = 1e12;

  private final Reduced reduced;
  private final SparseProgram program;
  private final Watch watch;
  private @Nullable Path centre;

  Rays(Reduced reduced, SparseProgram program, Watch watch) {
    this.reduced = reduced;
    this.program = program;
    this.watch = watch;
  }

  /** Returns what an iterate shows, if anything. The last one needs to be less exact. */
  @Nullable Verdict find(PrecisePoint point, boolean last) {
    if (point.solvability() > Tolerances.HEADING) {
      return null;
    }
    if (refutes(point, last)) {
      return Verdict.INFEASIBLE;
    }
    for (double share : NEGLIGIBLE) {
      Wide ray =
          point.ray(
              share, last ? Tolerances.INPUT_ROUNDING : Tolerances.EXACT_RAY, Tolerances.RAY_GAIN);
      if (ray != null) {
        return follow(ray);
      }
    }
    return null;
  }

  private boolean refutes(PrecisePoint point, boolean last) {
    return (last || point.solvability() <= Tolerances.EXACT_RAY)
        && point.dualValue().hi() < 0
        && Arrays.stream(NEGLIGIBLE)
            .anyMatch(share -> reduced.refutes(point.leadingMultipliers(share)));
  }

  /** A ray makes a problem unbounded only if there is a feasible point to start it from. */
  private @Nullable Verdict follow(Wide ray) {
    PrecisePoint start = centre().point();
    if (!isFeasible(start)) {
      return isInfeasible() ? Verdict.INFEASIBLE : null;
    }
    if (reduced.needsInterior() && !hasDeepPoint()) {
      return null;
    }
    Wide far = start.primal();
    WidePoint near = reduced.point(far);
    far.add(DD.of(FAR), ray);
    WidePoint end = reduced.point(far);
    Line objective = reduced.original().objective();
    double rise =
        new PointCheck(end).value(objective).subtract(new PointCheck(near).value(objective)).hi();
    boolean confirmed =
        reduced.violation(near) <= Tolerances.RESTORED
            && reduced.violation(end) <= Tolerances.RESTORED
            && rise >= FAR / 2 * reduced.scale();
    return confirmed ? Verdict.UNBOUNDED : null;
  }

  /** Returns whether the search for a feasible point ends in a proof that there is none. */
  boolean isInfeasible() {
    return centre().isHeadingForRay() && refutes(centre().point(), true);
  }

  /** Returns whether some feasible point has a Gram matrix that is well inside the cone. */
  boolean hasDeepPoint() {
    PrecisePoint point = centre().point();
    return point.primalInside(Tolerances.CHECK_MARGIN)
        || (isFeasible(point) && point.depth() > Tolerances.DEEP);
  }

  private static boolean isFeasible(PrecisePoint point) {
    return point.primalInside(Tolerances.CHECK_MARGIN)
        || point.primalCharge(0, 1) <= Tolerances.FEASIBLE;
  }

  /** With nothing to maximise, the iterates tend to a feasible point of the highest rank. */
  private Path centre() {
    Path path = centre;
    if (path == null) {
      path = new Path(PrecisePoint.start(program.withoutObjective()), true, watch);
      boolean moved = true;
      while (moved && !isFeasible(path.point())) {
        moved = path.advance();
      }
      centre = path;
    }
    return path;
  }
}
