package org.silverpep.internal.pepit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.silverpep.internal.pepit.Factoriser.Product;
import org.silverpep.internal.pepit.PepitProblem.Sample;
import org.silverpep.internal.pepit.PepitProblem.Sampled;

/**
 * The conditions of linear and skew operators, as products of their samples. Many follow from the
 * others, and once each has been rounded in its own way, no real operator meets them all.
 */
final class LinearConditions {
  /** The equations that were recognised, by their numbers. */
  final Map<Integer, List<Product>> equations = new HashMap<>();

  /** The same for the matrices, with their entries by rows. */
  final Map<Integer, List<List<List<Product>>>> matrices = new HashMap<>();

  private final ConditionMatcher matcher;

  LinearConditions(List<Sampled> functions, ConditionMatcher matcher) {
    this.matcher = matcher;
    for (Sampled operator : functions) {
      double norm = operator.smoothness();
      if (Double.isFinite(norm) && findNorm(operator.samples(), norm)) {
        findSkew(operator.samples());
        for (Sampled other : functions) {
          if (!Double.isFinite(other.smoothness()) && findTranspose(operator, other)) {
            findNorm(other.samples(), norm);
          }
        }
      }
    }
  }

  private boolean findNorm(List<Sample> samples, double norm) {
    OptionalInt found = matcher.matrix(samples, (i, j) -> normEntry(norm, i, j));
    found.ifPresent(
        m -> {
          matcher.placedMatrices.set(m);
          matrices.put(
              m,
              samples.stream()
                  .map(i -> samples.stream().map(j -> normEntry(norm, i, j)).toList())
                  .toList());
        });
    return found.isPresent();
  }

  private static List<Product> normEntry(double norm, Sample i, Sample j) {
    return List.of(
        new Product(norm * norm, i.x(), j.x()), new Product(-1, i.gradient(), j.gradient()));
  }

  private void findSkew(List<Sample> samples) {
    for (int i = 0; i < samples.size(); i++) {
      Sample a = samples.get(i);
      for (Sample b : samples.subList(i + 1, samples.size())) {
        if (!find(new Product(1, a.x(), b.gradient()), new Product(1, b.x(), a.gradient()))) {
          return;
        }
      }
    }
    samples.forEach(a -> find(new Product(1, a.x(), a.gradient())));
  }

  private boolean findTranspose(Sampled operator, Sampled other) {
    for (Sample a : operator.samples()) {
      for (Sample b : other.samples()) {
        if (!find(new Product(1, a.x(), b.gradient()), new Product(-1, a.gradient(), b.x()))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean find(Product... products) {
    OptionalInt found = matcher.equation(List.of(products), ExpandedSum.ZERO);
    found.ifPresent(r -> equations.put(r, List.of(products)));
    return found.isPresent();
  }
}
