package org.silverpep.internal.engine;

import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.audit.Estimator;
import org.silverpep.internal.form.Tolerances;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.DualProposal;
import org.silverpep.internal.presolve.Reduced;
import org.silverpep.internal.presolve.Rescaling;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.internal.sdp.precise.PrecisePoint;
import org.silverpep.internal.sdp.precise.SparseProgram;
import org.silverpep.internal.sdp.program.Bracket;

/** Solves a reduced problem in double-double, and picks the iterates to propose. */
final class DoubleDoubleSolve {
  /** An iterate, and about the end that it would give on the original objective. */
  private record Candidate(double value, @Nullable PrecisePoint point) {}

  private final Reduced reduced;
  private final SparseProgram program;
  private final Findings findings;
  private final SolveContext context;
  private final boolean cone;
  private Candidate firmLower = new Candidate(Double.NEGATIVE_INFINITY, null);
  private Candidate looseLower = firmLower;

  /** The best iterate whose residual is rounding. It serves in a model known to be feasible. */
  private Candidate roughLower = firmLower;

  private Candidate firmUpper = new Candidate(Double.POSITIVE_INFINITY, null);
  private Candidate looseUpper = firmUpper;
  private boolean vanishes;
  private boolean rounded;

  DoubleDoubleSolve(Reduced reduced, Findings findings, SolveContext context) {
    this.reduced = reduced;
    this.findings = findings;
    this.context = context;
    program = reduced.sparse();
    cone = reduced.isCone();
  }

  /** Returns a strictly feasible point that is about optimal, if one is found. */
  @Nullable DoubleDoublePoint feasiblePoint() {
    iterate(null);
    return firmLower.point == null ? null : reduced.point(firmLower.point.primal());
  }

  /** Returns a point that is about optimal, and feasible or nearly so, if one is found. */
  @Nullable DoubleDoublePoint bestPoint() {
    iterate(null);
    PrecisePoint best = firmLower.point == null ? looseLower.point : firmLower.point;
    return best == null ? null : restore(best);
  }

  /** Returns about the worst case without the objective's constant, or NaN if the solve failed. */
  double value() {
    double lower = looseLower.point == null ? findings.firmLower() : looseLower.value;
    return vanishes || findings.width(lower, upper().value) <= Bracket.NEAR_OPTIMAL
        ? upper().value
        : Double.NaN;
  }

  private Candidate upper() {
    return looseUpper.point == null ? firmUpper : looseUpper;
  }

  /** Returns whether the solve has come to a value that it cannot tell from 0. */
  boolean vanishes() {
    return vanishes;
  }

  /** Proposes this solve's multipliers again, with a point from elsewhere. */
  void proposeWith(DoubleDoublePoint point, Proposals proposals) {
    PrecisePoint above = upper().point;
    if (above != null) {
      proposals
          .estimates()
          .estimate(
              point,
              reduced.bound(above.multipliers()),
              sizes(point),
              false,
              proposals.showsFeasibility(point));
    }
  }

  /** Tries to break an estimate, by a coarse solve from a far larger start. */
  void confirm(Proposals proposals) {
    CentralPath path =
        new CentralPath(PrecisePoint.start(program, Tolerances.FAR_START), true, context);
    double least;
    double most;
    do {
      PrecisePoint point = path.point();
      double doubt = point.gap() + point.primalCharge(1, 0) + point.dualCharge(1, 0);
      least = reduced.value(point.primalValue().subtract(doubt)).hi();
      most = reduced.value(point.dualValue().add(doubt)).hi();
    } while (!(Bracket.width(least, most) <= Tolerances.CONFIRMED) && path.advance());
    proposals.estimates().confirm(least, most);
  }

  /** Solves, and proposes the result. */
  void run(Proposals proposals) {
    rounded = proposals.showsRounding();
    Rays rays = new Rays(reduced, program, proposals, context);
    if (!rays.findScalar() && iterate(rays)) {
      propose(proposals);
    }
  }

  /** Returns false if a ray has ended the solve. */
  private boolean iterate(@Nullable Rays rays) {
    PrecisePoint fork = null;
    CentralPath path = new CentralPath(PrecisePoint.start(program, 1), true, context);
    do {
      PrecisePoint point = path.point();
      judge(point);
      if (fork == null
          && Math.max(point.gap(), Math.abs(point.dualValue().subtract(point.primalValue()).hi()))
              < Tolerances.FORK * Math.abs(point.dualValue().hi())) {
        fork = point;
      }
      if (rays != null && rays.find(point, false)) {
        return false;
      }
    } while (!isFirm() && !isSharp(path.point()) && path.advance());
    if (rays != null && path.isHeadingForRay() && rays.find(path.point(), true)) {
      return false;
    }
    if (path.isHeadingForRay() && path.point().dualValue().hi() < 0 && firmLower.point == null) {
      looseLower = firmLower; // No point may be feasible at all.
    } else if (looseLower.point == null
        && firmLower.point == null
        && Double.isFinite(findings.firmLower())) {
      looseLower = roughLower;
    }
    // The embedding's iterates are never quite feasible. Steps that aim at the rows can be.
    if (fork != null && !isFirm() && !cone) {
      path = new CentralPath(fork, false, context);
      while (!isFirm() && !isSpent(path.point()) && path.advance()) {
        judge(path.point());
      }
    }
    return true;
  }

  private boolean isFirm() {
    return findings.width(
            Math.max(findings.firmLower(), firmLower.value),
            Math.min(findings.firmUpper(), firmUpper.value))
        <= context.options().tolerance() / 2;
  }

  /** Estimates are taken far past the tolerance, as a faint ray shows only then. */
  private boolean isSharp(PrecisePoint point) {
    return !cone
        && (firmLower.point != null || point.primalCharge(0, 1) <= Tolerances.NEARLY_FEASIBLE)
        && (firmUpper.point != null || point.dualCharge(0, 1) <= Tolerances.FEASIBLE)
        && findings.width(
                Math.max(firmLower.value, looseLower.value),
                Math.min(firmUpper.value, looseUpper.value))
            <= Math.max(
                SolveOptions.FINEST / 10, context.options().tolerance() * Tolerances.REFINED);
  }

  /** A side that is not feasible by the time the gap is far below the tolerance has no interior. */
  private boolean isSpent(PrecisePoint point) {
    return point.gap()
        < Tolerances.SHARP * context.options().tolerance() * Math.abs(point.dualValue().hi());
  }

  private void judge(PrecisePoint point) {
    // An iterate that gains nothing but the rounding of a user's coefficients is not the best.
    double doubt = rounded ? Math.ulp(2.0) * point.sensitivity() : 0;
    DD primal = point.primalValue().subtract(doubt);
    DD dual = point.dualValue().add(cone ? 0 : doubt);
    double lower = reduced.value(primal).hi();
    if (lower > firmLower.value && point.primalInside(Tolerances.CHECK_MARGIN)) {
      firmLower = new Candidate(lower, point);
    }
    double upper = reduced.value(dual).hi();
    if (upper < firmUpper.value && point.dualInside(Tolerances.CHECK_MARGIN)) {
      firmUpper = new Candidate(upper, point);
    }
    double charge = point.primalCharge(Tolerances.DOUBLE_ALLOWANCE, Tolerances.WIDE_ALLOWANCE);
    lower = reduced.value(primal.subtract(charge)).hi();
    double residual = isSmall(charge, primal) ? point.primalCharge(0, 1) : Double.NaN;
    if (lower > looseLower.value && residual <= Tolerances.NEARLY_FEASIBLE) {
      looseLower = new Candidate(lower, point);
    }
    if (lower > roughLower.value && residual <= Estimator.ROUNDING) {
      roughLower = new Candidate(lower, point);
    }
    // On a cone a residual is worth 0 or infinity. It counts as 0 at the rounding of the inputs.
    charge =
        cone
            ? (point.dualCharge(0, 1) <= Tolerances.CONE_RESIDUAL ? 0 : Double.NaN)
            : point.dualCharge(Tolerances.DOUBLE_ALLOWANCE, Tolerances.WIDE_ALLOWANCE);
    upper = reduced.value(dual.add(charge)).hi();
    if (isSmall(charge, dual) && upper <= looseUpper.value) {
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

  private DoubleDoublePoint restore(PrecisePoint point) {
    return reduced.unscaled(reduced.point(point.primal()));
  }

  private DoubleDoublePoint sizes(DoubleDoublePoint point) {
    return reduced.typical().plus(1, point.projected());
  }

  private void propose(Proposals proposals) {
    if (looseLower.point != null && looseUpper.point != null) {
      findings.forgetEstimates();
    }
    if (firmLower.point != null && firmLower.value > findings.firmLower()) {
      proposals.offer(restore(firmLower.point));
    }
    PrecisePoint below = looseLower.value > firmLower.value ? looseLower.point : firmLower.point;
    DoubleDoublePoint point =
        cone ? reduced.unscaled(reduced.zero()) : below == null ? null : restore(below);
    PrecisePoint above = looseUpper.value < firmUpper.value ? looseUpper.point : firmUpper.point;
    if (point != null && above != null && (vanishes || cone)) {
      double scale = Math.max(reduced.scale(), Math.abs(findings.constant()));
      if (cone && !proposals.doubtsCone()) {
        findings.vanishes(scale);
      } else {
        proposals.vanishes(scale, point, reduced.bound(above.multipliers()));
      }
    }
    for (Candidate candidate : List.of(firmUpper, looseUpper)) {
      if (candidate.point != null && !findings.isSettled()) {
        DoubleDoublePoint partner = restore(candidate.point);
        DoubleDoublePoint sizes = cone ? reduced.typical() : sizes(partner);
        DualProposal dual = reduced.bound(candidate.point.multipliers());
        boolean checked = proposals.offer(dual, sizes, partner);
        if (!findings.isSettled()) {
          proposals
              .estimates()
              .estimate(
                  point == null ? partner : point,
                  dual,
                  sizes,
                  checked,
                  point != null && proposals.showsFeasibility(point));
        }
      }
    }
  }

  /** Returns the program that was reduced, in a basis that suits what this solve has seen of it. */
  Rescaling rescaled(Rescaling before) {
    PrecisePoint below = looseLower.value > firmLower.value ? looseLower.point : firmLower.point;
    PrecisePoint above = looseUpper.value < firmUpper.value ? looseUpper.point : firmUpper.point;
    double value = 0;
    for (double end : List.of(findings.firmLower(), firmLower.value, looseLower.value)) {
      value = Double.isFinite(end) ? Math.max(value, Math.abs(end)) : value;
    }
    return before.after(
        below == null ? reduced.zero() : reduced.point(below.primal()),
        above == null ? Map.of() : reduced.bound(above.multipliers()).weights().of(1, 0),
        value > 0 ? value : reduced.scale());
  }
}
