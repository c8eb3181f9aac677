package org.silverpep.internal.rate;

import java.util.Map;
import java.util.Optional;
import org.silverpep.analysis.Improvement;
import org.silverpep.internal.engine.Lower;
import org.silverpep.internal.engine.Upper;
import org.silverpep.internal.form.Expr;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Row;
import org.silverpep.internal.run.SolveContext;
import org.silverpep.internal.run.SolveOptions;
import org.silverpep.schedule.Schedules;

/**
 * A trust-region step for the search over schedules.
 *
 * <p>The proof's matrix is linearised in the steps, and the best proof is found over multipliers
 * and steps together. In the primal that is the same SDP with the penalty {@code radius * sum a
 * |D|}, where D is a step's derivative. The model sees every worst case at once, so kinks do not
 * stop it.
 */
public final class Linearisation {
  private Linearisation() {}

  /** Returns the best schedule that changes each step by at most a share, the radius, of itself. */
  public static Optional<Improvement> around(
      SolvedRate worst, double radius, SolveOptions options) {
    worst.question().requireSchedule("an improvement");
    if (!(radius > 0 && radius < 1)) {
      throw new IllegalArgumentException(
          "the radius is " + radius + ", but must lie between 0 and 1");
    }
    if (worst.multipliers().isEmpty() || !worst.schedule().positive()) {
      return Optional.empty();
    }
    double[] steps = worst.schedule().steps();
    RateProblem problem = new RateProblem(worst.question(), new SolveContext(options));
    Formulation formulation = problem.formulation;
    Derivatives derivatives = new Derivatives(formulation, worst.question(), worst.multipliers());
    for (int t = 0; t < steps.length; t++) {
      Expr elasticity = derivatives.expressions.get(t).times(steps[t] / worst.upper());
      Expr size = formulation.form.nonNegative();
      formulation.form.add(new Row(Name.of("shorter " + t), elasticity.plus(-1, size), false));
      formulation.form.add(
          new Row(Name.of("longer " + t), elasticity.times(-1).plus(-1, size), false));
      formulation.penalise(size.times(radius * worst.upper()));
    }
    Upper model = problem.engine(formulation.shift(), Lower.NONE).solveQuickly().upper();
    Map<Name, Double> weights = model.multipliers();
    if (weights.isEmpty()) {
      return Optional.empty();
    }
    for (int t = 0; t < steps.length; t++) {
      double longer = weights.getOrDefault(Name.of("longer " + t), 0.0);
      steps[t] *= 1 + (longer - weights.getOrDefault(Name.of("shorter " + t), 0.0)) / worst.upper();
    }
    return Optional.of(new Improvement(Schedules.of(steps), model.value()));
  }
}
