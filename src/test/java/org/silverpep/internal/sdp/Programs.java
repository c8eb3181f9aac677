package org.silverpep.internal.sdp;

import static org.silverpep.internal.sdp.program.ProgramBuilder.ZERO;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.silverpep.internal.linalg.Kernels;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.run.Observer;
import org.silverpep.internal.run.Work;
import org.silverpep.internal.sdp.ipm.InteriorPoint;
import org.silverpep.internal.sdp.program.Bracket;
import org.silverpep.internal.sdp.program.Dual;
import org.silverpep.internal.sdp.program.Primal;
import org.silverpep.internal.sdp.program.Program;
import org.silverpep.internal.sdp.program.ProgramBuilder;
import org.silverpep.internal.sdp.program.Rows;
import org.silverpep.internal.sdp.program.Scale;

/** Programs with known values, and the means to solve them. */
public final class Programs {
  private Programs() {}

  public static final class Counter implements Observer {
    int asked;
    int iterations;
    int allowed = Integer.MAX_VALUE;

    @Override
    public void iterated(int rows) {
      iterations++;
    }

    @Override
    public boolean stop() {
      return ++asked > allowed;
    }
  }

  static InteriorPoint solver(Kernels kernels, int threads, Observer observer, Bracket bracket) {
    return new InteriorPoint(kernels, threads, 1e-8, observer, bracket, new Work());
  }

  public static Scale ones(Program program) {
    double[] lengths = new double[program.order()];
    double[] scalars = new double[program.free.length];
    Arrays.fill(lengths, 1);
    Arrays.fill(scalars, 1);
    return new Scale(lengths, scalars, false);
  }

  static int[] units(ProgramBuilder builder, int order) {
    return IntStream.range(0, order).map(k -> builder.vector(k, new double[] {1})).toArray();
  }

  /** The largest eigenvalue of a path's adjacency matrix, 2 cos(pi / (n + 1)). */
  public static Program largestEigenvalue(int n) {
    ProgramBuilder builder = new ProgramBuilder();
    int[] e = units(builder, n);
    for (int k = 0; k < n; k++) {
      builder.term(1, e[k], e[k], ZERO);
    }
    builder.constraint(1, false);
    for (int k = 0; k + 1 < n; k++) {
      builder.term(2, e[k], e[k + 1], ZERO);
    }
    return builder.maximise(0, n, new boolean[0]);
  }

  /** The relaxation of the largest cut of a cycle; for odd n it is n (1 + cos(pi / n)) / 2. */
  public static Program cycleCut(int n, boolean equalities) {
    ProgramBuilder builder = new ProgramBuilder();
    int[] e = units(builder, n);
    for (int k = 0; k < n; k++) {
      builder.term(1, e[k], e[k], ZERO);
      builder.constraint(1, equalities);
    }
    for (int k = 0; k < n; k++) {
      builder.term(-0.5, e[k], e[(k + 1) % n], ZERO);
    }
    return builder.maximise(n / 2.0, n, new boolean[0]);
  }

  /**
   * Gradient descent with steps of 1 on 1-smooth convex functions, from a distance of 1, with the
   * rows between neighbours and those of the minimiser: 1 / (4 n + 2), by Drori and Teboulle. Every
   * basis vector can be rescaled, which leaves the value alone.
   */
  public static Program descent(int n, double[] units) {
    ProgramBuilder builder = new ProgramBuilder();
    double[] x = new double[n + 2];
    x[0] = units[0];
    int start = builder.vector(x.clone());
    int[] g = new int[n + 1];
    int[] y = new int[n + 1];
    for (int t = 0; t <= n; t++) {
      g[t] = builder.vector(t + 1, new double[] {units[t + 1]});
      x[t + 1] = -units[t + 1];
      y[t] = builder.vector(x.clone());
    }
    builder.term(1, start, start, ZERO);
    builder.constraint(1, false);
    for (int j = 0; j <= n; j++) {
      for (int i : new int[] {-1, j - 1, j + 1}) {
        if (i <= n) {
          builder.term(1, g[j], i < 0 ? ZERO : y[i], y[j]);
          builder.scalar(1, j);
          if (i >= 0) {
            builder.scalar(-1, i);
          }
          builder.constraint(0, false);
        }
      }
    }
    builder.scalar(1, n);
    builder.term(0.5, g[n], g[n], ZERO);
    return builder.maximise(0, n + 2, new boolean[n + 1]);
  }

  public static Program descent(int n) {
    double[] units = new double[n + 2];
    Arrays.fill(units, 1);
    return descent(n, units);
  }

  /**
   * A walk of n moves, each of length at most 1, that keeps shares of its last two places: the
   * square of its farthest end is that of the sum of the absolute weights of the moves.
   */
  record Walk(Program program, double value) {}

  static Walk walk(int n, Random random) {
    ProgramBuilder builder = new ProgramBuilder();
    double[] previous = new double[n];
    double[] x = new double[n];
    int place = ZERO;
    for (int t = 0; t < n; t++) {
      double keep = 0.9 + 0.1 * random.nextDouble();
      double momentum = 0.6 * random.nextDouble() - 0.3;
      double[] next = new double[n];
      for (int k = 0; k < t; k++) {
        next[k] = keep * x[k] + momentum * (x[k] - previous[k]);
      }
      int coasted = builder.vector(next.clone());
      next[t] = 1;
      previous = x;
      x = next;
      place = builder.vector(next);
      builder.term(1, builder.vector(t, new double[] {1}), place, coasted);
      builder.constraint(1, false);
    }
    builder.term(1, place, place, ZERO);
    double reach = Arrays.stream(x).map(Math::abs).sum();
    return new Walk(builder.maximise(0, n, new boolean[0]), reach * reach);
  }

  /** Returns whether multipliers prove their bound, by a dense factorisation of the whole dual. */
  public static boolean proves(Dual dual) {
    Program program = dual.program();
    double[] weights = Arrays.copyOf(dual.multipliers(), program.size() + 1);
    weights[program.size()] = -1;
    double[] matrix = new double[program.order * program.order];
    double[] prices = new double[program.free.length];
    double bound = 0;
    for (int r = 0; r < weights.length; r++) {
      program.addMatrix(r, weights[r], matrix);
      bound += weights[r] * program.rows.bound[r];
      if (r < program.size() && !program.rows.equality[r] && weights[r] < 0) {
        return false;
      }
    }
    program.scalarAdjoint(weights, prices);
    Vectors.symmetrize(program.order, matrix);
    return bound <= dual.value() * (1 + 1e-14)
        && Arrays.stream(prices).allMatch(price -> price >= 0)
        && Kernels.plain().cholesky(program.order, matrix);
  }

  /** Returns each row's excess over its bound at a point, and last the objective. */
  public static double[] excesses(Program program, Primal point) {
    double[][] images = new double[program.vectorCount][];
    for (int v = 0; v < images.length; v++) {
      double[] vector = new double[program.order];
      program.table.copy(v, 0, program.order, vector, 0);
      images[v] = point.embed(vector);
    }
    double[] scalars = IntStream.range(0, program.free.length).mapToDouble(point::scalar).toArray();
    Rows rows = program.rows;
    double[] excesses = new double[rows.count];
    for (int r = 0; r < rows.count; r++) {
      excesses[r] = program.scalarPart(r, scalars) - rows.bound[r];
      for (int t = rows.termStart[r]; t < rows.termStart[r + 1]; t++) {
        double[] left = images[rows.left[t]];
        excesses[r] +=
            rows.weight[t]
                * (Vectors.dot(left, images[rows.plus[t]])
                    - Vectors.dot(left, images[rows.minus[t]]));
      }
    }
    return excesses;
  }
}
