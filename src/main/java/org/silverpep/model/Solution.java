package org.silverpep.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.sdp.Bracket;
import org.silverpep.internal.sdp.Dual;
import org.silverpep.internal.sdp.Primal;
import org.silverpep.model.Internals.Row;

/**
 * The worst case of a problem, computed numerically. A general model may have no strictly feasible
 * point, so each end of the bracket comes from a nearly feasible one, widened by its residuals.
 */
public final class Solution {
  /** How well the worst case is known. */
  public enum Status {
    /** The bracket's relative width is within the tolerance. */
    OPTIMAL,
    /** The bracket's relative width is within 1e-5. */
    NEAR_OPTIMAL,
    /** The solver stopped with a wider bracket, as it does when the worst case is 0. */
    INACCURATE,
    /** The time ran out, or the thread was interrupted. */
    TIME_LIMIT,
    /** The metric can be made as large as one likes. */
    UNBOUNDED,
    /** No functions and points meet the constraints. */
    INFEASIBLE
  }

  private final Problem problem;
  private final Status status;
  private final double lower;
  private final double upper;
  private final int order;
  private final int scalars;
  private final @Nullable Primal primal;
  private final Map<String, Double> multipliers = new LinkedHashMap<>();

  Solution(Problem problem, Status status, Bracket bracket, List<Row> rows) {
    this.problem = problem;
    this.status = status;
    lower = status == Status.UNBOUNDED ? Double.POSITIVE_INFINITY : bracket.lower();
    upper = status == Status.INFEASIBLE ? Double.NEGATIVE_INFINITY : bracket.upper();
    order = problem.basis.size();
    scalars = problem.scalars.size();
    primal = bracket.primal();
    Dual dual = bracket.dual();
    double[] weights = dual == null ? new double[0] : dual.multipliers();
    for (int r = 0; r < weights.length; r++) {
      multipliers.merge(rows.get(r).toString(), weights[r], Double::sum);
    }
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

  /** Returns a point's coordinates in the worst case. */
  public double[] value(Point point) {
    problem.requireOwn(point.problem);
    requireKnown(point.coordinates().length <= order);
    return Internals.evaluate(point, primal());
  }

  /** Returns an expression's value in the worst case. */
  public double value(Expression expression) {
    problem.requireOwn(expression.problem);
    for (Expression.Product product : expression.products) {
      requireKnown(
          Math.max(product.left().coordinates().length, product.right().coordinates().length)
              <= order);
    }
    for (Expression.Scalar scalar : expression.scalars) {
      requireKnown(scalar.index() < scalars);
    }
    return Internals.evaluate(expression, primal());
  }

  /** Returns the multiplier of a constraint, by its name: your own, or one such as f(*,3). */
  public double multiplier(String name) {
    Double multiplier = multipliers.get(name);
    if (multiplier == null) {
      throw new IllegalArgumentException(
          multipliers.isEmpty()
              ? "there are no multipliers, as the status is " + status
              : "no constraint is named " + name + "; multipliers() lists the names");
    }
    return multiplier;
  }

  /** Returns every multiplier, by the name of its constraint. */
  public Map<String, Double> multipliers() {
    return Collections.unmodifiableMap(multipliers);
  }

  private Primal primal() {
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
    return "[" + lower + ", " + upper + "] " + status;
  }
}
