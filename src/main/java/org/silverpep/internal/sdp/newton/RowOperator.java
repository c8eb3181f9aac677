package org.silverpep.internal.sdp.newton;

import java.util.Arrays;
import org.silverpep.internal.linalg.Team;

/** The rows of all blocks as one linear operator, which a team applies block by block. */
public final class RowOperator {
  public final Blocks blocks;
  public final ScaledRows[] scaled;
  final Team team;

  /** For each block, a number for each of its rows. */
  private final double[][] parts;

  /** Joins the scaled rows of each block. */
  public RowOperator(Blocks blocks, ScaledRows[] scaled, Team team) {
    this.blocks = blocks;
    this.scaled = scaled;
    this.team = team;
    parts = new double[scaled.length][];
    Arrays.setAll(parts, k -> new double[blocks.places[k].length]);
  }

  /** Moves to a point's scaling, and sets values to each row at the point, the objective last. */
  void rescale(PrimalDualPoint point, double[] values) {
    team.each(
        scaled.length,
        (k, kernels) -> {
          scaled[k].rescale(point.cones[k].scaling, kernels);
          scaled[k].applyDiagonal(point.cones[k].spectrum, point.scalars, parts[k]);
        });
    collect(values);
  }

  /** Sets values to each row at scaled symmetric matrices and scalars, the objective last. */
  void apply(double[][] matrices, double[] scalars, double[] values) {
    team.each(
        scaled.length, (k, kernels) -> scaled[k].apply(matrices[k], scalars, parts[k], kernels));
    collect(values);
  }

  private void collect(double[] values) {
    Arrays.fill(values, 0);
    for (int k = 0; k < parts.length; k++) {
      int[] places = blocks.places[k];
      for (int r = 0; r < places.length; r++) {
        values[places[r]] += parts[k][r];
      }
    }
  }

  /** Sets matrices and scalars to the weighted sum of the rows, the objective's weight last. */
  void adjoint(double[] weights, double[][] matrices, double[] scalars) {
    Arrays.fill(scalars, 0);
    team.each(
        scaled.length,
        (k, kernels) -> {
          int[] places = blocks.places[k];
          for (int r = 0; r < places.length; r++) {
            parts[k][r] = weights[places[r]];
          }
          scaled[k].adjoint(parts[k], matrices[k], scalars, kernels);
        });
  }
}
