package org.silverpep.internal.search.optimizer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.silverpep.internal.linalg.QuietOjAlgo;

/**
 * A trust-region descent in a {@link Box}. The best member usually lies on a kink, where one
 * derivative misleads, so the model is the maximum of the tangents at all members nearby.
 */
final class BundleDescent {
  private static final int TRIALS_PER_PARAMETER = 60;

  /** Tangents from further than this many radii are left out, as the rate is not convex. */
  private static final double REACH = 3;

  static {
    QuietOjAlgo.ensure();
  }

  private final Function<double[], Member> solve;
  private final List<Member> bundle = new ArrayList<>();

  /** The descent ends when the model promises less than this share of the rate. */
  private final double enough;

  private final double narrowest;
  private Member best;
  private double radius;
  private double[] trial = {};

  /** The width of the differences that gave the slopes says how far they can be trusted. */
  BundleDescent(Function<double[], Member> solve, Member start, double radius, double difference) {
    enough = difference / 50;
    narrowest = 10 * difference * difference;
    this.solve = solve;
    this.radius = radius;
    best = start;
    bundle.add(start);
  }

  Member run(BooleanSupplier stop) {
    for (int k = TRIALS_PER_PARAMETER * best.place.length;
        k > 0 && radius > narrowest && Double.isFinite(best.value) && !stop.getAsBoolean();
        k--) {
      if (best.slope == null) {
        poll();
        continue;
      }
      double promise = plan(radius * REACH);
      if (promise > enough) {
        take(promise);
      } else if (plan(0) > enough) {
        radius /= 4; // Other tangents close the way, and may do so only because they are far.
      } else {
        break;
      }
    }
    return best;
  }

  private void take(double promise) {
    Member next = solve.apply(trial);
    bundle.add(next);
    double gained = best.value - next.value;
    double length = best.distance(next.place);
    if (gained > 0) {
      best = next;
    }
    if (gained > 0.7 * promise) {
      radius = Math.min(1, Math.max(radius / 2, 2 * length));
    } else if (next.slope == null || !(gained > 0)) {
      // A failed trial adds a tangent, and each parameter needs one before the radius is to blame.
      radius =
          next.slope == null
              ? length / 3
              : Math.min(radius, 2 * length) * Math.pow(0.4, 1.0 / trial.length);
    }
  }

  /** Without derivatives, tries each parameter in both directions. */
  private void poll() {
    Member before = best;
    for (int side = 0; side < 2 * before.place.length; side++) {
      double[] place = before.place.clone();
      place[side / 2] = clamp(place[side / 2] + (side % 2 == 0 ? radius : -radius));
      Member next = solve.apply(place);
      bundle.add(next);
      best = next.value < best.value ? next : best;
    }
    radius /= best.value < before.value ? 1 : 3;
  }

  /**
   * Sets the trial to the model's minimiser, and returns the fall that the model promises there.
   */
  private double plan(double reach) {
    int count = best.place.length;
    double unit = radius * Arrays.stream(Objects.requireNonNull(best.slope)).map(Math::abs).sum();
    if (unit == 0) {
      return 0;
    }
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (double share : best.place) {
      model
          .addVariable()
          .lower(Math.max(-1, -share / radius))
          .upper(Math.min(1, (1 - share) / radius));
    }
    Variable level = model.addVariable().lower(-2).weight(1);
    for (Member member : bundle) {
      double[] slope = member.slope;
      if (slope != null && member.distance(best.place) <= reach) {
        // A tangent that passes above the best member is lowered by as much.
        double error = member.value - best.value;
        org.ojalgo.optimisation.Expression row = model.addExpression().set(level, -1);
        for (int p = 0; p < count; p++) {
          error += slope[p] * (best.place[p] - member.place[p]);
          row.set(p, slope[p] * radius / unit);
        }
        row.upper(Math.abs(error) / unit);
      }
    }
    model.options.iterations_abort = 20 * (bundle.size() + count);
    Optimisation.Result result = model.minimise();
    trial = new double[count];
    Arrays.setAll(trial, p -> clamp(best.place[p] + radius * result.doubleValue(p)));
    return result.getState().isFeasible() ? -unit * result.doubleValue(count) : 0;
  }

  /** The linear program meets a bound only up to rounding, and an end should be met exactly. */
  private double clamp(double share) {
    return share < 1e-9 * radius ? 0 : share > 1 - 1e-9 * radius ? 1 : share;
  }
}
