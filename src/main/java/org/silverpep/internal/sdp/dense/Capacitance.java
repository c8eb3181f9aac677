package org.silverpep.internal.sdp.dense;

import static org.silverpep.internal.linalg.Kernels.Transpose.SECOND;

import java.util.Arrays;
import org.silverpep.internal.linalg.PositiveSystem;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.newton.Deflation;
import org.silverpep.internal.sdp.program.Tuning;

/** Solves for the t of a {@link Deflation}: with L the factor of M and Y = L^-1 U, by I + Y'Y. */
final class Capacitance {
  final Deflation deflation;

  private final Workspace workspace;
  private final int size;
  private double[] columns = new double[0];
  private double[] factor = new double[0];

  Capacitance(Deflation deflation, int size, Workspace workspace) {
    this.deflation = deflation;
    this.size = size;
    this.workspace = workspace;
  }

  boolean factor(PositiveSystem system, double[] scalarRatios) {
    int count = deflation.columns();
    if (count == 0) {
      return true;
    }
    if (factor.length < count * count) {
      columns = workspace.array(Workspace.Use.COLUMNS, Math.multiplyExact(count, size));
      factor = new double[count * count];
    }
    Arrays.fill(columns, 0);
    for (int r = 0; r < size; r++) {
      deflation.addRow(r, scalarRatios, columns, r, size);
    }
    system.forward(columns, count);
    for (double shift = Tuning.FIRST_SHIFT; shift < Tuning.LAST_SHIFT; shift *= 10) {
      workspace.kernels.multiply(SECOND, count, count, size, columns, columns, factor);
      for (int k = 0; k < count; k++) {
        factor[k * count + k] = factor[k * count + k] * (1 + shift) + deflation.diagonal();
      }
      if (workspace.kernels.cholesky(count, factor)) {
        return true;
      }
    }
    return false;
  }

  /** Given x = L^-1 error, finds t and subtracts Y t. */
  void project(double[] x) {
    int count = deflation.columns();
    double[] amounts = deflation.amounts;
    for (int k = 0; k < count; k++) {
      double known = deflation.withheld[k] + Vectors.dot(factor, k * count, amounts, 0, k);
      deflation.withheld[k] = 0;
      amounts[k] = (Vectors.dot(columns, k * size, x, 0, size) - known) / factor[k * count + k];
    }
    for (int k = count - 1; k >= 0; k--) {
      amounts[k] /= factor[k * count + k];
      Vectors.add(-amounts[k], factor, k * count, amounts, 0, k);
      Vectors.add(-amounts[k], columns, k * size, x, 0, size);
    }
  }
}
