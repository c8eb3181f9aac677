package org.silverpep.internal.sdp.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.Scale;

/**
 * A tiny program of inequalities in non-negative scalars, written out with every row near size 1.
 *
 * <p>A <em>ray</em> is a direction in the primal cone, one scalar or X = vv', stored as the value
 * of each row along it, the objective last. <em>Weights</em> are multipliers followed by -1. They
 * are feasible when their product with every ray is non-negative, so a ray is also a cut.
 */
final class DenseProgram {
  final int order;
  final int size;
  final double[] bounds;
  final List<double[]> scalarRays = new ArrayList<>();

  private final Program program;
  private final Scale scale;

  /** The unit vector behind each ray of the matrix. */
  private final Map<double[], double[]> directions = new WeakHashMap<>();

  private final double[] rowSizes;
  private final double[][] matrices;

  DenseProgram(Program program, Scale scale) {
    this.program = program;
    this.scale = scale;
    order = program.order;
    size = program.size();
    rowSizes = scale.rowSizes(program);
    bounds = new double[size];
    matrices = new double[size + 1][order * order];
    for (int j = 0; j < program.free.length; j++) {
      scalarRays.add(new double[size + 1]);
    }
    for (int r = 0; r <= size; r++) {
      program.addMatrix(r, 1 / rowSizes[r], matrices[r]);
      Vectors.symmetrize(order, matrices[r]);
      for (int k = 0; k < order * order; k++) {
        matrices[r][k] *= scale.lengths[k / order] * scale.lengths[k % order];
      }
      for (int e = program.rows.scalarStart[r]; e < program.rows.scalarStart[r + 1]; e++) {
        int j = program.rows.scalar[e];
        scalarRays.get(j)[r] += program.rows.scalarWeight[e] * scale.scalars[j] / rowSizes[r];
      }
      if (r < size) {
        bounds[r] = program.rows.bound[r] / rowSizes[r];
      }
    }
  }

  /** Returns the ray of X = vv' / v'v. */
  double[] ray(double[] v) {
    double[] ray = new double[size + 1];
    double square = Vectors.dot(v, v);
    for (int r = 0; r <= size; r++) {
      for (int i = 0; i < order; i++) {
        ray[r] += v[i] * Vectors.dot(matrices[r], i * order, v, 0, order) / square;
      }
    }
    double[] unit = new double[order];
    Vectors.add(1 / Math.sqrt(square), v, unit);
    directions.put(ray, unit);
    return ray;
  }

  /** Returns a non-negative sum of rays as a point, in the program's own units. */
  Primal point(Map<double[], Double> amounts, double objective) {
    double[] scalars = new double[scalarRays.size()];
    Arrays.setAll(scalars, j -> scale.scalars[j] * amounts.getOrDefault(scalarRays.get(j), 0.0));
    int dimension = amounts.size() + 1;
    double[] factor = new double[order * dimension];
    int column = 0;
    for (Map.Entry<double[], Double> amount : amounts.entrySet()) {
      double[] unit = directions.get(amount.getKey());
      for (int k = 0; unit != null && k < order; k++) {
        factor[k * dimension + column] = Math.sqrt(amount.getValue()) * unit[k] * scale.lengths[k];
      }
      column++;
    }
    return new Primal(dimension, () -> factor, scalars, value(objective));
  }

  /** Returns Z, the weighted sum of the rows' matrices. */
  double[] dualMatrix(double[] weights) {
    double[] matrix = new double[order * order];
    for (int r = 0; r <= size; r++) {
      Vectors.add(weights[r], matrices[r], matrix);
    }
    return matrix;
  }

  /** Returns a scaled objective in the program's own units. */
  double value(double objective) {
    return program.offset() + objective * rowSizes[size];
  }

  /** Returns feasible weights in the program's own units. */
  Dual dual(double[] weights) {
    int[] rows = new int[size];
    double[] multipliers = new double[size];
    for (int r = 0; r < size; r++) {
      rows[r] = r;
      multipliers[r] = weights[r] * rowSizes[size] / rowSizes[r];
    }
    return new Dual(program, rows, multipliers, value(Vectors.dot(bounds, weights)), null);
  }
}
