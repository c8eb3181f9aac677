package org.silverpep.internal.pepit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.silverpep.internal.pepit.Factoriser.Product;
import org.silverpep.internal.pepit.PepitProblem.Sample;
import org.silverpep.internal.pepit.PepitProblem.Sampled;
import org.silverpep.internal.pepit.RemovedRounding.Kind;

/**
 * Recognises the pairs of a monotone, Lipschitz or cocoercive operator as {@code a |x|^2 + b <g, x>
 * + c |g|^2}, where x and g are the differences of two samples. The samples have the digits of
 * their differences, which a factorisation of the squares would lose.
 */
final class OperatorPairs {
  private record Weights(double a, double b, double c) {
    List<Product> of(ExpandedSum x, ExpandedSum g) {
      return Stream.of(new Product(a, x, x), new Product(b, g, x), new Product(c, g, g))
          .filter(product -> product.weight() != 0)
          .toList();
    }
  }

  private OperatorPairs() {}

  /** Adds the products of each constraint of a table that is of this kind. */
  static void restate(
      PepitProblem problem,
      Sampled operator,
      List<List<Integer>> table,
      Map<Integer, List<Product>> restated,
      RemovedRounding rounding) {
    double norm = Double.isFinite(operator.smoothness()) ? operator.smoothness() : 1;
    List<Weights> usual =
        List.of(new Weights(operator.mu(), -1, 0), new Weights(-norm * norm, 0, 1));
    List<Weights> known = new ArrayList<>(usual);
    for (int i = 0; i < table.size(); i++) {
      for (int j = 0; j < table.size(); j++) {
        int cell = table.get(i).get(j);
        if (cell < 0 || i == j) {
          continue;
        }
        Sample one = operator.samples().get(i);
        Sample other = operator.samples().get(j);
        ExpandedSum x = one.x().minus(other.x());
        ExpandedSum g = one.gradient().minus(other.gradient());
        ExpandedSum stated = problem.constraints().get(cell).excess().products();
        if (known.size() == usual.size()) {
          known.addAll(read(stated, x, g));
        }
        for (Weights weights : known) {
          ExpandedSum.Builder miss = ConditionMatcher.miss(stated, weights.of(x, g));
          if (miss.cancels(1)) {
            restated.put(cell, weights.of(x, g));
            if (!miss.is(ExpandedSum.ZERO)) {
              rounding.add(Kind.CLASS);
            }
            break;
          }
        }
      }
    }
  }

  /** Reads the weights off a constraint, if x and g each have a basis vector of their own. */
  private static List<Weights> read(ExpandedSum stated, ExpandedSum x, ExpandedSum g) {
    OptionalLong ofX = x.keys().filter(key -> g.get(key) == 0).findFirst();
    OptionalLong ofG = g.keys().filter(key -> x.get(key) == 0).findFirst();
    if (ofX.isEmpty() || ofG.isEmpty()) {
      return List.of();
    }
    long p = ofX.getAsLong();
    long q = ofG.getAsLong();
    return List.of(
        new Weights(
            stated.get(ExpandedSum.product(p, p)) / x.get(p) / x.get(p),
            stated.get(ExpandedSum.product(p, q)) / x.get(p) / g.get(q),
            stated.get(ExpandedSum.product(q, q)) / g.get(q) / g.get(q)));
  }
}
