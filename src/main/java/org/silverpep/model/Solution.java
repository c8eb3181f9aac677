package org.silverpep.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.Footing;
import org.silverpep.internal.engine.Result;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Selection;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.study.Study;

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
  private final Study study;
  private final Shifted shifted;
  private final Result result;
  private final Status status;
  private final double lower;
  private final double upper;
  private volatile @Nullable Map<String, Double> multipliers;

  Solution(Model model, Study study) {
    this.model = model;
    this.study = study;
    shifted = study.shifted();
    result = study.result();
    status = Status.valueOf(result.verdict().name());
    lower = result.lower().value();
    upper = result.upper().value();
  }

  /** Returns what each end of the bracket rests on. */
  public Evidence evidence() {
    return new Evidence(kind(result.lower().footing()), kind(result.upper().footing()));
  }

  private static Evidence.@Nullable Kind kind(@Nullable Footing footing) {
    return footing == null ? null : Evidence.Kind.valueOf(footing.name());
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
    return shifted.form().relaxations();
  }

  /** Returns a point's coordinates in the worst case. */
  public double[] value(Point point) {
    model.requireOwn(point.problem);
    requireKnown(point.vector.newest() < shifted.form().vectors());
    return primal().embed(shifted.coordinates(point.vector).rounded());
  }

  /** Returns an expression's value in the worst case. */
  public double value(Expression expression) {
    model.requireOwn(expression.problem);
    for (Expr.Product product : expression.sum.products()) {
      requireKnown(
          Math.max(product.left().newest(), product.right().newest()) < shifted.form().vectors());
    }
    for (Expr.Scalar scalar : expression.sum.scalars()) {
      requireKnown(scalar.index() < shifted.form().scalars());
    }
    return shifted.line(expression.sum).at(primal());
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

        shifted.forEach(Selection.ALL, row -> named.put(row.name().toString(), 0.0));
        study
            .multipliers()
            .forEach((row, weight) -> named.merge(row.toString(), weight, Double::sum));
      }
      known = Collections.unmodifiableMap(named);
      multipliers = known;
    }
    return known;
  }

  private Valuation primal() {
    Valuation primal = result.reached().point();
    if (primal == null) {
      throw new IllegalArgumentException(
          "there is no worst case to read, as the status is " + status);
    }
    return primal;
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
