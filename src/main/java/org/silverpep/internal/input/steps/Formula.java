package org.silverpep.internal.input.steps;

import java.util.Map;
import java.util.Set;
import org.silverpep.internal.io.NumberText;

/** A number as a user wrote it. Immutable, so threads may share one. */
public sealed interface Formula permits Formula.Literal, Arithmetic {
  /** Parses a number or arithmetic; only the latter loads the expression library. */
  static Formula parse(String text) {
    return NumberText.isPlain(text)
        ? new Literal(Double.parseDouble(text), text)
        : Arithmetic.parse(text);
  }

  /** Returns the names that need a value. */
  Set<String> variables();

  double evaluate(Map<String, Double> values);

  /** Returns the text with nothing rounded, in plain notation and with the values put in. */
  String spelling(Map<String, Double> values);

  /** A number that needs no values, with the text that it was rounded from. */
  record Literal(double value, String text) implements Formula {
    @Override
    public String spelling(Map<String, Double> values) {
      return text;
    }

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
