package org.silverpep.internal.exact.form;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.silverpep.internal.io.Messages;
import org.silverpep.internal.run.Deadline;

/**
 * Shows that an expression is at least 0 wherever the rows of a form hold: with multiples of the
 * rows added, no scalar can lower it, and its matrix is positive semidefinite.
 *
 * @param equations the rows that state equations between vectors
 * @param weights the multipliers of other rows
 * @param nullDirections null vectors of the matrix, whose last entries have different indices
 */
public record Derivation(
    List<String> equations, Map<String, Rational> weights, List<Sparse> nullDirections) {
  private static final String FAILURE = "the multipliers do not prove upper for this model: ";

  boolean uses(String row) {
    return equations.contains(row) || weights.containsKey(row);
  }

  /** Returns why the surplus of a claimed upper bound is not shown to be at least 0, or nothing. */
  Optional<String> flaw(ExactForm exact, ExactSum surplus, double upper, Deadline stop) {
    Equations zeros = new Equations(exact.order(), stop);
    for (String name : equations) {
      if (!exact.row(name).map(zeros::impose).orElse(false)) {
        return Optional.of(Messages.quote(name) + " is no row that bounds squares by zero");
      }
    }
    ExactSum sum = new ExactSum().add(Rational.ONE, surplus);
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
    return remainder(exact, zeros.apply(sum), upper, stop).map(reason -> FAILURE + reason);
  }

  private Optional<String> remainder(ExactForm exact, ExactSum sum, double upper, Deadline stop) {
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
