package org.silverpep.internal.input.steps;

import java.util.Map;
import java.util.Set;
import org.silverpep.internal.io.Numbers;

/** A number as a user wrote it. Immutable, so threads may share one. */
public sealed interface Expression permits Expression.Literal, Arithmetic {
  /** Parses a number or arithmetic; only the latter loads the expression library. */
  static Expression parse(String text) {
    return Numbers.isPlain(text) ? new Literal(Double.parseDouble(text)) : Arithmetic.parse(text);
  }

  /** Returns the names that need a value. */
  Set<String> variables();

  double evaluate(Map<String, Double> values);

  /** A plain decimal number. */
  record Literal(double value) implements Expression {
    @Override
    public Set<String> variables() {
      return Set.of();
    }

    @Override
    public double evaluate(Map<String, Double> values) {
      return value;
    }
  }
}
