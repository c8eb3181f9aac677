package org.silverpep.internal.exact.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.form.Period;
import org.silverpep.internal.form.RepeatedForm;
import org.silverpep.internal.run.Deadline;

/**
 * A Lyapunov function V of a period's state, with a proof of each of three conditions on it. They
 * are built here from the period. For a factor rho and a constant C they are
 *
 * <pre>V(after) &le; C rho in the first period, V(after) &le; rho V(before), metric &le; V(after),
 * </pre>
 *
 * so the metric of period k is at most C rho^k for every k from 1. For a total T they are
 *
 * <pre>
 * metric + V(after) &le; T in the first period, metric + V(after) &le; V(before), 0 &le; V(after),
 * </pre>
 *
 * so the metrics of the first K periods add up to at most T for every K from 1.
 *
 * @param repeated the period
 * @param factor rho, or null for a total
 * @param upper C or T
 * @param fractions what some positive doubles of the form stand for
 * @param lyapunov the weights of V, by the names of {@link Period#terms}
 * @param conditions the proofs of the three conditions, in that order
 */
public record PeriodProof(
    RepeatedForm repeated,
    @Nullable Rational factor,
    double upper,
    Map<Double, Rational> fractions,
    Map<Name, Rational> lyapunov,
    List<Derivation> conditions) {
  /** What the conditions are called. */
  static final List<String> CONDITIONS = List.of("start", "decrease", "domination");

  /** Returns why the claim is not proved, or nothing if it is. */
  public Optional<String> flaw(Deadline stop) {
    if (factor != null && factor.signum() <= 0) {
      return Optional.of("the factor is not positive");
    }
    return FormProof.misreading(fractions)
        .or(() -> flaw(new ExactForm(repeated.form(), fractions, stop), stop));
  }

  private Optional<String> flaw(ExactForm exact, Deadline stop) {
    Period period = repeated.period();
    ExactSum before = at(period.before(), exact);
    ExactSum after = at(period.after(), exact);
    Rational rho = factor == null ? Rational.ONE : factor;
    Rational summed = factor == null ? Rational.MINUS_ONE : Rational.ZERO;
    ExactSum loss = new ExactSum().add(Rational.MINUS_ONE, after).add(summed, exact.objective());
    List<ExactSum> surpluses =
        List.of(
            new ExactSum().add(Rational.of(upper).times(rho)).add(Rational.ONE, loss),
            new ExactSum().add(rho, before).add(Rational.ONE, loss),
            new ExactSum()
                .add(Rational.ONE, after)
                .add(Rational.MINUS_ONE.minus(summed), exact.objective()));
    for (int k = 0; k < surpluses.size(); k++) {
      Derivation derivation = conditions.get(k);
      String condition = "the condition '" + CONDITIONS.get(k) + "': ";
      if (k > 0 && period.initial().stream().anyMatch(derivation::uses)) {
        return Optional.of(condition + "it uses a row that holds in the first period only");
      }
      Optional<String> flaw = derivation.flaw(exact, surpluses.get(k), upper, stop);
      if (flaw.isPresent()) {
        return Optional.of(condition + flaw.get());
      }
    }
    return Optional.empty();
  }

  private ExactSum at(Period.State state, ExactForm exact) {
    ExactSum sum = new ExactSum();
    lyapunov.forEach((term, weight) -> sum.add(weight, exact.linear(state.entry(term))));
    return sum;
  }
}
