package org.silverpep.analysis;

import java.util.Map;
import java.util.Optional;
import org.silverpep.model.Expression;
import org.silverpep.model.Internals;
import org.silverpep.model.Internals.Row;
import org.silverpep.schedule.Schedule;
import org.silverpep.schedule.Schedules;

/**
 * Internal: a trust-region step for the search over schedules. It may change at any time.
 *
 * <p>The proof's matrix is linearised in the steps, and the best proof is found over multipliers
 * and steps together. In the primal that is the same SDP with the penalty {@code radius * sum a
 * |D|}, where D is a step's derivative. The model sees every worst case at once, so kinks do not
 * stop it.
 *
 * @param schedule the steps to try
 * @param predicted the model's rate there
 * @hidden
 */
public record Linearisation(Schedule schedule, double predicted) {
  /** Returns the best schedule that changes each step by at most a share, the radius, of itself. */
  public static Optional<Linearisation> around(WorstCase worst, double radius, Analysis solving) {
    double[] steps = worst.schedule().steps();
    Watch watch = new Watch(solving.options());
    Rounds rounds = new Rounds(steps, worst.setting(), watch);
    Formulation formulation = rounds.formulation;
    Derivatives derivatives =
        new Derivatives(formulation, steps, worst.setting(), worst.multipliers());
    for (int t = 0; t < steps.length; t++) {
      Expression elasticity = derivatives.expressions.get(t).times(steps[t] / worst.upper());
      Expression size = Internals.nonNegative(formulation.problem);
      formulation.problem.require("shorter " + t, elasticity.atMost(size));
      formulation.problem.require("longer " + t, elasticity.times(-1).atMost(size));
      formulation.penalise(size.times(radius * worst.upper()));
    }
    rounds.solve();
    Map<Row, Double> weights = rounds.multipliers().weights();
    if (weights.isEmpty()) {
      return Optional.empty();
    }
    for (int t = 0; t < steps.length; t++) {
      double longer = weights.getOrDefault(Row.named("longer " + t), 0.0);
      steps[t] *=
          1 + (longer - weights.getOrDefault(Row.named("shorter " + t), 0.0)) / worst.upper();
    }
    return Optional.of(new Linearisation(Schedules.of(steps), watch.bracket.upper()));
  }
}
