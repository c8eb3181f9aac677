package org.silverpep.internal.sdp.cuts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.sdp.program.Primal;

/**
 * Lower bounds from non-negative sums of rays, which lie in the cone whatever the LP solver does.
 * The best sum breaks its rows by rounding, so it is mixed with one that has room in every row.
 */
@SuppressWarnings("ArrayAsKeyOfSetOrMap") // A ray is known by its identity.
final class RayMixture {
  /** The room that a row must have, relative to the sum of the amounts, to outweigh rounding. */
  private static final double ROUNDING = 1e-14;

  /** ojAlgo's thresholds are absolute, so it solves for this multiple of the point. */
  private static final double MAGNIFY = 1e5;

  private final DenseProgram program;

  /** How much of each ray a sum holds, and its rows' values. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sum(Map<double[], Double> amounts, double[] values) {}

  /** The point with the most room so far. */
  private @Nullable Sum inside;

  private double room;

  RayMixture(DenseProgram program) {
    this.program = program;
  }

  /** Returns a point that is made of these rays and should be feasible, if there is one. */
  @Nullable Primal point(List<double[]> rays) {
    Sum roomy = solve(rays, true);
    if (roomy != null && room(roomy.values) > room) {
      inside = roomy;
      room = room(roomy.values);
    }
    Sum best = solve(rays, false);
    if (inside == null || best == null) {
      return null;
    }
    double share = 0;
    for (int r = 0; r < program.size; r++) {
      double excess = best.values[r] - program.bounds[r];
      if (excess > 0) {
        share = Math.max(share, excess / (best.values[r] - inside.values[r]));
      }
    }
    double mixed = share;
    Map<double[], Double> amounts = new LinkedHashMap<>();
    best.amounts.forEach((ray, amount) -> amounts.merge(ray, (1 - mixed) * amount, Double::sum));
    inside.amounts.forEach((ray, amount) -> amounts.merge(ray, mixed * amount, Double::sum));
    return program.point(
        amounts, (1 - share) * best.values[program.size] + share * inside.values[program.size]);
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
  private @Nullable Sum solve(List<double[]> rays, boolean forRoom) {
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
    Map<double[], Double> held = new LinkedHashMap<>();
    for (int k = 0; k < count; k++) {
      if (amounts[k] > 0) {
        Vectors.add(amounts[k] / MAGNIFY, rays.get(k), values);
        total += amounts[k] / MAGNIFY;
        held.merge(rays.get(k), amounts[k] / MAGNIFY, Double::sum);
      }
    }
    for (int r = 0; r <= program.size; r++) {
      values[r] += (r < program.size ? ROUNDING : -ROUNDING) * total;
    }
    return new Sum(held, values);
  }
}
