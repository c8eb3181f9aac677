package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.silverpep.internal.form.Family.Curvature;
import org.silverpep.internal.form.Name;
import org.silverpep.internal.pepit.ConstraintRoles.Source;
import org.silverpep.internal.pepit.Factoriser.Product;
import org.silverpep.internal.pepit.PepitProblem.Sample;
import org.silverpep.internal.pepit.PepitProblem.Sampled;
import org.silverpep.internal.pepit.RecoveredFamily.Shape;

/**
 * The conditions of a quadratic function or a symmetric linear operator, as a quadratic family.
 *
 * <p>With z measured from the minimiser or the origin, PEPit states {@code S_ij = <z_i, g_j> -
 * <z_j, g_i> = 0} and a semidefinite matrix T. The matrix is symmetric only through those
 * equations, and only up to rounding, which taken literally shuts worst cases out. The family's
 * matrix H has the symmetric part of T / r^2, and {@code H_ji - H_ij = S_ij / r}.
 *
 * @param matrix the number of T
 * @param sources the equation that takes the multiplier of each of the family's rows
 */
record QuadraticConditions(RecoveredFamily family, int matrix, Map<Name, Source> sources) {
  private static final Sample ORIGIN =
      new Sample(ExpandedSum.ZERO, ExpandedSum.ZERO, ExpandedSum.ZERO);

  /** Returns the conditions of a function, if each one of them is among PEPit's. */
  static Optional<QuadraticConditions> of(String name, Sampled function, ConditionMatcher matcher) {
    List<Sample> samples = function.samples();
    Curvature curvature = new Curvature(function.mu(), function.smoothness(), 1);
    if (samples.isEmpty() || !curvature.smooth() || !(function.mu() <= function.smoothness())) {
      return Optional.empty();
    }
    int order = samples.size();
    RecoveredFamily quadratic =
        new RecoveredFamily(
            name, curvature, Shape.QUADRATIC, samples, SampleGuesses.numbers(order, 0));
    List<Sample> withOrigin = new ArrayList<>();
    samples.forEach(s -> withOrigin.add(new Sample(s.x(), s.gradient(), ExpandedSum.ZERO)));
    withOrigin.add(ORIGIN);
    RecoveredFamily operator =
        new RecoveredFamily(
            name,
            curvature,
            Shape.SYMMETRIC_OPERATOR,
            withOrigin,
            SampleGuesses.numbers(order + 1, order));
    return of(quadratic, samples, matcher).or(() -> of(operator, samples, matcher));
  }

  private static Optional<QuadraticConditions> of(
      RecoveredFamily family, List<Sample> stated, ConditionMatcher matcher) {
    Sample anchor = family.anchor();
    if (anchor.gradient().size() > 0) {
      return Optional.empty();
    }
    List<Sample> samples =
        stated.stream()
            .map(s -> new Sample(s.x().minus(anchor.x()), s.gradient(), s.value()))
            .toList();
    OptionalInt matrix = matcher.matrix(samples, (i, j) -> entry(family, i, j));
    if (matrix.isEmpty()) {
      return Optional.empty();
    }
    Map<Name, Source> sources = new HashMap<>();
    boolean valued = family.shape() == Shape.QUADRATIC;
    double range = family.range();
    for (int i = 1; valued && i < samples.size(); i++) {
      Sample a = samples.get(i);
      OptionalInt value =
          matcher.equation(
              List.of(new Product(-0.5, a.x(), a.gradient())), a.value().minus(anchor.value()));
      if (value.isEmpty()) {
        return Optional.empty();
      }
      sources.put(family.value(i), new Source(value.getAsInt(), range > 0 ? range : 1));
    }
    for (int i = valued ? 1 : 0; i < samples.size(); i++) {
      for (int j = i + 1; j < samples.size(); j++) {
        Sample a = samples.get(i);
        Sample b = samples.get(j);
        OptionalInt symmetry =
            matcher.equation(
                List.of(new Product(1, a.x(), b.gradient()), new Product(-1, b.x(), a.gradient())),
                ExpandedSum.ZERO);
        if (symmetry.isEmpty()) {
          return Optional.empty();
        }
        sources.put(family.hessian(i, j), new Source(symmetry.getAsInt(), -2 * range));
        sources.put(family.hessian(j, i), new Source(symmetry.getAsInt(), 2 * range));
      }
    }
    return Optional.of(new QuadraticConditions(family, matrix.getAsInt(), sources));
  }

  /** The two classes differ in which way round they write the product that mu multiplies. */
  private static List<Product> entry(RecoveredFamily family, Sample i, Sample j) {
    double mu = family.curvature().mu();
    double smoothness = family.curvature().smoothness();
    return List.of(
        new Product(smoothness, i.gradient(), j.x()),
        family.shape() == Shape.QUADRATIC
            ? new Product(mu, i.gradient(), j.x())
            : new Product(mu, i.x(), j.gradient()),
        new Product(-1, i.gradient(), j.gradient()),
        new Product(-mu * smoothness, i.x(), j.x()));
  }
}
