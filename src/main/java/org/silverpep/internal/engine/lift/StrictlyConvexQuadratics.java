package org.silverpep.internal.engine.lift;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.silverpep.internal.engine.lift.OracleCalls.Call;
import org.silverpep.internal.run.Deadline;

/**
 * Strictly convex quadratics, with curvatures from what one step can follow down to what only the
 * whole run can. A run on them has room in every row between two different places.
 */
final class StrictlyConvexQuadratics implements MethodRun.Functions {
  /** Each dimension's curvature is this many times below the last. */
  private static final double FLATTER = 8;

  private final double[][] curvatures;
  private final double[][] centres;

  private StrictlyConvexQuadratics(MethodRun like, int dimension) {
    List<Call> calls = like.calls.calls();
    int families = like.calls.distant().size();
    curvatures = new double[families][dimension];
    centres = new double[families][dimension];
    for (int family = 0; family < families; family++) {
      double count = 0;
      double steps = 0;
      double slopes = 0;
      double places = 0;
      double highest = 0;
      for (int s = 0; s < calls.size(); s++) {
        Call call = calls.get(s);
        if (call.family() == family) {
          count++;
          steps += call.step();
          slopes += MethodRun.length(like.slope(call));
          places += MethodRun.length(like.places[s].vector());
          highest = Math.max(highest, like.scalars[call.height()]);
        }
      }
      for (int c = 0; c < dimension && count > 0; c++) {
        double curvature = (steps > 0 ? count / steps : slopes / places) / Math.pow(FLATTER, c);
        curvatures[family][c] = curvature;
        centres[family][c] =
            like.calls.distant().get(family) ? Math.sqrt(2 * highest / curvature) : 0;
      }
    }
  }

  /** Returns a run from starts that are about as long as those of another, and unrelated. */
  static MethodRun run(MethodRun like, Deadline deadline) {
    // With momentum, n steps follow a curvature of 1 / n^2.
    int dimension = 1 + (int) (2 * Math.log(like.places.length) / Math.log(FLATTER));
    SplittableRandom random = new SplittableRandom(dimension);
    double[][] basis = new double[like.basis.length][dimension];
    for (int k = 0; k < basis.length; k++) {
      double length = MethodRun.length(like.basis[k]);
      Arrays.setAll(basis[k], c -> length * (0.5 + random.nextDouble()));
    }
    return new MethodRun(like.calls, basis, new double[like.scalars.length])
        .on(new StrictlyConvexQuadratics(like, dimension), deadline);
  }

  @Override
  public double[] slope(int family, double[] from, double step) {
    double[] curvature = curvatures[family];
    double[] slope = new double[from.length];
    Arrays.setAll(
        slope, c -> curvature[c] * (from[c] - centres[family][c]) / (1 + step * curvature[c]));
    return slope;
  }

  @Override
  public double height(int family, double[] at) {
    double height = 0;
    for (int c = 0; c < at.length; c++) {
      double away = at[c] - centres[family][c];
      height += curvatures[family][c] * away * away / 2;
    }
    return height;
  }
}
