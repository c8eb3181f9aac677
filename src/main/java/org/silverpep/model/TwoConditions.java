package org.silverpep.model;

import java.util.List;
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
        Interpolation.requireRows(Math.pow(samples.list().size(), 3));
        Slacks first = slacks(samples, "root", pair -> pair.monotone(mu));
        Slacks second = slacks(samples, label() + ".root", this::second);
        triples(samples, "via", first, second);
        triples(samples, label() + ".via", second, first);
      }
    }
  }

  /** One condition's slack on each pair, and a vector no longer than its square root. */
  private static final class Slacks {
    final Expression[][] values;
    final Point[][] roots;

    Slacks(int count) {
      values = new Expression[count][count];
      roots = new Point[count][count];
    }
  }

  private static Slacks slacks(
      Interpolation samples, String label, java.util.function.Function<Pair, Expression> slack) {
    List<Sample> list = samples.list();
    Slacks slacks = new Slacks(list.size());
    for (int i = 0; i < list.size(); i++) {
      for (int j = i + 1; j < list.size(); j++) {
        Expression value = slack.apply(Pair.of(list.get(i), list.get(j)));
        Point root = samples.oracle.problem.vector();
        samples.require(label, list.get(i), list.get(j), root.squaredNorm().atMost(value));
        slacks.values[i][j] = value;
        slacks.values[j][i] = value;
        slacks.roots[i][j] = root;
        slacks.roots[j][i] = root;
      }
    }
    return slacks;
  }

  /**
   * The three-point condition of Rubbens, Hendrickx and Taylor (2025), with its matrix inequality
   * solved: {@code a_ij + c b_ij <= (√a_ik + √a_jk)^2 + 2 √b_ij (√b_ik + √b_jk)}. The right side
   * grows with each root, so products of vectors can stand in for products of roots.
   */
  private void triples(Interpolation samples, String label, Slacks a, Slacks b) {
    List<Sample> list = samples.list();
    for (int i = 0; i < list.size(); i++) {
      for (int j = i + 1; j < list.size(); j++) {
        for (int k = 0; k < list.size(); k++) {
          if (k != i && k != j) {
            Expression direct = a.values[i][j].plus(b.values[i][j].times(coupling()));
            Expression roots =
                a.roots[i][k]
                    .dot(a.roots[j][k])
                    .plus(b.roots[i][j].dot(b.roots[i][k].plus(b.roots[j][k])));
            Expression detour = a.values[i][k].plus(a.values[j][k]).plus(roots.times(2));
            int via = list.get(k).number;
            samples.require(
                label + (via == Name.STAR ? "*" : via),
                list.get(i),
                list.get(j),
                direct.atMost(detour));
          }
        }
      }
    }
  }
}
