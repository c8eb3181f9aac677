package org.silverpep.model;

/**
 * The result of an inexact step. Its error is free until the problem requires a bound on it.
 *
 * @param point the approximate prox, or the point of an epsilon-subgradient
 * @param gradient the vector v that stands in for a subgradient there
 * @param error what is zero for an exact step
 */
public record Inexact(Point point, Point gradient, Expression error) {
  /**
   * How a prox step from x to y may err (Barré, Taylor and Bach, 2020). The error is always the
   * primal-dual gap {@code |e|^2 / 2 + step epsilon}, where {@code e = y - x + step v} and v is an
   * epsilon-subgradient at y.
   */
  public enum Criterion {
    /** Both e and epsilon may be other than zero. */
    GAP,
    /** The vector v is a true subgradient at y, and the error is {@code |e|^2 / 2}. */
    RESIDUAL,
    /** The vector v is {@code (x - y) / step}, and the error is {@code step epsilon}. */
    EPSILON
  }
}
