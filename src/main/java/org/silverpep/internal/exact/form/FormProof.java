package org.silverpep.internal.exact.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.run.Deadline;

/**
 * What is meant to prove that a form's value is at most {@code upper}. The check forms
 *
 * <pre>{@code S = upper - metric + sum of weight * excess}</pre>
 *
 * <p>No term of the sum is positive at a feasible point. So the bound holds if S is non-negative
 * everywhere: its constant is, no scalar can lower it, and its matrix is positive semidefinite.
 *
 * @param form the model
 * @param upper the bound
 * @param fractions what some positive doubles of the form stand for
 * @param equations the rows that state equations between vectors
 * @param weights the multipliers of other rows
 * @param nullDirections null vectors of the matrix, whose last entries have different indices
 */
public record FormProof(
    Form form,
    double upper,
    Map<Double, Rational> fractions,
    List<String> equations,
    Map<String, Rational> weights,
    List<Sparse> nullDirections) {
  /** How far a fraction may be from the double that it replaces, relative to that: 8 ulp of 1. */
  private static final Rational FRACTION_ERROR = Rational.of(0x1p-49);

  /** Returns why the bound is not proved, or nothing if it is. */
  public Optional<String> flaw(Deadline stop) {
    return misreading(fractions)
        .or(
            () -> {
              ExactForm exact = new ExactForm(form, fractions, stop);
              ExactSum surplus =
                  new ExactSum().add(Rational.of(upper)).add(Rational.MINUS_ONE, exact.objective());
              return derivation().flaw(exact, surplus, upper, stop);
            });
  }

  Derivation derivation() {
    return new Derivation(equations, weights, nullDirections);
  }

  /** Returns what is wrong with reading some doubles as these fractions, if anything is. */
  static Optional<String> misreading(Map<Double, Rational> fractions) {
    for (Map.Entry<Double, Rational> fraction : fractions.entrySet()) {
      double number = fraction.getKey();
      Rational error = fraction.getValue().minus(Rational.of(number)).abs();
      // A weight of 1 is often left unwritten, so 1 can stand for nothing else.
      Rational allowed = number == 1 ? Rational.ZERO : FRACTION_ERROR;
      if (!(number > 0) || error.exceeds(allowed.times(Rational.of(number)))) {
        return Optional.of("the fraction for " + number + " is not within its rounding");
      }
    }
    return Optional.empty();
  }
}
