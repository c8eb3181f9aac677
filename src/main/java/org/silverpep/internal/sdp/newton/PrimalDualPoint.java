package org.silverpep.internal.sdp.newton;

import java.util.concurrent.atomic.AtomicBoolean;
import org.silverpep.internal.linalg.Team;
import org.silverpep.internal.linalg.Vectors;

/** A primal-dual point. */
public final class PrimalDualPoint {
  public final Cone[] cones;
  public final double[] scalars;

  /** The scalars' dual variables, zero for the free ones. */
  final double[] prices;

  final double[] scalarSizes;
  public final double initialMean;

  /** The rows' slacks, zero for equalities. */
  public double[] slacks;

  /** The rows' multipliers, followed by -1 for the objective. */
  public double[] multipliers;

  /** For each row, the size that its multiplier has at the start. */
  double[] multiplierSizes;

  /** The number of variables that have a dual, with each block counted by its order. */
  public int pairs;

  /**
   * How far the objective has fallen below its guessed size, at most 1. Other guesses follow it.
   */
  double shrunk = 1;

  /** How inaccurate the last step's unrefined solves were, relative to the slacks. */
  public double solveError;

  /** Whether that has reached the point where the Schur matrix needs its huge part kept apart. */
  public boolean deflate;

  /**
   * Makes a centred point.
   *
   * @param factors for each block, a square B with X = B B'
   * @param scalarSizes the scalars
   * @param rowSizes the slacks, and last the product of each variable and its dual
   */
  public PrimalDualPoint(
      Blocks blocks, double[][] factors, double[] scalarSizes, double[] rowSizes) {
    int size = blocks.size;
    initialMean = rowSizes[size];
    cones = new Cone[factors.length];
    for (int k = 0; k < cones.length; k++) {
      cones[k] = new Cone(blocks.programs[k].order, factors[k], initialMean);
      pairs += cones[k].order;
    }
    this.scalarSizes = scalarSizes;
    scalars = new double[scalarSizes.length];
    prices = new double[scalars.length];
    for (int j = 0; j < scalars.length; j++) {
      if (!blocks.free[j]) {
        scalars[j] = scalarSizes[j];
        prices[j] = initialMean / scalars[j];
        pairs++;
      }
    }
    slacks = new double[size];
    multipliers = new double[size + 1];
    multiplierSizes = new double[size];
    multipliers[size] = -1;
    for (int r = 0; r < size; r++) {
      multiplierSizes[r] = initialMean / rowSizes[r];
      if (!blocks.equality[r]) {
        slacks[r] = rowSizes[r];
        multipliers[r] = multiplierSizes[r];
        pairs++;
      }
    }
  }

  /** Returns the sum of the products of each variable and its dual. */
  public double gap() {
    double gap = 0;
    for (Cone cone : cones) {
      gap += Vectors.dot(cone.spectrum, cone.spectrum);
    }
    return gap + Vectors.dot(scalars, prices) + Vectors.dot(slacks, multipliers);
  }

  /** Returns how large a scalar is, or may yet be. */
  double size(int scalar) {
    return Math.max(shrunk * scalarSizes[scalar], Math.abs(scalars[scalar]));
  }

  /** Returns the mean of those products. */
  public double mean() {
    return gap() / pairs;
  }

  /** Keeps the rows at the given positions, and appends centred inequalities with these slacks. */
  public void exchangeRows(int[] staying, double[] joining) {
    double mean = mean();
    int size = staying.length + joining.length;
    pairs += size - slacks.length;
    slacks = gather(slacks, staying, size);
    multipliers = gather(multipliers, staying, size + 1);
    multiplierSizes = gather(multiplierSizes, staying, size);
    multipliers[size] = -1;
    for (int k = 0; k < joining.length; k++) {
      slacks[staying.length + k] = joining[k];
      multipliers[staying.length + k] = mean / joining[k];
    }
  }

  private static double[] gather(double[] values, int[] positions, int length) {
    double[] gathered = new double[length];
    for (int k = 0; k < positions.length; k++) {
      gathered[k] = values[positions[k]];
    }
    return gathered;
  }

  /** Returns {@link #gap} after a step. */
  double gapAfter(Direction direction, double primal, double dual) {
    double gap = 0;
    for (int k = 0; k < cones.length; k++) {
      gap += cones[k].gapAfter(direction.matrices[k], primal, direction.dualMatrices[k], dual);
    }
    for (int j = 0; j < scalars.length; j++) {
      gap +=
          (scalars[j] + primal * direction.scalars[j]) * (prices[j] + dual * direction.prices[j]);
    }
    for (int r = 0; r < slacks.length; r++) {
      gap +=
          (slacks[r] + primal * direction.slacks[r])
              * (multipliers[r] + dual * direction.multipliers[r]);
    }
    return gap;
  }

  /** Takes a step. Returns false, and stays put, if rounding has taken it out of the cone. */
  boolean advance(Direction direction, double primal, double dual, Team team) {
    AtomicBoolean outside = new AtomicBoolean();
    team.each(
        cones.length,
        (k, kernels) -> {
          if (!cones[k].prepare(
              direction.matrices[k], primal, direction.dualMatrices[k], dual, kernels)) {
            outside.set(true);
          }
        });
    if (outside.get()) {
      return false;
    }
    for (Cone cone : cones) {
      cone.commit();
    }
    Vectors.add(primal, direction.scalars, scalars);
    Vectors.add(primal, direction.slacks, slacks);
    Vectors.add(dual, direction.prices, prices);
    Vectors.add(dual, direction.multipliers, multipliers);
    return true;
  }
}
