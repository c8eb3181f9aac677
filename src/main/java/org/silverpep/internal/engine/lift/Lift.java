package org.silverpep.internal.engine.lift;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.engine.lift.Calls.Call;
import org.silverpep.internal.linalg.Brake;
import org.silverpep.internal.presolve.Condition;
import org.silverpep.internal.presolve.Line;
import org.silverpep.internal.presolve.Shifted;
import org.silverpep.internal.presolve.Valuation;
import org.silverpep.internal.presolve.WidePoint;
import org.silverpep.internal.sdp.Primal;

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
  private final Calls calls;
  private final BitSet heights = new BitSet();
  private @Nullable Run roomy;

  private Lift(Shifted problem, Calls calls) {
    this.problem = problem;
    this.calls = calls;
    for (Call call : calls.calls()) {
      heights.set(call.height());
    }
  }

  /** Returns the lift, or null if the problem is not a method that can be run. */
  public static @Nullable Lift of(Shifted problem) {
    Calls calls = Calls.of(problem);
    return calls == null ? null : new Lift(problem, calls);
  }

  /**
   * Lifts a point, on one axis and then, unless that reaches what is hoped for, on many.
   *
   * @throws Brake.Applied if the brake is
   */
  public void from(Primal primal, double hoped, Sink sink, Brake brake) {
    Run point = placed(primal, brake);
    List<double[]> axes = point.principalAxes();
    Run line = point.along(axes.subList(0, 1)).placed(brake);
    Envelopes functions = new Envelopes(line);
    Run fitted = fitted(line.on(functions, brake));
    double reached = value(fitted);
    if (fitted != null
        && reached > sink.best()
        && !sink.offer(functions.onALine(line), line, fitted)) {
      offerWithRoom(line, sink, brake);
    }
    int many = (int) Math.min(axes.size(), Math.sqrt(MOST_OPERATIONS) / point.places.length);
    if (reached < hoped && many > 1) {
      Run wide = point.along(axes.subList(0, many)).placed(brake);
      if (value(fitted(wide.on(new Envelopes(wide), brake))) > sink.best()) {
        offerWithRoom(wide, sink, brake);
      }
    }
  }

  /**
   * Returns a point in double-double with room in the rows of the families that it meets exactly.
   */
  public WidePoint withRoom(WidePoint point, Brake brake) {
    double[][] basis = new double[calls.order()][];
    Arrays.setAll(basis, point::vector);
    double[] scalars = new double[calls.scalars()];
    Arrays.setAll(scalars, point::scalar);
    Run room = Bowls.run(new Run(calls, basis, scalars).placed(brake), brake);
    return point.plus(PRECISE_SHARE, WidePoint.of(room, calls.order(), calls.scalars()));
  }

  /** Returns the run from a start on the steepest quadratics, on which long steps diverge most. */
  public WidePoint steepest(WidePoint start) {
    double[][] basis = new double[calls.order()][];
    Arrays.setAll(basis, start::vector);
    Run run =
        new Run(calls, basis, new double[calls.scalars()])
            .on(
                new Run.Functions() {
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
                Brake.none());
    for (Call call : calls.calls()) {
      run.scalars[call.height()] = Math.pow(Run.length(run.slope(call)), 2);
    }
    return WidePoint.of(run, calls.order(), calls.scalars());
  }

  private Run placed(Primal primal, Brake brake) {
    double[][] basis = new double[calls.order()][];
    Arrays.setAll(basis, primal::row);
    double[] scalars = new double[calls.scalars()];
    Arrays.setAll(scalars, primal::scalar);
    return new Run(calls, basis, scalars).placed(brake);
  }

  private void offerWithRoom(Run run, Sink sink, Brake brake) {
    if (roomy == null) {
      roomy = Bowls.run(run, brake);
    }
    double share = Margins.share(run, roomy, brake);
    Run mixed = Double.isFinite(share) ? fitted(run.plus(share, roomy)) : null;
    if (mixed != null && value(mixed) > sink.best()) {
      sink.offer(mixed);
    }
  }

  private double value(@Nullable Run run) {
    double value = run == null ? Double.NaN : Margins.value(problem.objective(), run, -1);
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  /** Returns the best multiple of a run that meets the rows that are written out, or null. */
  private @Nullable Run fitted(Run run) {
    problem.stated().forEach(row -> loosen(row.excess(), run));
    double least = 0;
    double most = Double.POSITIVE_INFINITY;
    for (Condition row : problem.stated()) {
      double value = Margins.value(row.excess(), run, 1);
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
  private void loosen(Line row, Run run) {
    for (Map.Entry<Integer, DD> scalar : row.scalars().entrySet()) {
      double weight = scalar.getValue().hi();
      if (row.constant().isZero() && weight < 0 && !heights.get(scalar.getKey())) {
        double value = Margins.value(row, run, 2);
        run.scalars[scalar.getKey()] += value > 0 ? value / -weight : 0;
      }
    }
  }
}
