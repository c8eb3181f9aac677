package org.silverpep.internal.exact.silver;

import static org.silverpep.internal.exact.Surd.HALF;
import static org.silverpep.internal.exact.Surd.ONE;
import static org.silverpep.internal.exact.Surd.ZERO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.silverpep.internal.exact.Surd;

/**
 * Expands the left side less the right side of
 *
 * <pre>
 * Σ λ Qf + Σ μ Qh = (2ρ^k − 1)(F* − F[n]) + ρ/(2√2) |x[0] − x*|² − (|u|² + Tr(V S Vᵀ))/2
 * </pre>
 *
 * from the definitions of Qf, Qh and the method, using nothing of the gluing. Vectors have the
 * basis x[0] − x*, s[1..n], s*, g[0..n], which begins with the columns of V; g* is −s*.
 */
final class DescentIdentity {
  private final SilverCertificate certificate;
  private final int n;
  private final int star;
  private final int dimension;

  DescentIdentity(SilverCertificate certificate) {
    this.certificate = certificate;
    n = certificate.n();
    star = n + 1;
    dimension = 2 * n + 3;
  }

  /** Returns the first coefficient in which the two sides differ. */
  Optional<String> fault() {
    return valueFault("f", certificate.lambda())
        .or(() -> valueFault("h", certificate.mu()))
        .or(this::productFault);
  }

  private Optional<String> valueFault(String function, SurdMatrix weights) {
    for (int i = 0; i <= star; i++) {
      Surd left = ZERO;
      for (int j = 0; j <= star; j++) {
        left = left.plus(weights.get(i, j)).minus(weights.get(j, i));
      }
      Surd sign = i == star ? ONE : i == n ? ONE.negate() : ZERO;
      if (!left.equals(sign.times(certificate.gapWeight()))) {
        return Optional.of("the sides differ in " + function + "[" + certificate.point(i) + "]");
      }
    }
    return Optional.empty();
  }

  private Optional<String> productFault() {
    SurdMatrix form = new SurdMatrix(dimension);
    List<List<Surd>> points = points();
    addInequalities(form, certificate.lambda(), points, this::gradient, HALF);
    addInequalities(form, certificate.mu(), points, this::subgradient, ZERO);
    form.add(0, 0, SilverCertificate.DISTANCE_WEIGHT.negate());
    List<Surd> u = u();
    form.addOuter(HALF, u, u);
    form.addBlock(0, HALF, certificate.slack());
    for (int i = 0; i < dimension; i++) {
      for (int j = i; j < dimension; j++) {
        if (!form.get(i, j).plus(form.get(j, i)).isZero()) {
          return Optional.of("the sides differ in <" + name(i) + ", " + name(j) + ">");
        }
      }
    }
    return Optional.empty();
  }

  /** Subtracts Σ w(i,j) (⟨p[j], x[i] − x[j]⟩ + curvature · |p[i] − p[j]|²) for the slopes p. */
  private void addInequalities(
      SurdMatrix form,
      SurdMatrix weights,
      List<List<Surd>> points,
      IntFunction<List<Surd>> slope,
      Surd curvature) {
    for (int i = 0; i <= star; i++) {
      for (int j = 0; j <= star; j++) {
        if (!weights.get(i, j).isZero()) {
          Surd weight = weights.get(i, j).negate();
          form.addOuter(weight, slope.apply(j), minus(points.get(i), points.get(j)));
          List<Surd> change = minus(slope.apply(i), slope.apply(j));
          form.addOuter(weight.times(curvature), change, change);
        }
      }
    }
  }

  /** Returns x[i] − x* for every point, from x[t+1] = x[t] − α[t] (g[t] + s[t+1]). */
  private List<List<Surd>> points() {
    List<List<Surd>> points = new ArrayList<>();
    List<Surd> x = axis(0, ONE);
    points.add(List.copyOf(x));
    for (int t = 0; t < n; t++) {
      Surd step = certificate.steps().get(t).negate();
      x.set(gradientIndex(t), step);
      x.set(t + 1, step);
      points.add(List.copyOf(x));
    }
    points.add(axis(0, ZERO));
    return points;
  }

  /** Returns u = x[0] − x* − Σ α[t] g[t] − ρ^k g[n] − Σ c[j] s[j] − s*. */
  private List<Surd> u() {
    List<Surd> u = axis(0, ONE);
    for (int t = 0; t < n; t++) {
      u.set(gradientIndex(t), certificate.steps().get(t).negate());
      u.set(t + 1, certificate.c().get(t).negate());
    }
    u.set(gradientIndex(n), certificate.power().negate());
    u.set(star, ONE.negate());
    return u;
  }

  private List<Surd> gradient(int point) {
    return point == star ? axis(star, ONE.negate()) : axis(gradientIndex(point), ONE);
  }

  private List<Surd> subgradient(int point) {
    return axis(point, ONE);
  }

  private int gradientIndex(int point) {
    return star + 1 + point;
  }

  private String name(int index) {
    if (index == 0) {
      return "x[0] - x*";
    }
    return index <= star ? "s[" + certificate.point(index) + "]" : "g[" + (index - star - 1) + "]";
  }

  private List<Surd> axis(int index, Surd value) {
    List<Surd> vector = new ArrayList<>(Collections.nCopies(dimension, ZERO));
    vector.set(index, value);
    return vector;
  }

  private List<Surd> minus(List<Surd> u, List<Surd> v) {
    List<Surd> difference = new ArrayList<>(u);
    for (int i = 0; i < dimension; i++) {
      difference.set(i, u.get(i).minus(v.get(i)));
    }
    return difference;
  }
}
