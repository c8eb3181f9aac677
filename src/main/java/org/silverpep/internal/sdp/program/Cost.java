package org.silverpep.internal.sdp.program;

/**
 * The time of an iteration, counted in the operations of a large Cholesky factorisation. The other
 * parts run more slowly than that, and their weights are fitted.
 */
public final class Cost {
  /** Filling an entry of the Schur matrix, and reading it in each solve. */
  private static final double PER_ENTRY = 120;

  /** The products and eigenvalues of a block. */
  private static final double PER_CUBE = 100;

  /** The part of those that does not run at full speed, which rules in a small block. */
  private static final double PER_SQUARE = 12_000;

  /** Applying a row, and its adjoint, for each of its coordinates. */
  private static final double PER_COORDINATE = 750;

  /** The calls that a block makes, whatever its size. */
  private static final double PER_BLOCK = 1e6;

  /** Up to this order a whole iteration is mostly fixed costs, which one corrector saves. */
  private static final int SMALL_ORDER = 32;

  private Cost() {}

  /**
   * A corrector costs a few operations of X's order, and pays where the Schur matrix costs more.
   */
  public static int correctors(double order, double rows) {
    int few = order <= SMALL_ORDER ? 1 : 0;
    return rows < 5 * order ? few : rows < 14 * order ? 2 : 4;
  }

  /** Returns the cost of a block with these rows, some of which it passes on to another. */
  public static double block(double order, double rows, double passed) {
    return (rows * rows * rows - passed * passed * passed) / 3
        + PER_ENTRY * rows * rows
        + (PER_CUBE * order + PER_SQUARE) * order * order
        + PER_COORDINATE * rows * order
        + PER_BLOCK;
  }
}
