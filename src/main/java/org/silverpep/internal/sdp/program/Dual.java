package org.silverpep.internal.sdp.program;

import org.jspecify.annotations.Nullable;

/** Feasible multipliers for the rows of a program, which bound its value from above. */
public final class Dual {
  private final Program program;
  private final int[] rows;
  private final double[] weights;
  private final double value;
  private final @Nullable Primal partner;

  public Dual(
      Program program, int[] rows, double[] weights, double value, @Nullable Primal partner) {
    this.partner = partner;
    this.program = program;
    this.rows = rows;
    this.weights = weights;
    this.value = value;
  }

  /** Returns the program whose rows these weigh. */
  public Program program() {
    return program;
  }

  /** Returns the multiplier of each row. */
  public double[] multipliers() {
    double[] multipliers = new double[program.size()];
    for (int k = 0; k < rows.length; k++) {
      multipliers[rows[k]] = weights[k];
    }
    return multipliers;
  }

  /** Returns the point that the interior-point method held with these multipliers. */
  public @Nullable Primal partner() {
    return partner;
  }

  /** Returns the upper bound. */
  public double value() {
    return value;
  }
}
