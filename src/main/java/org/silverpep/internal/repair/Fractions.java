package org.silverpep.internal.repair;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.silverpep.internal.exact.form.Rational;
import org.silverpep.internal.form.Evaluator;
import org.silverpep.internal.form.Family;
import org.silverpep.internal.form.Form;
import org.silverpep.internal.form.Tolerances;

/** Guesses the fractions that doubles were rounded from. */
public final class Fractions {
  /** A double has about one chance in a thousand to be that near a fraction with such terms. */
  private static final double MOST_PRODUCT = 1e12;

  private Fractions() {}

  /** Returns the numbers of a form that are a simple fraction or an earlier one's reciprocal. */
  public static Map<Double, Rational> of(Form form) {
    Set<Double> numbers = new LinkedHashSet<>();
    for (Family family : form.families()) {
      Family.Curvature curvature = family.curvature();
      numbers.addAll(List.of(curvature.smoothness(), curvature.mu(), curvature.unit()));
    }
    Evaluator<Boolean> walk =
        new Evaluator<>(
            k -> true,
            (vector, parts) -> {
              IntStream.range(0, parts.size()).forEach(p -> numbers.add(vector.weight(p)));
              return true;
            });
    form.forEachVector(walk::of);
    form.forEachExpression(
        expression -> {
          numbers.add(expression.constant());
          expression.products().forEach(product -> numbers.add(product.weight()));
          expression.scalars().forEach(scalar -> numbers.add(scalar.weight()));
        });
    Map<Double, Rational> fractions = new LinkedHashMap<>();
    Map<Double, Rational> reciprocals = new HashMap<>();
    for (double number :
        numbers.stream()
            .map(Math::abs)
            .filter(x -> x > 0 && Double.isFinite(x))
            .distinct()
            .toList()) {
      Rational exact = Rational.of(number);
      Rational meant =
          near(number, Tolerances.INPUT_ROUNDING / 2, MOST_PRODUCT)
              .orElse(reciprocals.getOrDefault(number, exact));
      reciprocals.put(1 / number, Rational.ONE.over(meant));
      if (!meant.minus(exact).isZero()) {
        fractions.put(number, meant);
      }
    }
    return fractions;
  }

  /** Returns the first convergent within a relative error, if its terms have a small product. */
  static Optional<Rational> near(double number, double error, double mostProduct) {
    double[] before = {0, 1};
    double[] now = {1, 0};
    double size = Math.abs(number);
    double rest = size;
    while (true) {
      double whole = Math.floor(rest);
      double[] next = {whole * now[0] + before[0], whole * now[1] + before[1]};
      before = now;
      now = next;
      if (!(now[0] * now[1] <= mostProduct)) {
        return Optional.empty();
      }
      if (Math.abs(now[0] / now[1] - size) <= error * size) {
        return Optional.of(Rational.of(Math.copySign(now[0], number)).over(Rational.of(now[1])));
      }
      rest = 1 / (rest - whole);
    }
  }
}
