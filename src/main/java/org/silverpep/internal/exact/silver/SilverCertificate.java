package org.silverpep.internal.exact.silver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.silverpep.internal.exact.SilverSteps;
import org.silverpep.internal.exact.Surd;

/**
 * The data of the certificate for n = 2^k − 1 steps. The multipliers are indexed by the points 0..n
 * and then n + 1 for the optimum; their diagonals mean nothing.
 *
 * @param steps the stepsizes π
 * @param c the weights of s[1..n] in the square |u|²
 * @param power ρ^k
 * @param lambda the multipliers of the inequalities for f
 * @param mu the multipliers of the inequalities for h, of which 0 is no point
 * @param slack S, indexed by x[0] − x*, s[1..n] and s*
 */
record SilverCertificate(
    List<Surd> steps,
    List<Surd> c,
    Surd power,
    SurdMatrix lambda,
    SurdMatrix mu,
    SurdMatrix slack) {
  /** The weight ρ/(2√2) of |x[0] − x*|² in the identity. */
  static final Surd DISTANCE_WEIGHT = Surd.RHO.over(Surd.TWO.times(Surd.ROOT_TWO));

  int n() {
    return steps.size();
  }

  /** Returns why this is not about the silver steps of level k, which the other checks assume. */
  Optional<String> shapeFault(int k) {
    if (!steps.equals(new SilverSteps(k)) || !power.equals(Surd.RHO.power(k))) {
      return Optional.of("the steps or the power of rho are not those of k = " + k);
    }
    if (c.size() != n() || Stream.of(lambda, mu, slack).anyMatch(m -> m.order() != n() + 2)) {
      return Optional.of("a matrix or the sequence c has the wrong size");
    }
    return IntStream.range(0, n() + 2).allMatch(i -> mu.get(0, i).isZero() && mu.get(i, 0).isZero())
        ? Optional.empty()
        : Optional.of("mu has an entry for x[0], where h has no subgradient");
  }

  /** Returns the weight 2ρ^k − 1 of F* − F[n] in the identity. */
  Surd gapWeight() {
    return Surd.TWO.times(power).minus(Surd.ONE);
  }

  /** Returns the name of a point. */
  String point(int index) {
    return index > n() ? "*" : Integer.toString(index);
  }
}
