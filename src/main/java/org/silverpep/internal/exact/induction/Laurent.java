package org.silverpep.internal.exact.induction;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.silverpep.internal.exact.Surd;

/** A polynomial in ε, 1/ε, η and 1/η over Q(√2). No coefficient is zero. */
public record Laurent(Map<Powers, Surd> terms) {
  static final Laurent ZERO = new Laurent(Map.of());
  static final Laurent ONE = of(Surd.ONE);
  static final Laurent RHO = of(Surd.RHO);
  static final Laurent EPSILON = term(Surd.ONE, 1, 0);
  static final Laurent ETA = term(Surd.ONE, 0, 1);

  /** The exponents of one term. */
  public record Powers(int epsilon, int eta) {}

  public Laurent {
    Map<Powers, Surd> kept = new LinkedHashMap<>(terms);
    kept.values().removeIf(Surd::isZero);
    terms = Collections.unmodifiableMap(kept);
  }

  static Laurent of(Surd constant) {
    return term(constant, 0, 0);
  }

  static Laurent term(Surd coefficient, int epsilon, int eta) {
    return new Laurent(Map.of(new Powers(epsilon, eta), coefficient));
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  Laurent plus(Laurent other) {
    Map<Powers, Surd> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((powers, c) -> sum.merge(powers, c, Surd::plus));
    return new Laurent(sum);
  }

  Laurent negate() {
    return times(of(Surd.ONE.negate()));
  }

  Laurent minus(Laurent other) {
    return plus(other.negate());
  }

  Laurent times(Laurent other) {
    Map<Powers, Surd> product = new LinkedHashMap<>();
    terms.forEach(
        (p, c) ->
            other.terms.forEach(
                (q, d) ->
                    product.merge(
                        new Powers(p.epsilon + q.epsilon, p.eta + q.eta), c.times(d), Surd::plus)));
    return new Laurent(product);
  }

  /** Returns a power of a single term. */
  Laurent power(int exponent) {
    if (terms.size() != 1) {
      throw new IllegalStateException("only a single term has every power");
    }
    Map.Entry<Powers, Surd> only = terms.entrySet().iterator().next();
    Powers p = only.getKey();
    return term(only.getValue().power(exponent), p.epsilon * exponent, p.eta * exponent);
  }

  /** Returns this with single terms put in for ε and η. */
  Laurent at(Laurent epsilon, Laurent eta) {
    Laurent sum = ZERO;
    for (Map.Entry<Powers, Surd> term : terms.entrySet()) {
      Powers p = term.getKey();
      sum = sum.plus(of(term.getValue()).times(epsilon.power(p.epsilon)).times(eta.power(p.eta)));
    }
    return sum;
  }
}
