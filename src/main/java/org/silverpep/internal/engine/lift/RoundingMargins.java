package org.silverpep.internal.engine.lift;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.silverpep.internal.engine.lift.OracleCalls.Call;
import org.silverpep.internal.linalg.Vectors;
import org.silverpep.internal.presolve.LinearFunction;
import org.silverpep.internal.run.Deadline;

/** Recomputes rows at a run, each moved to its unfavourable side by more than its rounding. */
final class RoundingMargins {
  /** A row's rounding beside its terms: a coefficient, two products and two sums, with room. */
  static final double ROUNDING = 4 * Math.ulp(1.0);

  private RoundingMargins() {}

  /** One family's samples in a run, the anchor first. */
  private static final class Samples {
    final List<double[]> slopes = new ArrayList<>();
    final double[] heights;
    final double[] sizes;
    final double[] places;
    final int dimension;

    Samples(MethodRun run, int family) {
      List<Call> calls = run.calls.calls();
      dimension = run.dimension;
      heights = new double[calls.size() + 1];
      sizes = new double[heights.length];
      places = new double[heights.length * dimension];
      slopes.add(new double[0]);
      for (int s = 0; s < calls.size(); s++) {
        Call call = calls.get(s);
        if (call.family() == family) {
          int i = slopes.size();
          heights[i] = run.scalars[call.height()];
          sizes[i] = run.places[s].size();
          System.arraycopy(run.places[s].vector(), 0, places, i * dimension, dimension);
          slopes.add(call.slope() < run.basis.length ? run.slope(call) : new double[0]);
        }
      }
    }

    /** Stores for each i the most that the row (i, j) can exceed its bound by. */
    void excesses(int j, double[] target) {
      double[] slope = slopes.get(j);
      double length = MethodRun.length(slope);
      for (int i = 0; i < target.length; i++) {
        double rise = 0;
        for (int c = 0; c < dimension; c++) {
          rise += slope[c] * (places[i * dimension + c] - places[j * dimension + c]);
        }
        double size = heights[i] + heights[j] + length * (sizes[i] + sizes[j]);
        target[i] = heights[j] - heights[i] + rise + ROUNDING * size;
      }
    }
  }

  /**
   * Returns the least multiple of a roomy run that makes every row of the families hold when it is
   * added to another, or infinity if none does.
   */
  static double share(MethodRun tight, MethodRun roomy, Deadline deadline) {
    double share = 0;
    double most = Double.POSITIVE_INFINITY;
    for (int family = 0; family < tight.calls.distant().size(); family++) {
      Samples ours = new Samples(tight, family);
      Samples theirs = new Samples(roomy, family);
      double[] excess = new double[ours.slopes.size()];
      double[] room = new double[excess.length];
      int first = tight.calls.distant().get(family) ? 1 : 0;
      for (int j = 1; j < excess.length; j++) {
        deadline.check();
        if (ours.slopes.get(j).length > 0) {
          ours.excesses(j, excess);
          theirs.excesses(j, room);
          for (int i = first; i < excess.length; i++) {
            if (i == j) {
              continue;
            }
            if (room[i] < 0 && excess[i] <= Double.MAX_VALUE) {
              share = Math.max(share, excess[i] / -room[i]);
            } else if (excess[i] < 0 && room[i] <= Double.MAX_VALUE) {
              most = Math.min(most, -excess[i] / room[i]);
            } else {
              return Double.POSITIVE_INFINITY;
            }
          }
        }
      }
    }
    return share <= most ? share : Double.POSITIVE_INFINITY;
  }

  /** Returns a line without its constant at a run, moved up (for a side of 1) or down (-1). */
  static double value(LinearFunction line, MethodRun run, double side) {
    double value = 0;
    double size = 0;
    for (LinearFunction.Term term : line.terms()) {
      MethodRun.Image left = run.image(term.left());
      MethodRun.Image right = run.image(term.right());
      value += term.weight().hi() * Vectors.dot(left.vector(), right.vector());
      size += Math.abs(term.weight().hi()) * left.size() * right.size();
    }
    for (Map.Entry<Integer, DD> scalar : line.scalars().entrySet()) {
      double term = scalar.getValue().hi() * run.scalars[scalar.getKey()];
      value += term;
      size += Math.abs(term);
    }
    // A line may have many terms, and there are few lines, so this can afford the worst case.
    int terms = run.dimension + line.terms().size() + line.scalars().size();
    return value + side * ROUNDING * terms * size;
  }
}
