package org.silverpep.internal.engine.lift;

import java.util.List;
import java.util.function.Supplier;
import org.silverpep.internal.exact.audit.ExactExpr;
import org.silverpep.internal.exact.audit.ExactPoint;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.presolve.Unshift;

/** The run of a model's method on functions of one variable, as a point for the auditor. */
public final class RunOnALine {
  private RunOnALine() {}

  /**
   * Runs the method, and scales the run as far up as the rows that are written out allow.
   *
   * @param functions one for each family
   * @param start gives the unknowns that no sample owns
   * @throws IllegalArgumentException if its numbers grow too long
   */
  public static ExactPoint of(Unshift unshift, List<LineFunction> functions, Unshift.Source start) {
    ExactPoint run =
        unshift.point(
            1,
            new Unshift.Source() {
              @Override
              public Rational[] vector(int index) {
                return start.vector(index);
              }

              @Override
              public Rational scalar(int index) {
                return start.scalar(index);
              }

              @Override
              public Rational[] slope(
                  int index, int family, Supplier<Rational[]> from, Rational step) {
                return new Rational[] {functions.get(family).slope(from.get()[0], step)};
              }

              @Override
              public Rational height(int index, int family, Supplier<Rational[]> place) {
                return functions.get(family).height(place.get()[0]);
              }
            });
    Rational most = null;
    for (Row row : unshift.model().form().rows()) {
      Rational bound = Rational.of(-row.excess().constant());
      Rational value = run.value(ExactExpr.of(row.excess())).plus(bound);
      if (value.signum() > 0 && bound.signum() > 0) {
        Rational factor = bound.negate().overRoundedUp(value, Long.SIZE).negate();
        most = most == null || most.exceeds(factor) ? factor : most;
      }
    }
    if (most == null || most.minus(Rational.ONE).isZero()) {
      return run;
    }
    int half = most.magnitude() / 2;
    double root = Math.sqrt(most.shifted(-2 * half).rounded());
    return run.times(Rational.of(Math.nextDown(Math.nextDown(root))).shifted(half));
  }
}
