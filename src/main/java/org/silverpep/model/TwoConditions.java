package org.silverpep.model;

import java.util.List;
import java.util.function.BiFunction;
import org.silverpep.internal.form.Name;

/**
 * Strongly monotone operators with a second condition on each pair. Any two samples that meet both
 * come from a member, but three need not (Ryu, Taylor, Bergeling and Giselsson, 2020).
 */
abstract class TwoConditions implements OperatorClass {
  final double mu;

  /** The Lipschitz constant. */
  final double slope;

  private final boolean refined;

  TwoConditions(double mu, double slope, boolean refined) {
    this.mu = mu;
    this.slope = slope;
    this.refined = refined;
  }

  /** Returns the name of the second condition. */
  abstract String label();

  /**
   * Returns the second condition's slack, scaled so that its form has the determinant -1/4, as the
   * first one's has.
   */
  abstract Expression second(Pair pair);

  /**
   * Returns c, where the form of the first slack plus t times the second has the determinant -(1 -
   * c t + t^2) / 4.
   */
  abstract double coupling();

  /** Returns whether the two conditions amount to one, which is then exact. */
  abstract boolean single();

  @Override
  public void interpolate(Interpolation samples) {
    samples.forEachUnorderedPair("", (i, j) -> Pair.of(i, j).monotone(mu).atLeast(0));
    samples.forEachUnorderedPair(label(), (i, j) -> second(Pair.of(i, j)).atLeast(0));
    if (samples.list().size() > 2 && !single()) {
      samples.onlyNecessary();
      if (refined) {
        refine(samples);
      }
    }
  }

  private void refine(Interpolation samples) {
    List<Sample> list = samples.list();
    Interpolation.requireRows(11 * Math.pow(list.size(), 3));
    BiFunction<Sample, Sample, Expression> first = (i, j) -> Pair.of(i, j).monotone(mu);
    BiFunction<Sample, Sample, Expression> second = (i, j) -> second(Pair.of(i, j));
    for (int place = 0; place < list.size(); place++) {
      Sample i = list.get(place);
      for (Sample j : list.subList(place + 1, list.size())) {
        for (Sample k : list) {
          if (k.number != i.number && k.number != j.number) {
            String via = "via" + (k.number == Name.STAR ? "*" : k.number) + ".";
            triple(samples, via, i, j, k, first, second);
            triple(samples, label() + "." + via, i, j, k, second, first);
          }
        }
      }
    }
  }

  /**
   * A condition for the operator to have a value at every further point (Rubbens, Hendrickx and
   * Taylor, 2025). Weigh that point's slack a to k by r^2, and its slacks b to i and j by u and 1 -
   * u. At the best value, the worst place and the worst u, each r above 0 has
   *
   * <pre>{@code
   * a_ij + c b_ij <= b_ij / r^2 + (√(a_ik + r^2 b_ik) + √(a_jk + r^2 b_jk))^2.
   * }</pre>
   *
   * The two roots are the lengths of vectors p + r q. That loses nothing: with one negative term,
   * the inequality is a sum of inequalities of means, and each of those has such vectors.
   */
  private void triple(
      Interpolation samples,
      String label,
      Sample i,
      Sample j,
      Sample k,
      BiFunction<Sample, Sample, Expression> a,
      BiFunction<Sample, Sample, Expression> b) {
    Problem problem = samples.oracle.problem;
    List<Point> p = List.of(problem.vector(), problem.vector());
    List<Point> q = List.of(problem.vector(), problem.vector());
    for (int side = 0; side < 2; side++) {
      Sample near = side == 0 ? i : j;
      Sample far = side == 0 ? j : i;
      samples.require(
          label + "root0", near, far, p.get(side).squaredNorm().atMost(a.apply(near, k)));
      samples.require(label + "root1", near, far, p.get(side).dot(q.get(side)).atMost(0));
      samples.require(
          label + "root2", near, far, q.get(side).squaredNorm().atMost(b.apply(near, k)));
    }
    Expression detour =
        a.apply(i, k)
            .plus(a.apply(j, k))
            .minus(a.apply(i, j))
            .minus(b.apply(i, j).times(coupling()));
    samples.nonNegativePolynomial(
        label + "quartic",
        i,
        j,
        b.apply(i, j),
        Expression.zero(problem),
        detour.plus(p.get(0).dot(p.get(1)).times(2)),
        p.get(0).dot(q.get(1)).plus(q.get(0).dot(p.get(1))).times(2),
        b.apply(i, k).plus(b.apply(j, k)).plus(q.get(0).dot(q.get(1)).times(2)));
  }
}
