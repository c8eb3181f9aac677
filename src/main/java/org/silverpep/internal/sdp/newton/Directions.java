package org.silverpep.internal.sdp.newton;

import java.util.Arrays;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.program.Tuning;

/**
 * Solves for Newton directions. Near the optimum the factored Schur matrix is inaccurate, so it
 * only preconditions conjugate gradients on the unassembled operator.
 */
final class Directions {
  /** Into how many runs {@link #decrease} deals the blocks. */
  private static final int RUNS = 4;

  private final NewtonSystem system;
  private final RowOperator rows;
  private final Blocks blocks;
  private final int size;
  private final double[] scalarRatios;
  private final double[] slackRatios;

  /** The error in each row that does no harm: its slack, for an inequality. */
  private final double[] allowed;

  private final double[] error;
  private final double[] preconditioned;
  private final double[] search;
  private final double[] image;
  private final double[][] dualMatrices;
  private final double[][] matrices;
  private final double[] prices;
  private final double[] scalars;

  /** Since the last factorisation, the largest error of an unrefined solve, relative to a slack. */
  double firstError;

  Directions(NewtonSystem system) {
    this.system = system;
    rows = system.rows();
    blocks = rows.blocks;
    size = blocks.size;
    scalarRatios = new double[blocks.free.length];
    prices = new double[scalarRatios.length];
    scalars = new double[scalarRatios.length];
    slackRatios = new double[size];
    allowed = new double[size];
    error = new double[size];
    preconditioned = new double[size];
    search = new double[size + 1];
    image = new double[size + 1];
    dualMatrices = blocks.matrices();
    matrices = blocks.matrices();
  }

  boolean factor(PrimalDualPoint point, double gap) {
    double mean = point.mean();
    firstError = 0;
    for (int j = 0; j < scalarRatios.length; j++) {
      double reach = Tuning.FREE_REACH * point.size(j);
      scalarRatios[j] = blocks.free[j] ? reach / mean * reach : point.scalars[j] / point.prices[j];
    }
    for (int r = 0; r < size; r++) {
      if (blocks.equality[r]) {
        allowed[r] = mean / (Math.abs(point.multipliers[r]) + point.multiplierSizes[r]);
      } else {
        slackRatios[r] = point.slacks[r] / point.multipliers[r];
        allowed[r] = point.slacks[r];
      }
    }
    return system.factor(point, gap, scalarRatios, slackRatios);
  }

  /**
   * Finds the direction that meets the targets and removes a share of the residuals, with at most
   * the given number of refinements.
   */
  void solve(
      PrimalDualPoint point,
      Residuals residuals,
      double share,
      Targets targets,
      int refinements,
      Direction out) {
    // First the direction for unchanged multipliers, which leaves an error in the rows alone.
    for (int k = 0; k < matrices.length; k++) {
      begin(
          point.cones[k].spectrum,
          share,
          residuals.dual[k],
          targets.matrices[k],
          out.matrices[k],
          out.dualMatrices[k]);
    }
    for (int j = 0; j < scalars.length; j++) {
      out.prices[j] = share * residuals.prices[j];
      double own = blocks.free[j] ? 0 : targets.scalars[j] / point.prices[j];
      out.scalars[j] = own - scalarRatios[j] * out.prices[j];
    }
    Arrays.fill(out.multipliers, 0);
    system.withhold(out.matrices, out.scalars, scalarRatios);
    rows.apply(out.matrices, out.scalars, image);
    for (int r = 0; r < size; r++) {
      out.slacks[r] = blocks.equality[r] ? 0 : targets.slacks[r] / point.multipliers[r];
      error[r] = image[r] + out.slacks[r] - share * residuals.primal[r];
    }
    removeError(refinements, out);
    absorbError(out);
    findLimits(point, out);
  }

  private static void begin(
      double[] spectrum,
      double share,
      double[] residual,
      double[] target,
      double[] matrix,
      double[] dualMatrix) {
    int order = spectrum.length;
    for (int i = 0; i < order; i++) {
      for (int j = 0, ij = i * order; j < order; j++, ij++) {
        dualMatrix[ij] = share * residual[ij];
        matrix[ij] = 2 * target[ij] / (spectrum[i] + spectrum[j]) - dualMatrix[ij];
      }
    }
  }

  private void removeError(int refinements, Direction out) {
    double curvature = 1;
    double before = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass <= refinements; pass++) {
      System.arraycopy(error, 0, preconditioned, 0, size);
      system.solve(preconditioned);
      // Each search direction is made conjugate to the one before.
      boolean fresh = pass == 0 || system.isDeflated();
      double keep = fresh ? 0 : -Vectors.dot(preconditioned, image) / curvature;
      for (int r = 0; r < size; r++) {
        search[r] = fresh ? preconditioned[r] : preconditioned[r] + keep * search[r];
      }
      applySchur();
      curvature = Vectors.dot(search, 0, image, 0, size);
      double step = system.isDeflated() ? 1 : Vectors.dot(error, search) / curvature;
      if (!(step > 0 && Double.isFinite(step * curvature))) {
        return;
      }
      double worst = move(step, out);

      if (pass == 0) {
        firstError = Math.max(firstError, worst);
      }
      // Conjugate gradients can recover from a bad step, and plain refinement cannot.
      if (worst < Tuning.REFINED || (system.isDeflated() && !(worst < before))) {
        return;
      }
      before = Tuning.REFINING * worst;
    }
  }

  /** Sets image to the Schur matrix times search, and keeps what lies on the way. */
  private void applySchur() {
    rows.adjoint(search, dualMatrices, prices);
    for (int j = 0; j < scalars.length; j++) {
      scalars[j] = scalarRatios[j] * prices[j];
    }
    for (int k = 0; k < matrices.length; k++) {
      System.arraycopy(dualMatrices[k], 0, matrices[k], 0, matrices[k].length);
    }
    system.correct(matrices, scalars, scalarRatios);
    rows.apply(matrices, scalars, image);
    for (int r = 0; r < size; r++) {
      image[r] += slackRatios[r] * search[r];
    }
  }

  /** Moves along search, and returns the largest error that is left, beside what is allowed. */
  private double move(double step, Direction out) {
    for (int k = 0; k < matrices.length; k++) {
      Vectors.add(step, dualMatrices[k], out.dualMatrices[k]);
      Vectors.add(-step, matrices[k], out.matrices[k]);
    }
    Vectors.add(step, prices, out.prices);
    Vectors.add(-step, scalars, out.scalars);
    double worst = 0;
    for (int r = 0; r < size; r++) {
      out.multipliers[r] += step * search[r];
      out.slacks[r] -= step * slackRatios[r] * search[r];
      error[r] -= step * image[r];
      worst = Math.max(worst, Math.abs(error[r]) / allowed[r]);
    }
    return worst;
  }

  /** A slack takes up a small error: that costs centrality, and keeps the point feasible. */
  private void absorbError(Direction out) {
    for (int r = 0; r < size; r++) {
      if (!blocks.equality[r]) {
        double room = Tuning.ABSORBED * Math.min(allowed[r], Math.abs(allowed[r] + out.slacks[r]));
        out.slacks[r] -= Math.max(-room, Math.min(room, error[r]));
      }
    }
    for (int j = 0; j < scalars.length; j++) {
      if (blocks.free[j]) {
        out.prices[j] = 0;
      }
    }
  }

  private void findLimits(PrimalDualPoint point, Direction out) {
    // Each is the largest relative decrease of a variable; below the floor a full step is safe.
    double primal = Tuning.LEAST_FRACTION;
    double dual = primal;
    for (int j = 0; j < scalars.length; j++) {
      if (!blocks.free[j]) {
        primal = Math.max(primal, -out.scalars[j] / point.scalars[j]);
        dual = Math.max(dual, -out.prices[j] / point.prices[j]);
      }
    }
    for (int r = 0; r < size; r++) {
      if (!blocks.equality[r]) {
        primal = Math.max(primal, -out.slacks[r] / point.slacks[r]);
        dual = Math.max(dual, -out.multipliers[r] / point.multipliers[r]);
      }
    }
    out.primalLimit = 1 / decrease(point.cones, out.matrices, primal);
    out.dualLimit = 1 / decrease(point.cones, out.dualMatrices, dual);
  }

  /**
   * A block needs an eigenvalue only if it is worse than those before it. The blocks are dealt into
   * fixed runs, so that the result does not depend on the threads.
   */
  private double decrease(Cone[] cones, double[][] changes, double atLeast) {
    double[] worst = new double[Math.min(cones.length, RUNS)];
    rows.team.each(
        worst.length,
        (run, kernels) -> {
          worst[run] = atLeast;
          for (int k = run; k < cones.length; k += worst.length) {
            worst[run] = cones[k].decrease(changes[k], worst[run], kernels);
          }
        });
    double most = atLeast;
    for (double decrease : worst) {
      most = Math.max(most, decrease);
    }
    return most;
  }
}
