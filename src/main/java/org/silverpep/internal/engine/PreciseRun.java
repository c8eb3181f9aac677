package org.silverpep.internal.engine;

import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.sdp.precise.PrecisePoint;
import org.silverpep.internal.sdp.precise.SparseProgram;

/** Solves a reduced problem in double-double, and judges each iterate. */
final class PreciseRun {
  /** An iterate, and the end that it gives on the original objective. */
  private record Candidate(double value, @Nullable PrecisePoint point) {}

  private final Reduced reduced;
  private final SparseProgram program;
  private final boolean bounded;
  private final boolean seeksRays;
  private final Findings findings;
  private final Watch watch;
  private final Rays rays;
  private final boolean cone;

  private Candidate firmLower = new Candidate(Double.NEGATIVE_INFINITY, null);
  private Candidate looseLower = firmLower;
  private Candidate firmUpper = new Candidate(Double.POSITIVE_INFINITY, null);
  private Candidate looseUpper = firmUpper;
  private boolean vanishes;

  PreciseRun(Reduced reduced, boolean bounded, Findings findings, Watch watch) {
    this.reduced = reduced;
    this.bounded = bounded;
    seeksRays = !bounded && !reduced.isFragile();
    this.findings = findings;
    this.watch = watch;
    program = reduced.sparse();
    rays = new Rays(reduced, program, watch);
    cone = reduced.isCone();
  }

  void run() {
    PrecisePoint fork = null;
    Path path = new Path(PrecisePoint.start(program), true, watch);
    do {
      PrecisePoint point = path.point();
      judge(point);
      if (fork == null
          && Math.max(point.gap(), Math.abs(point.dualValue().subtract(point.primalValue()).hi()))
              < Tolerances.FORK * Math.abs(point.dualValue().hi())) {
        fork = point;
      }
      if (seeksRays && conclude(rays.find(point, false))) {
        return;
      }
    } while (!isFirm() && !isSharp() && path.advance());
    if (seeksRays && path.isHeadingForRay() && conclude(rays.find(path.point(), true))) {
      return;
    }
    // The embedding's iterates are never quite feasible. Steps that aim at the rows can be.
    if (fork != null && !isFirm() && !cone) {
      path = new Path(fork, false, watch);
      while (!isFirm() && !isSpent(path.point()) && path.advance()) {
        judge(path.point());
      }
    }
    publish();
  }

  private boolean conclude(@Nullable Verdict ray) {
    if (ray != null) {
      findings.offerRay(ray);
    }
    return ray != null;
  }

  private boolean isFirm() {
    return findings.width(
            Math.max(findings.firmLower(), firmLower.value),
            Math.min(findings.firmUpper(), firmUpper.value))
        <= watch.controls.tolerance() / 2;
  }

  /** Estimates are taken far past the tolerance, as a faint ray shows only then. */
  private boolean isSharp() {
    return !cone
        && findings.width(
                Math.max(firmLower.value, looseLower.value),
                Math.min(firmUpper.value, looseUpper.value))
            <= Math.max(Tolerances.FINEST / 10, watch.controls.tolerance() * Tolerances.REFINED);
  }

  /** A side that is not feasible by the time the gap is far below the tolerance has no interior. */
  private boolean isSpent(PrecisePoint point) {
    return point.gap()
        < Tolerances.SHARP * watch.controls.tolerance() * Math.abs(point.dualValue().hi());
  }

  private void judge(PrecisePoint point) {
    // A ray that gains nothing but the rounding of a user's coefficients must give no end.
    double doubt = bounded ? 0 : Tolerances.COEFFICIENT_DOUBT * point.sensitivity();
    DD primal = point.primalValue().subtract(doubt);
    DD dual = point.dualValue().add(cone ? 0 : doubt);
    double lower = Findings.down(reduced.value(primal));
    if (lower > firmLower.value && point.primalInside(Tolerances.CHECK_MARGIN)) {
      firmLower = new Candidate(lower, point);
    }
    double upper = Findings.up(reduced.value(dual));
    if (upper < firmUpper.value && point.dualInside(Tolerances.CHECK_MARGIN)) {
      firmUpper = new Candidate(upper, point);
    }
    double charge = point.primalCharge(Tolerances.DOUBLE_ALLOWANCE, Tolerances.WIDE_ALLOWANCE);
    lower = Findings.down(reduced.value(primal.subtract(charge)));
    if (isSmall(charge, primal) && lower > looseLower.value) {
      looseLower = new Candidate(lower, point);
    }
    // On a cone a residual is worth 0 or infinity. It counts as 0 at the rounding of the inputs.
    charge =
        cone
            ? (point.dualCharge(0, 1) <= Tolerances.CONE_RESIDUAL ? 0 : Double.NaN)
            : point.dualCharge(Tolerances.DOUBLE_ALLOWANCE, Tolerances.WIDE_ALLOWANCE);
    upper = Findings.up(reduced.value(dual.add(charge)));
    if (isSmall(charge, dual) && upper < looseUpper.value) {
      looseUpper = new Candidate(upper, point);
    }
    for (double constant : new double[] {0, findings.constant()}) {
      vanishes |= vanishes(point.primalValue(), constant) && vanishes(point.dualValue(), constant);
    }
  }

  private static boolean isSmall(double charge, DD value) {
    return charge <= Math.max(Tolerances.MOST_CHARGE * Math.abs(value.hi()), Tolerances.ZERO_WIDTH);
  }

  private boolean vanishes(DD value, double constant) {
    return Math.abs(reduced.value(value).add(constant).hi())
        <= Tolerances.VANISHING * Math.max(reduced.scale(), Math.abs(constant));
  }

  private void publish() {
    if (!bounded && reduced.isFragile() && firmUpper.point == null && looseUpper.point == null) {
      // With no bound above, these points may have gone out along a ray of rounding.
      watch.note("some coefficients nearly cancel, so that the value may hang on their rounding");
      return;
    }
    if (looseLower.point != null && looseUpper.point != null) {
      findings.forgetEstimates();
    }
    if (vanishes && !bounded) {
      findings.vanishes(Math.max(reduced.scale(), Math.abs(findings.constant())));
    }
    publishLower(firmLower, Footing.CHECKED);
    publishUpper(firmUpper, Footing.CHECKED);
    if (!findings.isSettled()) {
      if (looseLower.point != null
          && (!reduced.needsInterior() || firmLower.point != null || rays.hasDeepPoint())) {
        publishLower(looseLower, Footing.ESTIMATED);
      }
      publishUpper(looseUpper, Footing.ESTIMATED);
    }
  }

  private void publishLower(Candidate end, Footing footing) {
    if (end.point != null) {
      WidePoint point = reduced.point(end.point.primal());
      if (reduced.violation(point)
          <= (footing == Footing.CHECKED ? Tolerances.RESTORED : Tolerances.RESTORED_ESTIMATE)) {
        findings.offer(new Lower(end.value, footing, point));
      }
    }
  }

  private void publishUpper(Candidate end, Footing footing) {
    if (end.point != null) {
      findings.offer(
          new Upper(
              end.value,
              footing,
              reduced.multipliers(end.point.multipliers()),
              reduced.point(end.point.primal())));
    }
  }
}
