package org.silverpep.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a method has learnt of a function at one point. */
public final class Sample {
  /** The number of the minimiser, which is written *. */
  static final int STAR = -1;

  /**
   * The sample in the variables that make a curvature class plainly convex: an affine minorant
   * {@code height + <slope, . - at>}. It has no slope where only a bound on the value is wanted.
   */
  record Piece(Point at, @Nullable Point slope, Expression height) {}

  final int number;
  private final Point x;
  private final Point gradient;
  private final Expression value;
  private final @Nullable Piece piece;

  Sample(int number, Point x, Point gradient, Expression value, @Nullable Piece piece) {
    this.number = number;
    this.x = x;
    this.gradient = gradient;
    this.value = value;
    this.piece = piece;
  }

  /** Returns the point. */
  public Point x() {
    return x;
  }

  /** Returns the gradient there: a subgradient, or an operator's output. */
  public Point gradient() {
    return gradient;
  }

  /** Returns the function's value there. */
  public Expression value() {
    return value;
  }

  Piece piece() {
    return Objects.requireNonNull(piece);
  }
}
