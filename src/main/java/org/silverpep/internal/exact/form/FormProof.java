package org.silverpep.internal.exact.form;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.io.Messages;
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

  private static final String FAILURE = "the multipliers do not prove upper for this model: ";

  /** Returns why the bound is not proved, or nothing if it is. */
  public Optional<String> flaw(Deadline stop) {
    for (Map.Entry<Double, Rational> fraction : fractions.entrySet()) {
      double number = fraction.getKey();
      Rational error = fraction.getValue().minus(Rational.of(number)).abs();
      // A weight of 1 is often left unwritten, so 1 can stand for nothing else.
      Rational allowed = number == 1 ? Rational.ZERO : FRACTION_ERROR;
      if (!(number > 0) || error.exceeds(allowed.times(Rational.of(number)))) {
        return Optional.of("the fraction for " + number + " is not within its rounding");
      }
    }
    ExactForm exact = new ExactForm(form, fractions, stop);
    Equations zeros = new Equations(exact.order(), stop);
    for (String name : equations) {
      if (!exact.row(name).map(zeros::impose).orElse(false)) {
        return Optional.of(Messages.quote(name) + " is no row that bounds squares by zero");
      }
    }
    ExactSum sum =
        new ExactSum().add(Rational.of(upper)).add(Rational.MINUS_ONE, exact.objective());
    for (Map.Entry<String, Rational> weight : weights.entrySet()) {
      stop.check();
      ExactForm.Condition row = exact.row(weight.getKey()).orElse(null);
      if (row == null) {
        return Optional.of("the model has no row " + Messages.quote(weight.getKey()));
      }
      if (weight.getValue().signum() < 0 && !row.equality()) {
        return Optional.of("the multiplier of " + Messages.quote(weight.getKey()) + " is negative");
      }
      sum.add(weight.getValue(), row.excess());
    }
    return flaw(exact, zeros.apply(sum), stop).map(reason -> FAILURE + reason);
  }

  private Optional<String> flaw(ExactForm exact, ExactSum sum, Deadline stop) {
    if (sum.constant().signum() < 0) {
      return Optional.of("they give the larger bound " + (upper - sum.constant().rounded()));
    }
    for (Map.Entry<Integer, Rational> price : sum.scalars().entries().entrySet()) {
      if (price.getValue().signum() < 0 || !exact.isNonNegative(price.getKey())) {
        return Optional.of("scalar " + price.getKey() + " does not cancel");
      }
    }
    List<Sparse> matrix = sum.matrix(exact.order(), stop);
    // Adding null vectors to any vector clears it at their last indices, and keeps its value.
    BitSet rest = new BitSet();
    rest.set(0, exact.order());
    for (Sparse direction : nullDirections) {
      stop.check();
      int last = direction.last();
      if (last < 0
          || !rest.get(last)
          || !matrix.stream().allMatch(row -> row.dot(direction).isZero())) {
        return Optional.of("a null direction is not one");
      }
      rest.clear(last);
    }
    return Definite.check(matrix, rest, stop) == Definite.Finding.PROVED
        ? Optional.empty()
        : Optional.of("the quadratic form that remains is not positive definite");
  }
}
