package org.silverpep.internal.engine;

import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.linalg.DoubleDoubleArray;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.sdp.precise.PrecisePoint;
import org.silverpep.internal.sdp.precise.SparseProgram;

/** Looks among the iterates of the embedding for a ray of the problem or of its dual. */
final class Rays {
  /** A ray's unknowns below one of these shares of its largest may be on their way to zero. */
  private static final double[] NEGLIGIBLE = {0, 1e-22, 1e-19, 1e-16, 1e-13, 1e-10, 1e-7, 1e-4};

  /**
   * How far the objective is raised along a ray, in units of the model's own scale. A vector that
   * is a thousandth of an ulp beside its terms is then longer than 1.
   */
  static final double FAR = 1e40;

  /** A ray that has failed the audit is proposed again once tau / kappa is this much smaller. */
  private static final double RETRY = 1e-3;

  private final Reduced reduced;
  private final SparseProgram program;
  private final Proposals proposals;
  private final SolveContext context;
  private final DoubleDoublePoint sizes;
  private @Nullable CentralPath centre;
  private double due = Tolerances.HEADING;

  Rays(Reduced reduced, SparseProgram program, Proposals proposals, SolveContext context) {
    this.reduced = reduced;
    this.program = program;
    this.proposals = proposals;
    this.context = context;
    sizes = reduced.typical();
  }

  /** Returns whether an iterate gives a ray that passes the audit. */
  boolean find(PrecisePoint point, boolean last) {
    if (point.solvability() > (last ? Tolerances.HEADING : due)) {
      return false;
    }
    if ((last || point.solvability() <= Tolerances.EXACT_RAY) && point.dualValue().hi() < 0) {
      due = RETRY * point.solvability();
      if (refutes(point)) {
        return true;
      }
    }
    for (double share : NEGLIGIBLE) {
      DoubleDoubleArray ray =
          point.ray(
              share, last ? Tolerances.INPUT_ROUNDING : Tolerances.EXACT_RAY, Tolerances.RAY_GAIN);
      if (ray != null) {
        due = RETRY * point.solvability();
        if (follow(ray)) {
          return true;
        }
      }
    }
    // On a face that the presolve has not found, some vectors of a ray shrink but never vanish.
    DoubleDoubleArray rough =
        last && proposals.isEven()
            ? point.ray(0, Double.POSITIVE_INFINITY, Tolerances.RAY_GAIN)
            : null;
    return rough != null && follow(rough);
  }

  private boolean refutes(PrecisePoint point) {
    return proposals.refute(reduced.refutation(point.scaledMultipliers()), sizes);
  }

  /** A ray makes a problem unbounded only if there is a feasible point to start it from. */
  private boolean follow(DoubleDoubleArray ray) {
    DoubleDoubleArray zero = program.zero();
    if (zero != null && follow(zero, ray)) {
      return true;
    }
    PrecisePoint start = centre().point();
    return isFeasible(start) ? follow(start.primal(), ray) : isInfeasible();
  }

  private boolean follow(DoubleDoubleArray start, DoubleDoubleArray ray) {
    DoubleDoublePoint near = reduced.unscaled(reduced.point(start));
    return proposals.offerRay(near, reduced.unscaled(reduced.point(start, ray, FAR, 0)), sizes)
        || proposals.offerRay(near, reduced.unscaled(reduced.point(start, ray, FAR, 1e-12)), sizes);
  }

  /** Returns whether a single scalar is a ray, which needs no solve. */
  boolean findScalar() {
    DoubleDoubleArray ray = program.scalarRay();
    return ray != null && follow(ray);
  }

  /** Returns whether the search for a feasible point ends in a proof that there is none. */
  boolean isInfeasible() {
    CentralPath path = centre();
    return path.isHeadingForRay() && path.point().dualValue().hi() < 0 && refutes(path.point());
  }

  private static boolean isFeasible(PrecisePoint point) {
    return point.primalInside(Tolerances.CHECK_MARGIN)
        || point.primalCharge(0, 1) <= Tolerances.FEASIBLE;
  }

  /** With nothing to maximise, the iterates tend to a feasible point of the highest rank. */
  private CentralPath centre() {
    CentralPath path = centre;
    if (path == null) {
      path = new CentralPath(PrecisePoint.start(program.withoutObjective(), 1), true, context);
      boolean moved = true;
      while (moved && !isFeasible(path.point())) {
        moved = path.advance();
      }
      centre = path;
    }
    return path;
  }
}
