package org.silverpep.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.certify.CertificateSearch;
import org.silverpep.internal.certify.RankReduction;
import org.silverpep.internal.certify.Realisation;
import org.silverpep.internal.certify.SolvedModel;
import org.silverpep.internal.engine.Result;
import org.silverpep.internal.exact.audit.EvidenceKind;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Selection;
import org.silverpep.proof.ModelCertificate;

/**
 * The worst case of a problem, as a bracket that is computed numerically. {@link #evidence} says
 * what each end rests on.
 */
public final class Solution {
  /** How well the worst case is known. */
  public enum Status {
    /**
     * The bracket's relative width is within the tolerance, or it is narrow and holds a worst case
     * of 0.
     */
    OPTIMAL,
    /** The bracket's relative width is within 1e-5. */
    NEAR_OPTIMAL,
    /** The solver stopped with a wider bracket. */
    INACCURATE,
    /** The time ran out, or the thread was interrupted. */
    TIME_LIMIT,
    /** The metric can be made as large as one likes. */
    UNBOUNDED,
    /** No functions and points meet the constraints. */
    INFEASIBLE
  }

  private final Model model;
  private final SolvedModel study;
  private final @Nullable Realisation worst;
  private final Result result;
  private final Status status;
  private final double lower;
  private final double upper;
  private volatile @Nullable Map<String, Double> multipliers;

  Solution(Model model, SolvedModel study) {
    this(model, study, study.worstCase().orElse(null));
  }

  private Solution(Model model, SolvedModel study, @Nullable Realisation worst) {
    this.worst = worst;
    this.model = model;
    this.study = study;
    result = study.result();
    status =
        switch (result.status()) {
          case OPTIMAL -> Status.OPTIMAL;
          case NEAR_OPTIMAL -> Status.NEAR_OPTIMAL;
          case INACCURATE -> Status.INACCURATE;
          case TIME_LIMIT -> Status.TIME_LIMIT;
          case UNBOUNDED -> Status.UNBOUNDED;
          case INFEASIBLE -> Status.INFEASIBLE;
        };
    lower = result.lower().value();
    upper = result.upper().value();
  }

  /** Returns what each end of the bracket rests on. */
  public Evidence evidence() {
    return new Evidence(kind(result.lower().evidence()), kind(result.upper().evidence()));
  }

  private static Evidence.@Nullable Kind kind(@Nullable EvidenceKind evidence) {
    return evidence == null
        ? null
        : switch (evidence) {
          case PROVED -> Evidence.Kind.PROVED;
          case CHECKED -> Evidence.Kind.CHECKED;
          case ESTIMATED -> Evidence.Kind.ESTIMATED;
        };
  }

  /** Returns how well the worst case is known. */
  public Status status() {
    return status;
  }

  /** Returns the worst case. It is the safe end of the bracket, {@link #upper}. */
  public double rate() {
    return upper;
  }

  /** Returns the lower end of the bracket, minus infinity if there is none. */
  public double lower() {
    return lower;
  }

  /** Returns the upper end of the bracket, infinity if there is none. */
  public double upper() {
    return upper;
  }

  /**
   * Returns whether the model is a relaxation. The rate is then a valid guarantee, but the method
   * may do better: the lower end, the worst case's points and the status {@code UNBOUNDED} belong
   * to the relaxation, and perhaps to no real function.
   */
  public boolean upperBoundOnly() {
    return !relaxations().isEmpty();
  }

  /**
   * Returns the names of the functions, operators and steps whose conditions are only necessary.
   */
  public List<String> relaxations() {
    return study.form().relaxations();
  }

  /** Returns a point's coordinates in the worst case. */
  public double[] value(Point point) {
    model.requireOwn(point.problem);
    requireKnown(point.vector.newest() < study.form().vectors());
    return worst().of(point.vector);
  }

  /** Returns an expression's value in the worst case. */
  public double value(Expression expression) {
    model.requireOwn(expression.problem);
    for (Expr.Product product : expression.sum.products()) {
      requireKnown(
          Math.max(product.left().newest(), product.right().newest()) < study.form().vectors());
    }
    for (Expr.Scalar scalar : expression.sum.scalars()) {
      requireKnown(scalar.index() < study.form().scalars());
    }
    return worst().of(expression.sum);
  }

  /** Returns the multiplier of a constraint, by its name: your own, or one such as f(*,3). */
  public double multiplier(String name) {
    Double multiplier = multipliers().get(name);
    if (multiplier == null) {
      throw new IllegalArgumentException(
          multipliers().isEmpty()
              ? "there are no multipliers, as the status is " + status
              : "no constraint is named " + name + "; multipliers() lists the names");
    }
    return multiplier;
  }

  /** Returns every multiplier, by the name of its constraint. */
  public Map<String, Double> multipliers() {
    Map<String, Double> known = multipliers;
    if (known == null) {
      Map<String, Double> named = new LinkedHashMap<>();
      if (Double.isFinite(upper)) {

        study.shifted().forEach(Selection.ALL, row -> named.put(row.name().toString(), 0.0));
        study
            .multipliers()
            .forEach((row, weight) -> named.merge(row.toString(), weight, Double::sum));
      }
      known = Collections.unmodifiableMap(named);
      multipliers = known;
    }
    return known;
  }

  /** Returns the model that was solved, which can be saved, or solved again without some rows. */
  public Model model() {
    return model;
  }

  /** Returns how many coordinates the points of the worst case have. */
  public int dimension() {
    return worst().dimension();
  }

  /**
   * Returns this solution with a worst case in as few dimensions as a search finds, which can take
   * further solves. Its metric is within a relative 1e-6 of the first one's, and it meets each row
   * to 1e-6 of the row's terms.
   */
  public Solution lowRank() {
    return new Solution(model, study, RankReduction.of(study, study.afterwards()).orElse(null));
  }

  /**
   * Returns a proof of the upper end that has passed the exact check. Its bound exceeds {@link
   * #upper} by a relative 5e-7 at most, or by the bracket's width if that holds a worst case of 0.
   *
   * @throws org.silverpep.proof.ProofException if none is found, with the reason
   * @throws IllegalArgumentException if the model is past the limits of the check
   * @throws java.util.concurrent.CancellationException if the time limit passes, or the thread is
   *     interrupted
   */
  public ModelCertificate certificate() {
    return new CertificateSearch(study, study.afterwards(), model.description).whole();
  }

  /**
   * Returns a {@link #certificate} with as few inequalities as a search by further solves finds.
   */
  public ModelCertificate sparseCertificate() {
    return new CertificateSearch(study, study.afterwards(), model.description).sparse();
  }

  private Realisation worst() {
    if (worst == null) {
      throw new IllegalArgumentException(
          "there is no worst case to read, as the status is " + status);
    }
    return worst;
  }

  private static void requireKnown(boolean known) {
    if (!known) {
      throw new IllegalArgumentException(
          "this holds a point or value made after the solve; ask for it first");
    }
  }

  @Override
  public String toString() {
    return "["
        + lower
        + ", "
        + upper
        + "] "
        + status
        + (upperBoundOnly()
            ? ", an upper bound only (relaxed: " + String.join(", ", relaxations()) + ")"
            : "");
  }
}
