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
import org.silverpep.internal.sdp.Primal;

/**
 * Finds lower ends from the points of a relaxation, which break rows that it does not hold.
 *
 * <ol>
 *   <li>The point is projected on its leading axes, and its samples define real convex functions.
 *   <li>The method is run on those. The run meets every row of the families, up to rounding.
 *   <li>A trace of a run on strictly convex functions is added, to outweigh that rounding.
 *   <li>The sum is scaled until it meets the rows that are written out.
 * </ol>
 *
 * <p>Every row is recomputed on the way. Where the relaxation is exact, the end is about as far
 * from the value as its point was.
 */
public final class Lift {
  /** A run in d dimensions with n samples takes about (n d)^2 operations; this is about 0.5 s. */
  private static final double MOST_OPERATIONS = 1e9;

  /**
   * What a lift has found.
   *
   * @param value the objective, less its constant, of a point that meets every row; or -infinity
   * @param point that point
   * @param run the run alone, which a long problem may have to check in another way
   * @param reached about what that reaches
   */
  public record Found(double value, Valuation point, Valuation run, double reached) {}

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
  public Found from(Primal primal, double hoped, Brake brake) {
    Run point = placed(primal, brake);
    List<double[]> axes = point.principalAxes();
    Found line = along(point, axes.subList(0, 1), brake);
    int many = (int) Math.min(axes.size(), Math.sqrt(MOST_OPERATIONS) / point.places.length);
    if (line.reached >= hoped || many <= 1) {
      return line;
    }
    Found wide = along(point, axes.subList(0, many), brake);
    return wide.reached > line.reached ? wide : line;
  }

  private Run placed(Primal primal, Brake brake) {
    double[][] basis = new double[calls.order()][];
    Arrays.setAll(basis, primal::row);
    double[] scalars = new double[calls.scalars()];
    Arrays.setAll(scalars, primal::scalar);
    return new Run(calls, basis, scalars).placed(brake);
  }

  private Found along(Run point, List<double[]> axes, Brake brake) {
    Run run = point.along(axes).placed(brake);
    run.on(new Envelopes(run), brake);
    if (roomy == null) {
      roomy = Bowls.run(point, brake);
    }
    double share = Margins.share(run, roomy, brake);
    Run alone = fitted(run.times(1));
    Run mixed = Double.isFinite(share) ? fitted(run.plus(share, roomy)) : null;
    return new Found(
        value(mixed), mixed == null ? run : mixed, alone == null ? run : alone, value(alone));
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
