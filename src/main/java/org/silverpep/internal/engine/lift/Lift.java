package org.silverpep.internal.engine.lift;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.lift.OracleCalls.Call;
import org.silverpep.internal.presolve.Condition;
import org.silverpep.internal.presolve.DoubleDoublePoint;
import org.silverpep.internal.presolve.LinearFunction;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.run.Deadline;
import org.silverpep.internal.sdp.program.Primal;

/**
 * Makes feasible points from the points of a relaxation, which break rows that it does not hold.
 *
 * <p>The point is projected on its leading axes. Its samples then define real convex functions, as
 * maxima of affine ones, and the method is run on those. The run meets every row of the families up
 * to rounding, and a multiple of it meets the rows that are written out. On one axis the run is
 * repeated with many digits. On several, a small multiple of a run on strictly convex functions is
 * added, to outweigh the rounding. Where the relaxation is exact, the result is about as far from
 * the worst case as its point was.
 */
public final class Lift {
  /** A run in d dimensions with n samples takes about (n d)^2 operations; this is about 0.5 s. */
  private static final double MOST_OPERATIONS = 1e9;

  /** This share of the strictly convex run outweighs the rounding of double-double. */
  private static final double PRECISE_SHARE = 1e-16;

  /** Takes the points, and returns whether each has passed the audit. */
  public interface Sink {
    /** Returns the value, less the objective's constant, that a point must beat. */
    double best();

    /** Takes a point. */
    boolean offer(Valuation point);

    /**
     * Takes functions on a line, a start for a run on them, and about that run once it is scaled.
     */
    boolean offer(List<LineFunction> functions, Valuation start, Valuation scaled);
  }

  private final Shifted problem;
  private final OracleCalls calls;
  private final BitSet heights = new BitSet();
  private @Nullable MethodRun roomy;

  private Lift(Shifted problem, OracleCalls calls) {
    this.problem = problem;
    this.calls = calls;
    for (Call call : calls.calls()) {
      heights.set(call.height());
    }
  }

  /** Returns the lift, or null if the problem is not a method that can be run. */
  public static @Nullable Lift of(Shifted problem) {
    OracleCalls calls = OracleCalls.of(problem);
    return calls == null ? null : new Lift(problem, calls);
  }

  /**
   * Lifts a point, on one axis and then, unless that reaches what is hoped for, on many.
   *
   * @throws Deadline.Passed if the deadline is
   */
  public void from(Primal primal, double hoped, Sink sink, Deadline deadline) {
    MethodRun point = placed(primal, deadline);
    List<double[]> axes = point.principalAxes(deadline);
    MethodRun line = point.along(axes.subList(0, 1)).placed(deadline);
    MaxAffineFunctions functions = new MaxAffineFunctions(line);
    MethodRun fitted = fitted(line.on(functions, deadline));
    double reached = value(fitted);
    if (fitted != null
        && reached > sink.best()
        && !sink.offer(functions.onALine(line), line, fitted)) {
      offerWithRoom(line, sink, deadline);
    }
    int many = (int) Math.min(axes.size(), Math.sqrt(MOST_OPERATIONS) / point.places.length);
    if (reached < hoped && many > 1) {
      MethodRun wide = point.along(axes.subList(0, many)).placed(deadline);
      if (value(fitted(wide.on(new MaxAffineFunctions(wide), deadline))) > sink.best()) {
        offerWithRoom(wide, sink, deadline);
      }
    }
  }

  /**
   * Returns a point in double-double with room in the rows of the families that it meets exactly.
   */
  public DoubleDoublePoint withRoom(DoubleDoublePoint point, Deadline deadline) {
    double[][] basis = new double[calls.order()][];
    Arrays.setAll(basis, point::vector);
    double[] scalars = new double[calls.scalars()];
    Arrays.setAll(scalars, point::scalar);
    MethodRun room =
        StrictlyConvexQuadratics.run(
            new MethodRun(calls, basis, scalars).placed(deadline), deadline);
    return point.plus(PRECISE_SHARE, DoubleDoublePoint.of(room, calls.order(), calls.scalars()));
  }

  /** Returns the run from a start on the steepest quadratics, on which long steps diverge most. */
  public DoubleDoublePoint steepest(DoubleDoublePoint start) {
    double[][] basis = new double[calls.order()][];
    Arrays.setAll(basis, start::vector);
    MethodRun run =
        new MethodRun(calls, basis, new double[calls.scalars()])
            .on(
                new MethodRun.Functions() {
                  @Override
                  public double[] slope(int family, double[] from, double step) {
                    boolean smooth = problem.form().families().get(family).curvature().smooth();
                    return Arrays.stream(from).map(x -> smooth ? x / step : 0).toArray();
                  }

                  @Override
                  public double height(int family, double[] at) {
                    return 0;
                  }
                },
                Deadline.none());
    for (Call call : calls.calls()) {
      run.scalars[call.height()] = Math.pow(MethodRun.length(run.slope(call)), 2);
    }
    return DoubleDoublePoint.of(run, calls.order(), calls.scalars());
  }

  private MethodRun placed(Primal primal, Deadline deadline) {
    double[][] basis = new double[calls.order()][];
    Arrays.setAll(basis, primal::row);
    double[] scalars = new double[calls.scalars()];
    Arrays.setAll(scalars, primal::scalar);
    return new MethodRun(calls, basis, scalars).placed(deadline);
  }

  private void offerWithRoom(MethodRun run, Sink sink, Deadline deadline) {
    if (roomy == null) {
      roomy = StrictlyConvexQuadratics.run(run, deadline);
    }
    double share = RoundingMargins.share(run, roomy, deadline);
    MethodRun mixed = Double.isFinite(share) ? fitted(run.plus(share, roomy)) : null;
    if (mixed != null && value(mixed) > sink.best()) {
      sink.offer(mixed);
    }
  }

  private double value(@Nullable MethodRun run) {
    double value = run == null ? Double.NaN : RoundingMargins.value(problem.objective(), run, -1);
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  /** Returns the best multiple of a run that meets the rows that are written out, or null. */
  private @Nullable MethodRun fitted(MethodRun run) {
    problem.stated().forEach(row -> loosen(row.excess(), run));
    double least = 0;
    double most = Double.POSITIVE_INFINITY;
    for (Condition row : problem.stated()) {
      double value = RoundingMargins.value(row.excess(), run, 1);
      double bound = -row.excess().constant().hi();
      if (value > 0) {
        most = Math.min(most, bound / value);
      } else if (!(bound >= 0 && value <= 0)) {
        least = Math.max(least, value < 0 ? bound / value : Double.POSITIVE_INFINITY);
      }
    }
    double factor =
        value(run) > 0 && Double.isFinite(most) ? most : Math.min(most, Math.max(least, 1));
    return factor > 0 && factor >= least && Double.isFinite(factor) ? run.times(factor) : null;
  }

  /**
   * Mends a row with no constant by raising a scalar of its own, such as the slack of a minimum.
   */
  private void loosen(LinearFunction row, MethodRun run) {
    for (Map.Entry<Integer, DD> scalar : row.scalars().entrySet()) {
      double weight = scalar.getValue().hi();
      if (row.constant().isZero() && weight < 0 && !heights.get(scalar.getKey())) {
        double value = RoundingMargins.value(row, run, 2);
        run.scalars[scalar.getKey()] += value > 0 ? value / -weight : 0;
      }
    }
  }
}
