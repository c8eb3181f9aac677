package org.silverpep.internal.rate;

import java.util.Set;
import org.apache.commons.numbers.core.DD;
import org.silverpep.analysis.Initial;
import org.silverpep.analysis.Metric;
import org.silverpep.analysis.ProblemClass;
import org.silverpep.analysis.Setting;
import org.silverpep.internal.exact.form.MethodPeriod;

/**
 * The largest factor by which a real function was found to multiply the squared distance in each
 * period, in the long run and from rest. All of them are on the line, and have h = 0: the
 * quadratics, and then the functions with one curvature on each side of the minimiser.
 */
final class AttainedFactor {
  /** The curvatures are tried on a grid of this many steps, and then on ever finer ones. */
  private static final int GRID = 16;

  private static final int ZOOMS = 24;

  /** A run that has not become periodic after this many periods is given up. */
  private static final int LONGEST_RUN = 256;

  /** Two directions this near are the same. */
  private static final double SAME = 1e-13;

  /** What a periodic run gives up for its rounding. */
  private static final double MARGIN = 1e-9;

  private AttainedFactor() {}

  static double of(MethodPeriod.Cycle cycle, Setting setting) {
    double quadratic =
        cycle.hasMomentum()
            // The traces and determinants of a given spectral radius or less form a triangle.
            ? Math.max(radius(cycle, setting.relativeMu()), radius(cycle, 1))
            : QuadraticRate.of(
                    cycle.steps().stream().mapToDouble(Double::doubleValue).toArray(),
                    setting.withMetric(Metric.DISTANCE).withInitial(Initial.DISTANCE))
                .lower()
                .value();
    return setting.problemClass() == ProblemClass.QUADRATIC
        ? quadratic
        : Math.max(quadratic, periodic(cycle, setting.relativeMu()) * (1 - MARGIN));
  }

  /** Returns the squared spectral radius of a period of equal steps with momentum, or else 0. */
  private static double radius(MethodPeriod.Cycle cycle, double curvature) {
    if (Set.copyOf(cycle.steps()).size() > 1) {
      return 0;
    }
    if (curvature == 0) {
      return 1; // From rest, the method stays where it is.
    }
    DD pull = DD.ofProduct(cycle.steps().get(0), curvature);
    DD determinant = pull.multiply(-cycle.lookahead()).add(cycle.inertia());
    DD half = determinant.add(1).subtract(pull).divide(2).abs();
    DD discriminant = half.square().subtract(determinant);
    DD square = discriminant.hi() > 0 ? half.add(discriminant.sqrt()).square() : determinant;
    return square.hi() > 0 ? Math.nextDown(square.pow(cycle.steps().size()).hi()) : 0;
  }

  private static double periodic(MethodPeriod.Cycle cycle, double mu) {
    double best = 0;
    double[] centre = {(1 + mu) / 2, (1 + mu) / 2};
    double spacing = (1 - mu) / GRID;
    for (int zoom = 0; zoom <= ZOOMS; zoom++, spacing /= 2) {
      int reach = zoom == 0 ? GRID / 2 : 1;
      double[] from = centre;
      for (int i = -reach; i <= reach; i++) {
        for (int j = -reach; j <= reach; j++) {
          double right = Math.min(1, Math.max(mu, from[0] + i * spacing));
          double left = Math.min(1, Math.max(mu, from[1] + j * spacing));
          double factor = run(cycle, right, left);
          if (factor > best) {
            best = factor;
            centre = new double[] {right, left};
          }
        }
      }
    }
    return best;
  }

  /**
   * Runs from 1 until the direction of the state comes back, and returns the growth of its square
   * in each period from then on, or 0. A multiple of a run is a run, so it goes on like that for
   * ever.
   */
  private static double run(MethodPeriod.Cycle cycle, double right, double left) {
    double x = 1;
    double move = 0;
    double[] marked = {x, move};
    int since = 0;
    double logGrowth = 0;
    for (int period = 1; period <= LONGEST_RUN; period++) {
      for (double step : cycle.steps()) {
        double at = x + cycle.lookahead() * move;
        move = cycle.inertia() * move - step * (at > 0 ? right : left) * at;
        x += move;
      }
      move = cycle.hasMomentum() ? move : 0;
      double size = Math.abs(x) + Math.abs(move);
      if (!(size > 0 && size < Double.MAX_VALUE)) {
        return 0;
      }
      x /= size;
      move /= size;
      logGrowth += 2 * Math.log(size);
      since++;
      if (Math.abs(x - marked[0]) + Math.abs(move - marked[1]) <= SAME) {
        return Math.exp(logGrowth / since);
      }
      if (Integer.bitCount(period) == 1) {
        marked = new double[] {x, move};
        since = 0;
        logGrowth = 0;
      }
    }
    return 0;
  }
}
