package org.silverpep.internal.form;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * Samples of one function whose curvature lies between mu and L. Its rows are made on demand.
 *
 * <p>Measured from the {@link #anchor} a, with z = x - x_a and r = L - mu, a sample has the slope
 * {@code p = (g - g_a - mu z) / r}, the place {@code y = z - p} and the height {@code phi = (f -
 * f_a - <g_a, z> - mu |z|^2 / 2) / r - |p|^2 / 2}. For an infinite L, r is 1, y is z and phi lacks
 * its last term. The row (i, j) is that of a convex function: {@code phi_j + <p_j, y_i - y_j> <=
 * phi_i}.
 *
 * @param name the name of its rows
 * @param curvature mu and L
 * @param quadratic whether the function is quadratic. In place of the pairs it then has the rows
 *     name.value(i), {@code phi_i = <p_i, y_i> / 2}, and name.hessian(i,j), which say that the
 *     matrix of the {@code <p_i, y_j>} is symmetric and positive semidefinite
 * @param distant whether the minimiser may be any distance away, so that no row has its place
 * @param samples the samples
 * @param dropped the rows of pairs that the form does without
 */
public record Family(
    String name,
    Curvature curvature,
    boolean quadratic,
    boolean distant,
    List<Probe> samples,
    Set<Name> dropped) {
  /** Makes a family with all its rows. */
  public Family(
      String name, Curvature curvature, boolean quadratic, boolean distant, List<Probe> samples) {
    this(name, curvature, quadratic, distant, samples, Set.of());
  }

  /** The bounds mu / unit and L / unit, where L may be infinite. The quotients are not rounded. */
  public record Curvature(double mu, double smoothness, double unit) {
    /** That of a closed convex function. */
    public static final Curvature CONVEX = new Curvature(0, Double.POSITIVE_INFINITY, 1);

    /** Returns whether L is finite. */
    public boolean smooth() {
      return Double.isFinite(smoothness);
    }

    /** Returns the lower bound. */
    public DD least() {
      return DD.fromQuotient(mu, unit);
    }

    /** Returns r. */
    public DD range() {
      return smooth() ? DD.ofDifference(smoothness, mu).divide(unit) : DD.ONE;
    }
  }

  /** One sample. With no gradient, its value is only a bound above that of a convex function. */
  public record Probe(int number, Vec x, @Nullable Vec gradient, Expr value) {}

  /** Returns whether the rows are those of pairs: the function is not quadratic, nor is mu L. */
  public boolean hasPairs() {
    return !quadratic && !curvature.range().isZero();
  }

  /** Returns this family without some further rows of pairs. */
  public Family without(List<Name> rows) {
    Set<Name> all = new LinkedHashSet<>(dropped);
    all.addAll(rows);
    return new Family(
        name, curvature, quadratic, distant, samples, Collections.unmodifiableSet(all));
  }

  /** Returns this family with each sample's value replaced. */
  Family withValues(UnaryOperator<Expr> change) {
    List<Probe> changed =
        samples.stream()
            .map(s -> new Probe(s.number, s.x, s.gradient, change.apply(s.value)))
            .toList();
    return new Family(name, curvature, quadratic, distant, changed, dropped);
  }

  /** Returns whether the row of a pair has been dropped. */
  public boolean drops(int i, int j) {
    return !dropped.isEmpty() && dropped.contains(new Name(name, i, j));
  }

  /** Returns the sample that the others are measured from: the minimiser, or else the first. */
  public Probe anchor() {
    for (Probe sample : samples) {
      if (sample.number == Name.STAR) {
        return sample;
      }
    }
    return samples.get(0);
  }
}
