package org.silverpep.internal.method;

import java.util.Arrays;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.StepMatrix;

/** Finds the matrix of any method, by running it on the coefficients of g[j] + s[j+1]. */
public final class Coefficients {
  private Coefficients() {}

  /** Returns the matrix of a method, up to rounding. With a step that is not positive, no prox. */
  public static StepMatrix of(Schedule schedule) {
    if (schedule.memory().orElse(null) instanceof StepMatrix matrix) {
      return matrix;
    }
    int n = schedule.n();
    if (n > StepMatrix.MAX_ROWS) {
      throw new IllegalArgumentException(
          "a matrix has at most " + StepMatrix.MAX_ROWS + " rows, not " + n + "; lower n");
    }
    Tracer tracer = new Tracer(n);
    Recurrence<double[]> method = Recurrence.of(schedule, tracer, tracer.x);
    for (double length : schedule.steps()) {
      double[] unused = method.next(length);
    }
    return schedule.hasProx() && schedule.positive()
        ? StepMatrix.proximal(tracer.rows, tracer.lookahead)
        : StepMatrix.of(tracer.rows);
  }

  /** A point is x0 less its entries times the sums g[j] + s[j+1]. */
  private static final class Tracer implements Oracle<double[]> {
    final double[][] rows;
    final double[][] lookahead;
    double[] x;
    private int t;

    Tracer(int n) {
      rows = new double[n][];
      lookahead = new double[n][];
      x = new double[n];
    }

    @Override
    public double[] add(double[] point, double weight, double[] direction) {
      double[] sum = new double[point.length];
      Arrays.setAll(sum, j -> point[j] + weight * direction[j]);
      return sum;
    }

    @Override
    public double[] shift(double[] point, double weight, double[] plus, double[] minus) {
      return add(point, weight, add(plus, -1, minus));
    }

    @Override
    public double[] gradient(double[] at) {
      double[] unit = new double[x.length];
      unit[t] = -1;
      return unit;
    }

    @Override
    public double[] subgradient() {
      return new double[x.length];
    }

    @Override
    public double[] step(double[] from, double[] at, double length) {
      double[] next = add(from, -length, gradient(at));
      lookahead[t] = add(at, -1, x);
      rows[t++] = add(next, -1, x);
      x = next;
      return next;
    }
  }
}
