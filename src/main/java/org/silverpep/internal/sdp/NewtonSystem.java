package org.silverpep.internal.sdp;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;

/**
 * Solves for Newton directions. Near the optimum the factored Schur matrix is inaccurate, so it
 * only preconditions conjugate gradients on the unassembled operator.
 */
final class NewtonSystem {
  /** A free scalar moves as if it were a non-negative one this many times its size. */
  private static final double FREE_REACH = 10;

  private final ScaledRows rows;
  private final Program program;
  private final Kernels kernels;
  private final Schur schur;
  private final int size;
  private final double[] scalarRatios;
  private final double[] slackRatios;

  /** The error in each row that does no harm: its slack, for an inequality. */
  private final double[] allowed;

  private final double[] error;
  private final double[] preconditioned;
  private final double[] search;
  private final double[] image;
  private final double[] matrix;
  private final double[] primalMatrix;
  private final double[] prices;
  private final double[] scalars;

  /** Since the last factorisation, the largest error of an unrefined solve, relative to a slack. */
  double firstError;

  NewtonSystem(ScaledRows rows, Workspace workspace) {
    this.rows = rows;
    kernels = workspace.kernels;
    program = rows.program;
    size = program.size();
    scalarRatios = new double[program.free.length];
    prices = new double[scalarRatios.length];
    scalars = new double[scalarRatios.length];
    slackRatios = new double[size];
    allowed = new double[size];
    error = new double[size];
    preconditioned = new double[size];
    search = new double[size + 1];
    image = new double[size + 1];
    matrix = new double[program.order * program.order];
    primalMatrix = new double[matrix.length];
    schur = new Schur(rows, workspace);
  }

  boolean factor(Iterate point, double kept, BooleanSupplier stop, Work work) {
    double mean = point.mean();
    firstError = 0;
    for (int j = 0; j < scalarRatios.length; j++) {
      double reach = FREE_REACH * point.size(j);
      scalarRatios[j] = program.free[j] ? reach / mean * reach : point.scalars[j] / point.prices[j];
    }
    for (int r = 0; r < size; r++) {
      if (program.rows.equality[r]) {
        allowed[r] = mean / (Math.abs(point.multipliers[r]) + point.multiplierSizes[r]);
      } else {
        slackRatios[r] = point.slacks[r] / point.multipliers[r];
        allowed[r] = point.slacks[r];
      }
    }
    return schur.factor(point, kept, scalarRatios, slackRatios, stop, work);
  }

  /**
   * Finds the direction that meets the targets and removes a share of the residuals, with at most
   * the given number of refinements.
   */
  void solve(
      Iterate point,
      Residuals residuals,
      double share,
      Targets targets,
      int refinements,
      Direction out) {
    // First the direction for unchanged multipliers, which leaves an error in the rows alone.
    int order = program.order;
    for (int i = 0; i < order; i++) {
      for (int j = 0, ij = i * order; j < order; j++, ij++) {
        out.dualMatrix[ij] = share * residuals.dual[ij];
        out.matrix[ij] =
            2 * targets.matrix[ij] / (point.spectrum[i] + point.spectrum[j]) - out.dualMatrix[ij];
      }
    }
    for (int j = 0; j < scalars.length; j++) {
      out.prices[j] = share * residuals.prices[j];
      double own = program.free[j] ? 0 : targets.scalars[j] / point.prices[j];
      out.scalars[j] = own - scalarRatios[j] * out.prices[j];
    }
    Arrays.fill(out.multipliers, 0);
    schur.withhold(out.matrix, out.scalars, scalarRatios);
    rows.apply(out.matrix, out.scalars, image);
    for (int r = 0; r < size; r++) {
      out.slacks[r] = program.rows.equality[r] ? 0 : targets.slacks[r] / point.multipliers[r];
      error[r] = image[r] + out.slacks[r] - share * residuals.primal[r];
    }
    removeError(refinements, out);
    for (int r = 0; r < size; r++) {
      if (!program.rows.equality[r]) {
        // A slack takes up a small error: that costs centrality, and keeps the point feasible.
        double room = 0.3 * Math.min(allowed[r], Math.abs(allowed[r] + out.slacks[r]));
        out.slacks[r] -= Math.max(-room, Math.min(room, error[r]));
      }
    }
    for (int j = 0; j < scalars.length; j++) {
      if (program.free[j]) {
        out.prices[j] = 0;
      }
    }
    findLimits(point, out);
  }

  private void removeError(int refinements, Direction out) {
    double curvature = 1;
    for (int pass = 0; pass <= refinements; pass++) {
      System.arraycopy(error, 0, preconditioned, 0, size);
      schur.solve(preconditioned);
      // Each search direction is made conjugate to the one before.
      boolean fresh = pass == 0 || schur.deflated();
      double keep = fresh ? 0 : -Vectors.dot(preconditioned, image) / curvature;
      for (int r = 0; r < size; r++) {
        search[r] = fresh ? preconditioned[r] : preconditioned[r] + keep * search[r];
      }
      rows.adjoint(search, matrix, prices);
      for (int j = 0; j < scalars.length; j++) {
        scalars[j] = scalarRatios[j] * prices[j];
      }
      System.arraycopy(matrix, 0, primalMatrix, 0, matrix.length);
      schur.correct(primalMatrix, scalars, scalarRatios);
      rows.apply(primalMatrix, scalars, image);
      for (int r = 0; r < size; r++) {
        image[r] += slackRatios[r] * search[r];
      }
      curvature = Vectors.dot(search, 0, image, 0, size);
      double step = schur.deflated() ? 1 : Vectors.dot(error, search) / curvature;
      if (!(step > 0 && Double.isFinite(step * curvature))) {
        return;
      }
      Vectors.add(step, matrix, out.dualMatrix);
      Vectors.add(-step, primalMatrix, out.matrix);
      Vectors.add(step, prices, out.prices);
      Vectors.add(-step, scalars, out.scalars);
      double worst = 0;
      for (int r = 0; r < size; r++) {
        out.multipliers[r] += step * search[r];
        out.slacks[r] -= step * slackRatios[r] * search[r];
        error[r] -= step * image[r];
        worst = Math.max(worst, Math.abs(error[r]) / allowed[r]);
      }
      if (pass == 0) {
        firstError = Math.max(firstError, worst);
      }
      if (worst < 0.01) {
        return;
      }
    }
  }

  private void findLimits(Iterate point, Direction out) {
    // Each is the largest relative decrease of a variable; below the floor a full step is safe.
    double primal = Stepper.LEAST_FRACTION;
    double dual = primal;
    for (int j = 0; j < scalars.length; j++) {
      if (!program.free[j]) {
        primal = Math.max(primal, -out.scalars[j] / point.scalars[j]);
        dual = Math.max(dual, -out.prices[j] / point.prices[j]);
      }
    }
    for (int r = 0; r < size; r++) {
      if (!program.rows.equality[r]) {
        primal = Math.max(primal, -out.slacks[r] / point.slacks[r]);
        dual = Math.max(dual, -out.multipliers[r] / point.multipliers[r]);
      }
    }
    out.primalLimit = 1 / decrease(point, out.matrix, primal);
    out.dualLimit = 1 / decrease(point, out.dualMatrix, dual);
  }

  /**
   * A Cholesky factorisation is far cheaper than an eigenvalue, and often shows that none is
   * needed.
   */
  private double decrease(Iterate point, double[] change, double atLeast) {
    point.moved(change, 1 / atLeast, matrix);
    if (kernels.cholesky(program.order, matrix)) {
      return atLeast;
    }
    int order = program.order;
    double[] roots = new double[order];
    for (int k = 0; k < order; k++) {
      roots[k] = 1 / Math.sqrt(point.spectrum[k]);
    }
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        matrix[i * order + j] = change[i * order + j] * roots[i] * roots[j];
      }
    }
    return Math.max(atLeast, -kernels.smallestEigenvalue(order, matrix));
  }
}
