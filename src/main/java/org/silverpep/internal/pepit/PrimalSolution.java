package org.silverpep.internal.pepit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.silverpep.internal.certify.Realisation;
import org.silverpep.internal.linalg.Vectors;

/** A worst case in PEPit's unknowns: the rows of the Gram matrix, and the scalars. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PrimalSolution(List<double[]> gram, double[] values) {

  static PrimalSolution of(Translation translation, Realisation worst) {
    PepitProblem problem = translation.problem;
    List<double[]> vectors =
        IntStream.range(0, problem.vectors())
            .mapToObj(k -> worst.of(translation.vector(ExpandedSum.of(k))))
            .toList();
    List<double[]> gram =
        vectors.stream()
            .map(u -> vectors.stream().mapToDouble(v -> Vectors.dot(u, v)).toArray())
            .toList();
    double[] values = new double[problem.scalars()];
    Arrays.setAll(values, j -> worst.of(translation.expression(ExpandedSum.of(j))));
    if (!translation.roles.metrics.isEmpty()) {
      values[problem.objective().sole()] =
          translation.metrics.stream().mapToDouble(worst::of).min().orElseThrow();
    }
    return new PrimalSolution(gram, values);
  }
}
