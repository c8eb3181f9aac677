package org.silverpep.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.silverpep.linalg.Kernels;
import org.silverpep.linalg.Vectors;

/**
 * A second solver, for tiny programs, that shares no iteration with the first: ojAlgo's LP over the
 * multipliers, with the cuts {@code v'Zv >= margin} at eigenvectors v of Z. The margin makes Z
 * positive definite after finitely many cuts, and only such multipliers count as a bound.
 */
public final class CuttingPlanes {
  private static final int MOST_ROUNDS = 400;
  private static final int IDLE_ROUNDS = 80;
  private static final double FIRST_MARGIN = 1e-2;
  private static final double LAST_MARGIN = 1e-8;

  /** One linear condition on the scaled multipliers, the objective's coefficient last. */
  private static final class Cut {
    final double[] coefficients;
    int idle;

    Cut(double[] coefficients) {
      this.coefficients = coefficients;
    }
  }

  private final Program program;
  private final Bracket bracket;
  private final Work work;
  private final Kernels kernels = Kernels.ojAlgo();
  private final int order;
  private final int size;
  private final double[] rowSizes;

  /** Each row's matrix and scalars, scaled to a size near 1. */
  private final double[][] matrices;

  private final List<Cut> prices = new ArrayList<>();
  private final List<Cut> cuts = new ArrayList<>();

  /** Prepares to solve a program of inequalities in non-negative scalars. */
  public CuttingPlanes(Program program, Scale scale, Bracket bracket, Work work) {
    this.program = program;
    this.bracket = bracket;
    this.work = work;
    order = program.order;
    size = program.size();
    rowSizes = scale.rowSizes(program);
    matrices = new double[size + 1][order * order];
    for (int j = 0; j < program.free.length; j++) {
      prices.add(new Cut(new double[size + 1]));
    }
    for (int r = 0; r <= size; r++) {
      program.addMatrix(r, 1 / rowSizes[r], matrices[r]);
      Vectors.symmetrize(order, matrices[r]);
      for (int k = 0; k < order * order; k++) {
        matrices[r][k] *= scale.lengths[k / order] * scale.lengths[k % order];
      }
      for (int e = program.rows.scalarStart[r]; e < program.rows.scalarStart[r + 1]; e++) {
        int j = program.rows.scalar[e];
        prices.get(j).coefficients[r] +=
            program.rows.scalarWeight[e] * scale.scalars[j] / rowSizes[r];
      }
    }
    for (int k = 0; k < order; k++) {
      double[] unit = new double[order];
      unit[k] = 1;
      cuts.add(cut(unit, 0));
    }
  }

  /** Improves the bracket's upper end until it closes or the cuts stall. */
  public void solve(double tolerance, Observer observer) {
    work.rounds++;
    work.mostRows = size;
    double margin = FIRST_MARGIN;
    for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < IDLE_ROUNDS; round++, idle++) {
      double[] weights = solveLinear(margin);
      work.iterations++;
      if (weights.length == 0) {
        return;
      }
      double[] matrix = new double[order * order];
      for (int r = 0; r <= size; r++) {
        Vectors.add(weights[r], matrices[r], matrix);
      }
      double[] values = new double[order];
      kernels.eigen(order, matrix, values);
      for (Cut cut : cuts) {
        cut.idle = Vectors.dot(cut.coefficients, weights) > 1.01 * margin ? cut.idle + 1 : 0;
      }
      cuts.removeIf(cut -> cut.idle > 8);
      boolean feasible = true;
      for (int k = 0; k < order; k++) {
        feasible &= values[k] > 1e-11;
        if (values[k] < margin / 2) {
          cuts.add(cut(matrix, k * order));
        }
      }
      if (feasible && prices.stream().allMatch(c -> Vectors.dot(c.coefficients, weights) > 1e-11)) {
        accept(weights);
        margin /= 4;
        idle = 0;
      }
      observer.iterated(size);
      if (bracket.width() <= tolerance || margin < LAST_MARGIN || observer.stop()) {
        return;
      }
    }
  }

  private Cut cut(double[] vectors, int offset) {
    double[] coefficients = new double[size + 1];
    for (int r = 0; r <= size; r++) {
      for (int i = 0; i < order; i++) {
        coefficients[r] +=
            vectors[offset + i] * Vectors.dot(matrices[r], i * order, vectors, offset, order);
      }
    }
    return new Cut(coefficients);
  }

  /** Returns the LP's multipliers and then -1, or nothing if ojAlgo finds none. */
  private double[] solveLinear(double margin) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    model.options.time_abort = 5_000;
    Variable[] variables = new Variable[size];
    for (int r = 0; r < size; r++) {
      // A small price on every multiplier picks a moderate solution among the equal ones.
      variables[r] =
          model.addVariable().lower(0).weight(program.rows.bound[r] / rowSizes[r] + margin / 100);
    }
    for (List<Cut> list : List.of(prices, cuts)) {
      for (Cut cut : list) {
        Expression row = model.addExpression().lower(cut.coefficients[size] + margin);
        for (int r = 0; r < size; r++) {
          if (Math.abs(cut.coefficients[r]) > 1e-13) {
            row.set(variables[r], cut.coefficients[r]);
          }
        }
      }
    }
    Optimisation.Result result = model.minimise();
    if (!result.getState().isFeasible()) {
      return new double[0];
    }
    double[] weights = new double[size + 1];
    Arrays.setAll(weights, r -> r == size ? -1 : Math.max(0, result.doubleValue(r)));
    return weights;
  }

  private void accept(double[] weights) {
    int[] rows = new int[size];
    double[] multipliers = new double[size];
    double value = program.offset();
    for (int r = 0; r < size; r++) {
      rows[r] = r;
      multipliers[r] = weights[r] * rowSizes[size] / rowSizes[r];
      value += multipliers[r] * program.rows.bound[r];
    }
    if (value < bracket.upper()) {
      bracket.accept(new Dual(program, rows, multipliers, value));
    }
  }
}
