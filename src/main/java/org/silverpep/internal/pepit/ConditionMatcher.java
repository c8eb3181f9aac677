package org.silverpep.internal.pepit;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.silverpep.internal.pepit.Factoriser.Product;
import org.silverpep.internal.pepit.PepitProblem.Sample;

/** Finds the equation or the matrix of PEPit's that is some products of samples, multiplied out. */
final class ConditionMatcher {
  /** The constraints and the matrices that have a role already. */
  final BitSet placed = new BitSet();

  final BitSet placedMatrices = new BitSet();

  private final PepitProblem problem;
  private final int[] equations;

  /** PEPit states a class's equations in a row, so each search starts after the last find. */
  private int next;

  ConditionMatcher(PepitProblem problem) {
    this.problem = problem;
    equations =
        IntStream.range(0, problem.constraints().size())
            .filter(r -> problem.constraints().get(r).equality())
            .toArray();
  }

  /** Returns the constraint that sets the products and a linear part to zero, if there is one. */
  OptionalInt equation(List<Product> products, ExpandedSum linear) {
    for (int step = 0; step < equations.length; step++) {
      int place = (next + step) % equations.length;
      int r = equations[place];
      if (!placed.get(r)
          && miss(problem.constraints().get(r).excess(), products).add(1, linear).cancels(1)) {
        next = place + 1;
        return OptionalInt.of(r);
      }
    }
    return OptionalInt.empty();
  }

  /** Returns the matrix with these entries for the pairs of samples, if there is one. */
  OptionalInt matrix(List<Sample> samples, BiFunction<Sample, Sample, List<Product>> entry) {
    int order = samples.size();
    return IntStream.range(0, problem.matrices().size())
        .filter(m -> !placedMatrices.get(m) && problem.matrices().get(m).size() == order)
        .filter(
            m ->
                IntStream.range(0, order * order)
                    .allMatch(
                        k ->
                            miss(
                                    problem.matrices().get(m).get(k / order).get(k % order),
                                    entry.apply(samples.get(k / order), samples.get(k % order)))
                                .cancels(1)))
        .findFirst();
  }

  /** Returns some products less a sum that PEPit stated. */
  static ExpandedSum.Builder miss(ExpandedSum stated, List<Product> products) {
    ExpandedSum.Builder miss = new ExpandedSum.Builder().add(-1, stated);
    products.forEach(product -> miss.add(product.weight(), product.left(), product.right()));
    return miss;
  }
}
