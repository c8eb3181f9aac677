package org.silverpep.internal.exact.silver;

import static org.silverpep.internal.exact.Surd.ONE;
import static org.silverpep.internal.exact.Surd.RHO;
import static org.silverpep.internal.exact.Surd.ROOT_TWO;
import static org.silverpep.internal.exact.Surd.TWO;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.silverpep.internal.exact.Surd;

/**
 * Level k of the recursive gluing: π, c, ρ^k and the barred matrices, which leave out the optimum.
 * λ and μ are indexed by the points 0..n, and the Laplacian by s[1..n] from 0.
 */
record Gluing(
    List<Surd> pi,
    List<Surd> c,
    Surd power,
    SurdMatrix lambda,
    SurdMatrix mu,
    SurdMatrix laplacian) {
  private static final Surd RHO_SQUARED = RHO.times(RHO);

  static SilverCertificate certificate(int k) {
    Gluing level = first();
    for (int i = 1; i < k; i++) {
      level = level.next();
    }
    return level.withOptimum();
  }

  private static Gluing first() {
    Surd c = TWO.times(RHO.minus(ONE));
    SurdMatrix lambda = new SurdMatrix(2);
    lambda.add(0, 1, RHO);
    lambda.add(1, 0, ONE);
    SurdMatrix laplacian = new SurdMatrix(1);
    laplacian.add(0, 0, c);
    return new Gluing(List.of(ROOT_TWO), List.of(c), RHO, lambda, new SurdMatrix(2), laplacian);
  }

  private Gluing next() {
    List<Surd> nextPi = join(pi, longStep(), pi);
    List<Surd> nextC =
        join(
            pi,
            ONE.plus(inverse()).times(longStep()),
            difference(RHO, c, RHO.minus(ONE).minus(inverse()), pi));
    SurdMatrix nextLaplacian = nextLaplacian(difference(ONE, nextC, ONE, nextPi));
    return new Gluing(nextPi, nextC, power.times(RHO), nextLambda(), nextMu(), nextLaplacian);
  }

  private SurdMatrix nextLambda() {
    int n = pi.size();
    SurdMatrix next = glue(lambda, n + 1);
    next.add(n, 2 * n + 1, RHO);
    next.add(2 * n + 1, n, power);
    next.addRow(n, n + 1, RHO, pi);
    next.addRow(2 * n + 1, n + 1, RHO, pi);
    return next;
  }

  private SurdMatrix nextMu() {
    int n = pi.size();
    Surd share = power.over(longStep());
    SurdMatrix next = glue(mu, n + 1);
    next.add(n, n + 1, power);
    next.add(n + 1, n + 2, RHO_SQUARED);
    next.add(2 * n + 1, n + 1, RHO.minus(inverse()).times(longStep()));
    next.addRow(n, 1, ONE.minus(share), excess());
    next.addRow(n + 1, 1, share, excess());
    next.addRow(n, n + 2, share, pi);
    next.addRow(n + 1, n + 2, RHO.over(longStep()), pi);
    next.addRow(2 * n + 1, n + 2, ONE, difference(RHO.plus(ONE), c, ONE.plus(inverse()), pi));
    return next;
  }

  private SurdMatrix nextLaplacian(List<Surd> nextExcess) {
    int n = pi.size();
    List<Surd> excess = excess();
    SurdMatrix block = new SurdMatrix(n);
    block.addBlock(0, ONE, laplacian);
    block.addOuter(ONE, excess, excess);
    SurdMatrix next = glue(block, n + 1);
    next.add(n, n, longStep().times(power.times(RHO).plus(ONE)));
    for (int j = 0; j < n; j++) {
      next.addPair(n, j, power.times(excess.get(j)).negate());
      next.addPair(n, n + 1 + j, RHO.times(pi.get(j)).negate());
    }
    next.addOuter(ONE.negate(), nextExcess, nextExcess);
    return next;
  }

  private SilverCertificate withOptimum() {
    int n = pi.size();
    int star = n + 1;
    SurdMatrix fullLambda = bordered(lambda, 0);
    fullLambda.addRow(star, 0, ONE, pi);
    fullLambda.add(star, n, power);

    SurdMatrix fullMu = bordered(mu, 0);
    fullMu.addRow(star, 1, ONE, c);
    fullMu.add(star, 1, ONE);

    SurdMatrix slack = bordered(laplacian, 1);
    for (int j = 1; j <= n; j++) {
      slack.addPair(star, j, c.get(j - 1).negate());
    }
    slack.add(star, star, TWO.times(power.minus(ONE)));
    slack.add(0, 0, ONE.over(ROOT_TWO));
    slack.addPair(0, 1, ONE.negate());
    slack.addPair(0, star, ONE);
    return new SilverCertificate(pi, c, power, fullLambda, fullMu, slack);
  }

  /** Returns the step ρ^(k−1) + 1 that goes between two copies of π. */
  private Surd longStep() {
    return power.over(RHO).plus(ONE);
  }

  /** Returns 1/ρ^k. */
  private Surd inverse() {
    return ONE.over(power);
  }

  /** Returns c − π. */
  private List<Surd> excess() {
    return difference(ONE, c, ONE, pi);
  }

  /** Returns a block, and ρ² times the block further down the diagonal. */
  private static SurdMatrix glue(SurdMatrix block, int offset) {
    SurdMatrix glued = new SurdMatrix(offset + block.order());
    glued.addBlock(0, ONE, block);
    glued.addBlock(offset, RHO_SQUARED, block);
    return glued;
  }

  /** Returns a block at an offset, with one more row and column after it. */
  private static SurdMatrix bordered(SurdMatrix block, int offset) {
    SurdMatrix larger = new SurdMatrix(offset + block.order() + 1);
    larger.addBlock(offset, ONE, block);
    return larger;
  }

  /** Returns p·u − q·v. */
  private static List<Surd> difference(Surd p, List<Surd> u, Surd q, List<Surd> v) {
    return IntStream.range(0, u.size())
        .mapToObj(i -> p.times(u.get(i)).minus(q.times(v.get(i))))
        .toList();
  }

  private static List<Surd> join(List<Surd> left, Surd middle, List<Surd> right) {
    List<Surd> joined = new ArrayList<>(left);
    joined.add(middle);
    joined.addAll(right);
    return List.copyOf(joined);
  }
}
