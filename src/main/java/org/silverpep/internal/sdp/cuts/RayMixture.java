package org.silverpep.internal.sdp.cuts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Vectors;

/**
 * Lower bounds from non-negative sums of rays, which lie in the cone whatever the LP solver does.
 * The best sum breaks its rows by rounding, so it is mixed with one that has room in every row.
 */
final class RayMixture {
  /** The room that a row must have, relative to the sum of the amounts, to outweigh rounding. */
  private static final double ROUNDING = 1e-14;

  /** ojAlgo's thresholds are absolute, so it solves for this multiple of the point. */
  private static final double MAGNIFY = 1e5;

  private final DenseProgram program;

  /** The row values of the point with the most room so far. */
  private double @Nullable [] inside;

  private double room;

  RayMixture(DenseProgram program) {
    this.program = program;
  }

  /** Returns the value of a feasible point made of these rays, or minus infinity. */
  double lower(List<double[]> rays) {
    double[] roomy = solve(rays, true);
    if (roomy != null && room(roomy) > room) {
      inside = roomy;
      room = room(roomy);
    }
    double[] best = solve(rays, false);
    if (inside == null || best == null) {
      return Double.NEGATIVE_INFINITY;
    }
    double share = 0;
    for (int r = 0; r < program.size; r++) {
      if (best[r] > program.bounds[r]) {
        share = Math.max(share, (best[r] - program.bounds[r]) / (best[r] - inside[r]));
      }
    }
    return program.value((1 - share) * best[program.size] + share * inside[program.size]);
  }

  private double room(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    for (int r = 0; r < program.size; r++) {
      least = Math.min(least, program.bounds[r] - values[r]);
    }
    return least;
  }

  /**
   * Maximises the least room or the objective. Returns the rows' values there, each moved to its
   * unfavourable side by more than its rounding error.
   */
  private double @Nullable [] solve(List<double[]> rays, boolean forRoom) {
    int count = rays.size();
    double[] costs = new double[count + 1];
    for (int k = 0; k < count && !forRoom; k++) {
      costs[k] = -rays.get(k)[program.size];
    }
    costs[count] = forRoom ? -1 : 0;
    LinearProgram linear = new LinearProgram(costs);
    for (int r = 0; r < program.size; r++) {
      double[] row = new double[count + 1];
      for (int k = 0; k < count; k++) {
        row[k] = rays.get(k)[r];
      }
      row[count] = 1;
      // Nearly all bounds are 0; distinct tiny ones keep the simplex method from cycling there.
      double jitter = (forRoom ? 1e-7 : 1e-12) * (1 + Math.sin(r) / 2);
      linear.atMost(row, MAGNIFY * (program.bounds[r] + jitter));
    }
    double[] amounts = linear.minimise();
    if (amounts == null) {
      return null;
    }
    double[] values = new double[program.size + 1];
    double total = 0;
    for (int k = 0; k < count; k++) {
      Vectors.add(amounts[k] / MAGNIFY, rays.get(k), values);
      total += amounts[k] / MAGNIFY;
    }
    for (int r = 0; r <= program.size; r++) {
      values[r] += (r < program.size ? ROUNDING : -ROUNDING) * total;
    }
    return values;
  }
}
