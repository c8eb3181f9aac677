package org.silverpep.internal.exact.audit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.silverpep.internal.exact.form.FormProof;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.exact.form.Sparse;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Vec;
import org.silverpep.internal.run.Deadline;

/**
 * Judges points, multipliers and rays against one model. What it calls checked holds for the model
 * exactly as stated, with no tolerance. What falls short of that may give an {@link Estimator
 * estimate}.
 */
public final class Auditor {
  private final StatedModel model;

  /** Makes the auditor of a model. */
  public Auditor(StatedModel model) {
    this.model = model;
  }

  /** Returns the value of a point that meets every row, or else no end. */
  public End lower(ExactPoint point) {
    return Violations.forEach(model, new Enclosures(point), (row, violation) -> false)
        ? End.lower(value(model, point), EvidenceKind.CHECKED)
        : End.NO_LOWER;
  }

  /** Returns at most the least of the metrics. */
  static Rational value(StatedModel model, ExactPoint point) {
    return model.metrics.stream()
        .map(metric -> point.exactly(metric).least())
        .reduce((a, b) -> a.exceeds(b) ? b : a)
        .orElseThrow();
  }

  /**
   * Returns the bound that multipliers prove, or else no end.
   *
   * @param typical a point whose vectors are about as long as those of a worst case
   */
  public End upper(Multipliers proof, ExactPoint typical) {
    ExactExpr sum = model.sum(proof.weights(), Rational.ONE);
    return isAtLeastItsConstant(sum, proof, typical)
        ? End.upper(sum.constant.negate(), EvidenceKind.CHECKED)
        : End.NO_UPPER;
  }

  /** Returns the bound of a proof that passes the exact check, or else no end. */
  public End upper(FormProof proof, Deadline stop) {
    return passes(proof, model.form, stop)
        // A proof with fractions is one for the model that its author may have meant.
        ? End.of(
            proof.upper(),
            proof.fractions().isEmpty() ? EvidenceKind.CHECKED : EvidenceKind.ESTIMATED)
        : End.NO_UPPER;
  }

  private static boolean passes(FormProof proof, Form form, Deadline stop) {
    return proof.form().equals(form) && proof.flaw(stop).isEmpty();
  }

  /** Returns an upper end of minus infinity if the weighted rows add up to a false statement. */
  public End infeasible(Multipliers proof, ExactPoint typical) {
    ExactExpr sum = model.sum(proof.weights(), Rational.ZERO);
    return sum.constant.signum() > 0 && isAtLeastItsConstant(sum, proof, typical)
        ? End.of(Double.NEGATIVE_INFINITY, EvidenceKind.CHECKED)
        : End.NO_UPPER;
  }

  /** The same for an exact proof that, in this model, the metric 0 is negative. */
  public End infeasible(FormProof proof, Deadline stop) {
    return proof.upper() < 0
            && proof.fractions().isEmpty()
            && passes(proof, model.form.maximising(List.of(Expr.ZERO)), stop)
        ? End.of(Double.NEGATIVE_INFINITY, EvidenceKind.CHECKED)
        : End.NO_UPPER;
  }

  /**
   * Returns a lower end of infinity if a point meets every row, and a ray meets them without their
   * constants and raises every metric. Any multiple of the ray can then join the point, in further
   * dimensions.
   */
  public End unbounded(ExactPoint start, ExactPoint ray) {
    return model.metrics.stream().allMatch(metric -> ray.value(metric).exceeds(metric.constant))
            && new Auditor(new StatedModel(model.form.withoutConstants())).lower(ray).value() > 0
            && lower(start).exists()
        ? End.of(Double.POSITIVE_INFINITY, EvidenceKind.CHECKED)
        : End.NO_LOWER;
  }

  private boolean isAtLeastItsConstant(ExactExpr sum, Multipliers proof, ExactPoint typical) {
    if (sum.scalars.entries().keySet().stream().anyMatch(j -> canLower(model, sum, j))) {
      return false;
    }
    Map<Integer, Vec> pinned = new HashMap<>();
    for (NullDirection direction : proof.nullDirections()) {
      Sparse entries = direction.entries();
      if (!entries.get(direction.pivot()).isZero()
          && entries.entries().keySet().stream().noneMatch(pinned::containsKey)
          && direction.keeps(sum.products)) {
        pinned.put(direction.pivot(), Vec.ZERO);
      }
    }
    Enclosures sizes = new Enclosures(typical);
    return new QuadraticForm(sum.products, pinned, vector -> sizes.of(vector).length)
        .isProvedPositive();
  }

  /** Returns whether a scalar with a weight in a sum can make it as low as it likes. */
  static boolean canLower(StatedModel model, ExactExpr sum, int scalar) {
    return sum.scalars.get(scalar).signum() < 0 || !model.form.nonNegative().get(scalar);
  }
}
