package org.silverpep.internal.contraction;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.exact.form.RateQuestion;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.RepeatedForm;
import org.silverpep.internal.io.Messages;

/**
 * A period, with what is known of it besides its form.
 *
 * @param repeated the period
 * @param method the method that it is a period of, or null for a user's model
 * @param memory the further steps whose samples the method's state holds
 * @param attained the largest factor that a real function was found to reach
 * @param unit what turns the form's metric into the user's
 * @param initial the initial quantity, in the user's units
 * @param description words for a certificate, which no check covers
 */
public record PeriodQuestion(
    RepeatedForm repeated,
    @Nullable RateQuestion method,
    int memory,
    OptionalDouble attained,
    double unit,
    double initial,
    String description) {
  /** A vector that cancels to this share of its length is taken for zero. */
  private static final double ROUNDING = 1e-12;

  /** Asks about a model. If one of its rows has a constant, that is the initial quantity. */
  public static PeriodQuestion of(RepeatedForm repeated, String description) {
    double[] constants =
        repeated.form().rows().stream()
            .mapToDouble(row -> Math.abs(row.excess().constant()))
            .filter(constant -> constant != 0)
            .toArray();
    if (constants.length == 0) {
      throw new IllegalArgumentException(
          "the period has no initial condition with a constant, such as |x0 - x*|^2 <= 1");
    }
    requireFreeStart(repeated);
    double initial = constants.length == 1 ? constants[0] : 1;
    return new PeriodQuestion(repeated, null, 0, OptionalDouble.empty(), 1, initial, description);
  }

  /**
   * If the vectors before a period are tied, as in [x0, x0], and those after it are not, then no
   * second period can start. Every bound would be true, and say nothing of the user's method.
   */
  private static void requireFreeStart(RepeatedForm repeated) {
    int order = repeated.form().vectors();
    Evaluator<RealVector> coordinates =
        new Evaluator<>(
            k -> {
              RealVector unit = new ArrayRealVector(order);
              unit.setEntry(k, 1);
              return unit;
            },
            (vector, parts) -> {
              RealVector sum = new ArrayRealVector(order);
              for (int p = 0; p < parts.size(); p++) {
                sum.combineToSelf(1, vector.weight(p), parts.get(p));
              }
              return sum;
            });
    // Gram-Schmidt on the vectors before, with the same steps on those after.
    Period period = repeated.period();
    List<RealVector> starts = new ArrayList<>();
    List<RealVector> ends = new ArrayList<>();
    for (int k = 0; k < period.before().vectors().size(); k++) {
      RealVector start = coordinates.of(period.before().vectors().get(k)).copy();
      RealVector end = coordinates.of(period.after().vectors().get(k)).copy();
      double startSize = start.getNorm();
      double endSize = end.getNorm();
      for (int j = 0; j < starts.size(); j++) {
        double share = start.dotProduct(starts.get(j));
        start.combineToSelf(1, -share, starts.get(j));
        end.combineToSelf(1, -share, ends.get(j));
      }
      double length = start.getNorm();
      if (length > ROUNDING * startSize) {
        starts.add(start.mapDivide(length));
        ends.add(end.mapDivide(length));
      } else if (end.getNorm() > ROUNDING * endSize) {
        throw new IllegalArgumentException(
            "before the period, the carried vector "
                + Messages.quote(period.names().get(k))
                + " is zero or a combination of the earlier ones, but after it it is not, so no"
                + " second period can start; make it a free point, and tie it by an initial"
                + " condition");
      }
    }
  }

  /** Returns the steps of one period. A model's counts as one. */
  public int steps() {
    return method == null ? 1 : method.schedule().n();
  }

  /** Returns whether no factor can be below 1, so that the total is what is wanted. */
  public boolean sublinear() {
    return method != null && method.strongConvexity() == 0;
  }
}
